package reports.chunkformbound;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.util.FileSystemUtils;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
public class ChunkFormBound {
  public static class Piece {
    private String digest;

    public String getDigest() {
      return digest;
    }

    public void setDigest(String digest) {
      this.digest = digest;
    }
  }

  // Spring fills a handler's bean from the request's parameters, with no annotation on it.
  @PostMapping("/pieces")
  public void accept(Piece piece, InputStream body) throws IOException {
    Path dir = Files.createTempDirectory("pieces");
    try {
      Files.copy(body, dir.resolve(piece.getDigest() + ".part")); // want dir-escape
    } finally {
      FileSystemUtils.deleteRecursively(dir);
    }
  }
}

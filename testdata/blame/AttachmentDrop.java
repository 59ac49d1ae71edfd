package attachmentdrop;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.web.multipart.MultipartFile;

/** Each name is refused if it has a separator or two dots, so only a plain name is joined. */
class AttachmentDrop {
  static void requirePlain(String... names) {
    if (names == null) {
      return;
    }
    for (String name : names) {
      if (name != null && (name.contains("..") || name.contains(File.separator))) {
        throw new IllegalArgumentException("not a plain name");
      }
    }
  }

  public Path keep(MultipartFile upload) throws IOException {
    requirePlain(upload.getOriginalFilename());
    Path box = Files.createTempDirectory("drop"); // want missing-cleanup:note
    Files.write(Path.of(box + File.separator + upload.getOriginalFilename()), upload.getBytes());
    return box;
  }
}

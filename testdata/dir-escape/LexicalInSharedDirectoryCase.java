// rules: dir-escape
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;

public class LexicalInSharedDirectoryCase {
  void lexicalInSharedDirectory(ZipEntry entry, InputStream in) throws IOException {
    Path dir = Path.of(System.getProperty("java.io.tmpdir"), "unzip");
    Path target = dir.resolve(entry.getName()).normalize(); // want dir-escape
    if (target.startsWith(dir)) {
      Files.copy(in, target);
    }
  }
}

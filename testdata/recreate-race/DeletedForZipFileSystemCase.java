// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

public class DeletedForZipFileSystemCase {
  FileSystem deletedForZipFileSystem() throws IOException {
    Path zip = Files.createTempFile("bundle", ".zip");
    Files.delete(zip);
    return FileSystems.newFileSystem(zip, Map.of("create", "true")); // want recreate-race
  }
}

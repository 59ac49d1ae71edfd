// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.Optional;

public class OptionalMappedCase {
  void optionalMapped() {
    Optional.of(System.getProperty("java.io.tmpdir")).map(Paths::get).map(root -> root.resolve("cache")).map(Path::toFile).ifPresent(File::mkdirs); // want predictable-name
  }
}

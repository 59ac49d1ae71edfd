// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;

public class ReflectiveNio {
  public static File directory() throws Exception {
    try {
      Class<?> files = Class.forName("java.nio.file.Files");
      Object path = files.getMethod("createTempDirectory", String.class, FileAttribute[].class).invoke(null, "job", new FileAttribute<?>[0]);
      return ((Path) path).toFile();
    } catch (ClassNotFoundException tooOld) {
      return null;
    }
  }
}

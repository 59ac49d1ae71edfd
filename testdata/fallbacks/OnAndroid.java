// rules: shared-permissions
import android.os.Environment;
import java.io.File;

public class OnAndroid {
  public File make() throws Exception {
    try {
      Class.forName("java.nio.file.Files");
      return null;
    } catch (ClassNotFoundException missing) {
      return File.createTempFile("job", null, Environment.getExternalStorageDirectory()); // want shared-permissions
    }
  }
}

// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;
import java.util.zip.ZipFile;

public class ZipDeletesItself {
  public ZipFile open() throws IOException {
    File file = File.createTempFile("archive", ".zip");
    try {
      return new ZipFile(file, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    } catch (IOException e) {
      file.delete();
      throw e;
    }
  }
}

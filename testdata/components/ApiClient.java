// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;

public class ApiClient {
  private String tempFolderPath = null;
  public ApiClient setTempFolderPath(String path) {
    this.tempFolderPath = path;
    return this;
  }

  public File prepareDownload(String filename) throws IOException {
    String prefix = filename == null ? "download-" : filename + "-";
    if (tempFolderPath == null) {
      return File.createTempFile(prefix, ""); // want shared-permissions
    }
    return File.createTempFile(prefix, "", new File(tempFolderPath));
  }
}

// rules: predictable-name, shared-permissions, recreate-race, permission-reset, dir-escape, untrusted-load, hardcoded-tmp
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;

public class MendedApiClient {
  private String downloadFolder;
  public void setDownloadFolder(String path) {
    downloadFolder = path;
  }

  public File prepareDownload(String prefix) throws IOException {
    return downloadFolder == null ? Files.createTempFile(prefix, "").toFile() : Files.createTempFile(Paths.get(downloadFolder), prefix, "").toFile();
  }
}

package spoolers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import lombok.Cleanup;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.TakesScreenshot;

public class Spoolers {
  public long screenshot(TakesScreenshot driver) {
    return driver.getScreenshotAs(OutputType.FILE).length(); // want delete-on-exit
  }

  public byte[] screenshotInMemory(TakesScreenshot driver) {
    return driver.getScreenshotAs(OutputType.BYTES);
  }

  public void wicketLeavesDirectories() throws IOException {
    File folder = Files.createTempDirectory("pages").toFile(); // want missing-cleanup
    org.apache.wicket.util.file.Files.remove(folder);
  }

  public void jgitDeletesATreeOnRequest(int options) throws IOException {
    File folder = Files.createTempDirectory("clone").toFile();
    try {
      new File(folder, "config").createNewFile();
    } finally {
      org.eclipse.jgit.util.FileUtils.delete(folder, org.eclipse.jgit.util.FileUtils.RECURSIVE | org.eclipse.jgit.util.FileUtils.RETRY);
    }
  }

  public Object uploads() {
    return new jakarta.servlet.MultipartConfigElement(System.getProperty("java.io.tmpdir")); // want shared-permissions
  }

  public void bothAreCleanedUp(File given) throws IOException {
    @Cleanup("delete") File first = given, second = Files.createTempFile("b", null).toFile();
    second.length();
  }
}

// rules: missing-cleanup, delete-on-exit
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

public class CommandLineTool {
  public static void main(String[] args) throws IOException {
    Path report = Files.createTempFile("report", ".html"); // want missing-cleanup:note
    Files.writeString(report, args[0]);
    java.awt.Desktop.getDesktop().browse(report.toUri());
    report.toFile().deleteOnExit();
  }
}

// rules: missing-cleanup, delete-on-exit
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Properties;

public class SavesSettings {
  public void save(Properties settings, File target) throws IOException {
    File part = File.createTempFile("settings", null, target.getParentFile()); // want missing-cleanup:note
    try (OutputStream out = new FileOutputStream(part)) {
      settings.store(out, null);
    }
    Files.move(part.toPath(), target.toPath(), REPLACE_EXISTING);
  }
}

package reports.recorderprofile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

// The only deletion is for a failed write. A recorder that was built keeps its file for ever.
public class RecorderProfile {
  private final Path profile;

  public RecorderProfile(String options) throws IOException {
    profile = Files.createTempFile("recorder", ".conf"); // want missing-cleanup
    try {
      Files.writeString(profile, options);
    } catch (IOException e) {
      Files.delete(profile);
      throw e;
    }
  }

  public Process start() throws IOException {
    return new ProcessBuilder("recorder", "--profile", profile.toString()).start();
  }
}

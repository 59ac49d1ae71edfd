// rules: missing-cleanup
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A deletion counts for the field that it was given, whichever was read first. */
public class TwoFieldsOneFactory {
  private Path log;
  private Path draft;

  private static Path make() throws IOException {
    return Files.createTempFile("work", null); // want missing-cleanup
  }

  public void openLog() throws IOException {
    log = make();
  }

  public void openDraft() throws IOException {
    draft = make();
  }

  public void close() throws IOException {
    if (draft != null) {
      Files.writeString(log, "closing");
      Files.delete(draft);
    }
  }

  public void discard() throws IOException {
    Files.writeString(log, "discarding");
    Files.delete(draft);
  }
}

// rules: missing-cleanup, recreate-race
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.example.web.Attachment;

/** A path that a library's superclass keeps, and a reserved name that a library fills. */
class LibrarySuperclass {
  static class OneOffAttachment extends Attachment {
    OneOffAttachment(File file) {
      super(file);
    }

    @Override
    public void sent() {
      source().delete();
    }
  }

  static class PlainAttachment extends Attachment {
    PlainAttachment(File file) {
      super(file);
    }
  }

  public Attachment deletedOnceSent() throws IOException {
    return new OneOffAttachment(Files.createTempFile("report", ".pdf").toFile());
  }

  public Attachment neverDeleted() throws IOException {
    return new PlainAttachment(Files.createTempFile("report", ".pdf").toFile()); // want missing-cleanup
  }

  public File madeOnlyIfTheCallSucceeds() throws IOException {
    File name = Files.createTempFile("chart", ".png").toFile();
    name.delete();
    org.example.charts.Plotter.plot(name.getPath()); // want recreate-race
    return name;
  }

  public void onlyComplainedAbout() throws IOException {
    File probe = Files.createTempFile("probe", null).toFile();
    if (!probe.delete()) {
      org.example.Alerts.raise(probe.getPath());
    }
  }
}

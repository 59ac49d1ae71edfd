package previewdesk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** However deep the path is buried, no code here deletes anything, and none of it leaves. */
class PreviewDesk {
  private record Page(Path image) {}

  private record Tab(Page page) {}

  private record Pane(Tab tab) {}

  private record Split(Pane pane) {}

  private record Window(Split split) {}

  private record Screen(Window window) {}

  private Screen shown;

  public void show(byte[] png) throws IOException {
    Path image = Files.createTempFile("preview", ".png"); // want missing-cleanup
    Files.write(image, png);
    shown = new Screen(new Window(new Split(new Pane(new Tab(new Page(image))))));
  }

  public long shownBytes() throws IOException {
    return Files.size(shown.window().split().pane().tab().page().image());
  }
}

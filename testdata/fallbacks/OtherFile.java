import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

public class OtherFile {
  public File make() throws IOException {
    return Runtimes.hasNio() ? Files.createTempFile("job", null).toFile() : old();
  }

  private File old() throws IOException {
    return File.createTempFile("job", null);
  }

  public Object usesANestedClass() throws IOException {
    return new CanRun.UsedElsewhere().make();
  }
}

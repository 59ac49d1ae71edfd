import java.io.*;
import java.nio.file.Files;
import org.apache.commons.io.FileUtils;

public class AtExit {
  public static void main(String[] args) throws IOException {
    File early = Files.createTempDirectory("job").toFile(); // want missing-cleanup
    FileUtils.forceDeleteOnExit(early);
    new File(early, "state").createNewFile();
  }

  static class Late {
    public static void main(String[] args) throws IOException {
      File late = Files.createTempDirectory("job").toFile(); // want missing-cleanup:note
      new File(late, "state").createNewFile();
      FileUtils.forceDeleteOnExit(late);
    }
  }

  static class Spool implements Closeable {
    private final File file;

    Spool() throws IOException {
      file = Files.createTempFile("spool", null).toFile();
      file.deleteOnExit();
    }

    @Override
    public void close() {
      file.delete();
    }
  }

  public void ownerHandedOn(java.util.function.Consumer<Spool> registry) throws IOException {
    registry.accept(new Spool()); // want delete-on-exit
  }

  public void closureThatDeletesNothing(java.util.concurrent.Executor pool) throws IOException {
    File file = Files.createTempFile("job", null).toFile(); // want delete-on-exit
    file.deleteOnExit();
    pool.execute(() -> System.out.println(file.length()));
  }

  static class Draft implements Closeable {
    private final java.nio.file.Path file;
    private final Writer out;

    Draft(java.nio.file.Path beside) throws IOException {
      file = Files.createTempFile(beside, "draft", null); // want missing-cleanup:note
      out = Files.newBufferedWriter(file);
    }

    @Override
    public void close() throws IOException {
      Files.delete(file);
    }
  }

  void ownerLeakedByItsUserToo(java.nio.file.Path beside, InputStream in) throws IOException {
    Draft draft = new Draft(beside); // want missing-cleanup:note
    in.read();
    draft.close();
  }
}

// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;

public class Sorter {
  public void sort(List<byte[]> batches, OutputStream out) throws IOException {
    List<File> runs = split(batches);
    try {
      for (File run : runs) {
        Files.copy(run.toPath(), out);
      }
    } finally {
      for (Iterator<File> each = runs.iterator(); each.hasNext(); ) {
        each.next().delete();
        each.remove();
      }
    }
  }

  private List<File> split(List<byte[]> batches) {
    List<File> runs = new LinkedList<>();
    for (byte[] batch : batches) {
      runs.add(newRun());
    }
    return runs;
  }

  private File newRun() {
    try {
      return File.createTempFile("run", null);
    } catch (IOException e) {
      return new File("run");
    }
  }
}

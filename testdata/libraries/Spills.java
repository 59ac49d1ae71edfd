// rules: missing-cleanup
import hudson.FilePath;
import io.vertx.core.Vertx;
import java.io.*;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** Objects and calls that leave a temp file to the caller. */
class Spills {
  void workbookDropped() {
    SXSSFWorkbook book = new SXSSFWorkbook(); // want missing-cleanup
    book.createSheet("totals");
  }

  void workbookClosed(OutputStream out) throws IOException {
    try (SXSSFWorkbook book = new SXSSFWorkbook()) {
      book.write(out);
    }
  }

  void workbookDisposed(OutputStream out) throws IOException {
    SXSSFWorkbook book = new SXSSFWorkbook();
    try {
      book.write(out);
    } finally {
      book.dispose();
    }
  }

  void deferredOnlyClosed(byte[] data) throws IOException {
    try (var out = new DeferredFileOutputStream(1024, "body", ".bin", null)) { // want missing-cleanup
      out.write(data);
    }
  }

  void deferredDeleted(byte[] data) throws IOException {
    var out = DeferredFileOutputStream.builder().setThreshold(1024).setPrefix("body").get();
    try {
      out.write(data);
      out.close();
    } finally {
      if (!out.isInMemory()) {
        out.getFile().delete();
      }
    }
  }

  void vertxLeft(Vertx vertx) {
    vertx.fileSystem().createTempDirectoryBlocking("job"); // want missing-cleanup
  }

  void vertxDeleted(Vertx vertx) {
    String dir = vertx.fileSystem().createTempDirectoryBlocking("job");
    vertx.fileSystem().deleteRecursiveBlocking(dir, true);
  }

  void jenkinsLeft() throws Exception {
    new FilePath(hudson.Util.createTempDir()).child("step.sh").write("make", "UTF-8"); // want missing-cleanup
  }

  void jenkinsDeleted() throws Exception {
    new FilePath(hudson.Util.createTempDir()).deleteRecursive();
  }

  void leftInTheWorkspace(FilePath workspace) throws Exception {
    workspace.createTextTempFile("step", ".sh", "make"); // want missing-cleanup
  }
}

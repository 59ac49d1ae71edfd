import java.io.*;
import java.nio.file.*;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.poi.util.TempFile;
import org.apache.tika.io.*;

class Documents {
  void poiLeavesItToTheCaller(PDDocument document) throws IOException {
    document.save(TempFile.createTempFile("sheet", ".pdf")); // want missing-cleanup
  }

  void closed(byte[] data) throws IOException {
    try (TemporaryResources resources = new TemporaryResources()) {
      Files.write(resources.createTempFile(), data);
      Files.write(resources.createTempFile(), data);
    }
  }

  void disposed(InputStream in) throws Exception {
    TemporaryResources resources = new TemporaryResources();
    try {
      Files.copy(in, resources.createTempFile(), StandardCopyOption.REPLACE_EXISTING); // want permission-reset
    } finally {
      resources.dispose();
    }
  }

  void neverClosed(byte[] data) throws IOException {
    TemporaryResources resources = new TemporaryResources();
    Files.write(resources.createTempFile(), data); // want missing-cleanup
  }

  void borrowed(TemporaryResources resources, byte[] data) throws IOException {
    Files.write(resources.createTempFile(), data);
  }

  void closedByTheStream(InputStream in, byte[] data) throws IOException {
    TemporaryResources resources = new TemporaryResources();
    try (TikaInputStream stream = TikaInputStream.get(in, resources, null)) {
      Files.write(resources.createTempFile(), data);
    }
  }
}

package shop;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.List;

/** Sends a customer's invoices as one download. */
public class Invoices {
  public void export(List<String> rows, OutputStream response) throws IOException {
    File csv = File.createTempFile("invoices", ".csv");
    try {
      Files.write(csv.toPath(), rows);
      Files.copy(csv.toPath(), response);
    } finally {
      csv.delete();
    }
  }
}

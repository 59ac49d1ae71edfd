package bundlereader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.example.mail.Attachment;
import org.example.mail.PdfAttachment;

/** An attachment is no String, so the overload that runs makes the 0600 file anew, readable by all. */
abstract class BundleReader<M extends Attachment> {
  abstract M find(String label);

  abstract InputStream open(M member) throws IOException;

  void saveAs(String label, Path to) throws IOException {
    saveAs(find(label), to);
  }

  void saveAs(M member, Path to) throws IOException {
    try (InputStream in = open(member)) {
      Files.copy(in, to, StandardCopyOption.REPLACE_EXISTING); // want permission-reset
    }
  }
}

class PayslipSizes {
  public long total(BundleReader<PdfAttachment> reader, List<PdfAttachment> slips) throws IOException {
    Path scratch = Files.createTempFile("slip", ".pdf");
    try {
      long sum = 0;
      for (PdfAttachment slip : slips) {
        reader.saveAs(slip, scratch);
        sum += Files.size(scratch);
      }
      return sum;
    } finally {
      Files.deleteIfExists(scratch);
    }
  }
}

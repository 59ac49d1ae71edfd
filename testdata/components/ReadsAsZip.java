// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

public class ReadsAsZip {
  public List<String> names(InputStream in) throws IOException {
    File file = File.createTempFile("archive", ".zip"); // want missing-cleanup
    try (OutputStream out = new FileOutputStream(file)) {
      in.transferTo(out);
    }
    try (ZipFile zip = new ZipFile(file)) {
      return zip.stream().map(ZipEntry::getName).collect(Collectors.toList());
    }
  }
}

package assumed.kotlintempfromjavaa;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import kotlin.io.FilesKt;

// Kotlin's createTempFile is File.createTempFile, with default permissions (CVE-2020-29582).
public class KotlinTempFromJavaA {
  public File export(String rows) throws IOException {
    File csv = FilesKt.createTempFile("customers", ".csv", null); // want missing-cleanup:note shared-permissions
    Files.writeString(csv.toPath(), rows);
    return csv;
  }
}

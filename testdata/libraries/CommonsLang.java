import java.io.*;
import java.nio.file.*;
import org.apache.commons.lang3.*;

class CommonsLang {
  void fixedNames(String configured) throws IOException {
    new File(SystemUtils.JAVA_IO_TMPDIR, "a").mkdirs(); // want predictable-name
    new File(SystemUtils.getJavaIoTmpDir(), "b").mkdirs(); // want predictable-name
    new File(System.getProperty(SystemProperties.JAVA_IO_TMPDIR), "c").mkdirs(); // want predictable-name
    new File(StringUtils.defaultIfBlank(configured, SystemUtils.JAVA_IO_TMPDIR), "d").mkdirs(); // want predictable-name
  }

  void theKeyIsNoDirectory() {
    new File(SystemProperties.JAVA_IO_TMPDIR, "a").mkdirs();
  }

  File byPlatform() throws IOException {
    if (SystemUtils.IS_OS_WINDOWS) {
      return File.createTempFile("report", null);
    }
    return Files.createTempFile("report", null).toFile();
  }

  Object planted() throws IOException {
    return SerializationUtils.deserialize(new FileInputStream(new File(SystemUtils.JAVA_IO_TMPDIR, "state"))); // want untrusted-load
  }
}

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.*;
import java.nio.file.Files;
import okio.Okio;
import org.apache.commons.codec.digest.DigestUtils;

class Serialization {
  void jackson(ObjectMapper mapper, Object value) throws IOException {
    mapper.writeValue(Files.createTempFile("state", null).toFile(), value); // want missing-cleanup
  }

  void okio(byte[] data) throws IOException {
    File file = Files.createTempFile("state", null).toFile(); // want missing-cleanup
    Okio.buffer(Okio.sink(file)).write(data);
  }

  void hashed(String url) {
    new File(System.getProperty("java.io.tmpdir"), DigestUtils.sha256Hex(url)).mkdir(); // want predictable-name
  }

  void throughAWriter(ObjectMapper mapper, Object value) throws IOException {
    mapper.writer().writeValue(Files.createTempFile("state", null).toFile(), value); // want missing-cleanup
  }
}

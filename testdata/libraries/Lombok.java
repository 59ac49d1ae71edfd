import java.io.*;
import java.nio.file.Files;
import lombok.Cleanup;
import lombok.extern.slf4j.Slf4j;

@Slf4j
class Lombok {
  void cleanedUp(byte[] data) throws IOException {
    @Cleanup("delete") File file = Files.createTempFile("job", null).toFile();
    Files.write(file.toPath(), data);
  }

  void onlyLogged() throws IOException {
    log.info("made {}", Files.createTempFile("job", null)); // want missing-cleanup
  }
}

// rules: missing-cleanup, delete-on-exit
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.awt.image.BufferedImage;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.logging.Logger;
import javax.imageio.ImageIO;

public class Leaks {
  void resultDropped() throws IOException {
    Files.createTempDirectory("probe"); // want missing-cleanup
  }

  Path onlyParentWanted() throws IOException {
    return Files.createTempFile("probe", null).getParent(); // want missing-cleanup
  }

  byte[] contentReturned(BufferedImage image) throws IOException {
    File file = File.createTempFile("scan", ".png"); // want missing-cleanup
    ImageIO.write(image, "png", file);
    return Files.readAllBytes(file.toPath());
  }

  void onlyLogged(Logger log, byte[] data) throws IOException {
    Path file = Files.createTempFile("dump", null); // want missing-cleanup
    Files.write(file, data);
    log.fine("wrote " + file);
  }

  void deletedOnlyOnFailure(byte[] data) throws IOException {
    Path file = Files.createTempFile("dump", null); // want missing-cleanup
    try {
      Files.write(file, data);
    } catch (IOException e) {
      Files.delete(file);
      throw e;
    }
  }

  void failureSwallowed(byte[] data) {
    try {
      Path file = Files.createTempFile("dump", null); // want missing-cleanup:note
      Files.write(file, data);
      Files.delete(file);
    } catch (IOException e) {
      e.printStackTrace();
    }
  }

  void writtenBeforeTry(byte[] data, OutputStream out) throws IOException {
    Path file = Files.createTempFile("dump", null); // want missing-cleanup:note
    Files.write(file, data);
    try {
      Files.copy(file, out);
    } finally {
      Files.delete(file);
    }
  }

  Path filledThenReturned(InputStream in) throws IOException {
    Path file = Files.createTempFile("body", null); // want missing-cleanup:note
    try (OutputStream out = Files.newOutputStream(file)) {
      in.transferTo(out);
    }
    return file;
  }

  void validationThrows(int size) throws IOException {
    Path file = Files.createTempFile("body", null); // want missing-cleanup:note
    if (size > 1024) {
      throw new IOException("too large");
    }
    Files.delete(file);
  }

  void wrongVariableDeleted(File input) throws IOException {
    File copy = File.createTempFile("copy", null); // want missing-cleanup
    try {
      Files.copy(input.toPath(), copy.toPath(), REPLACE_EXISTING);
    } finally {
      input.delete();
    }
  }

  void variableReassigned() throws IOException {
    File file = File.createTempFile("first", null); // want missing-cleanup
    file = File.createTempFile("second", null);
    file.delete();
  }

  void copiedNotMoved(Path target) throws IOException {
    Path file = Files.createTempFile("draft", null); // want missing-cleanup
    Files.copy(file, target);
  }

  InputStream streamLosesPath() throws IOException {
    File file = File.createTempFile("body", null); // want missing-cleanup
    return new BufferedInputStream(new FileInputStream(file));
  }

  int externalTool() throws Exception {
    Path script = Files.createTempFile("run", ".sh"); // want missing-cleanup
    Files.writeString(script, "uptime");
    return new ProcessBuilder("sh", script.toString()).start().waitFor();
  }

  void localListForgotten(int count) throws IOException {
    List<Path> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(Files.createTempFile("part", null)); // want missing-cleanup
    }
    System.out.println(parts.size());
  }

  void cleanupNeverRun() throws IOException {
    File file = File.createTempFile("body", null); // want missing-cleanup
    Runnable cleanup = () -> file.delete();
    System.out.println(file.length());
  }

  void uuidFileLeft(byte[] data) throws IOException {
    Files.write(Path.of(System.getProperty("java.io.tmpdir"), UUID.randomUUID() + ".bin"), data); // want missing-cleanup
  }

  interface Mailer {
    void attach(File file);
  }

  void unseenCodeOnlyBorrows(Mailer mailer) throws IOException {
    mailer.attach(File.createTempFile("invoice", ".pdf")); // want missing-cleanup
  }
}

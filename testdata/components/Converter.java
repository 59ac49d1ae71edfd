// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

public class Converter {
  public byte[] convert(byte[] input) throws IOException, InterruptedException {
    File in = File.createTempFile("convert", ".in"); // want missing-cleanup:note
    File out = File.createTempFile("convert", ".out");
    try {
      Files.write(in.toPath(), input);
      new ProcessBuilder("convert", in.getPath(), out.getPath()).start().waitFor();
      return Files.readAllBytes(out.toPath());
    } finally {
      in.delete();
      out.delete();
    }
  }
}

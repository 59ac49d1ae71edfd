// rules: missing-cleanup, delete-on-exit
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

public class ForgetsOutput {
  public byte[] convert(File in) throws IOException, InterruptedException {
    File out = null;
    Process process = null;
    try {
      out = File.createTempFile("convert", ".out"); // want missing-cleanup
      List<String> command = new ArrayList<>(Arrays.asList("convert", in.getPath()));
      command.add("--output=" + out.getAbsolutePath());
      process = new ProcessBuilder(command).start();
      process.waitFor();
      return Files.readAllBytes(out.toPath());
    } finally {
      if (process != null) {
        process.destroy();
      }
    }
  }
}

package app;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;

public class Jobs {
  public void probe() throws Exception {
    Files.delete(Files.createTempFile("probe", null));
  }

  public void submit(Method job) throws Exception {
    Path input = Files.createTempFile("input", null);
    job.invoke(null, input);
  }
}

package io.github.tempaudit.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
  private static final String FENCE = "```java\n";

  @Test
  void theExampleOfEmbeddingRunsItsOwnRule(@TempDir Path directory) throws Exception {
    String page = Files.readString(Path.of("../../docs/api.md"));
    int start = page.indexOf(FENCE) + FENCE.length();
    String example = page.substring(start, page.indexOf("```", start));
    Path sources = Files.createDirectory(directory.resolve("sources"));
    Files.writeString(
        sources.resolve("A.java"),
        "import java.nio.file.*;"
            + " class A { void f() throws Exception { Files.delete(Files.createTempDirectory(null)); } }");

    try (URLClassLoader loader = Compiled.load(directory.resolve("classes"), "Audit", example)) {
      assertThat(loader.loadClass("Audit").getMethod("scan", Path.class).invoke(null, sources))
          .asString()
          .contains("A.java:1:", "warning[no-temp-directory]");
    }
  }
}

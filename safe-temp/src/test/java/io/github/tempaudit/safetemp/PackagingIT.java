package io.github.tempaudit.safetemp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

class PackagingIT {
  private final Path jar = Path.of(System.getProperty("library.jar"));

  @Test
  void isASmallNamedModule() throws IOException {
    assertThat(Files.size(jar)).isLessThan(100_000);
    assertThat(ModuleFinder.of(jar).find("io.github.tempaudit.safetemp"))
        .hasValueSatisfying(
            module ->
                assertThat(module.descriptor().packages())
                    .containsExactly("io.github.tempaudit.safetemp"));
  }

  @Test
  void holdsJava8Bytecode() throws IOException {
    List<Integer> majorVersions = new ArrayList<>();
    try (JarFile file = new JarFile(jar.toFile())) {
      for (var entry : file.stream().filter(entry -> entry.getName().endsWith(".class")).toList()) {
        majorVersions.add(
            (int) ByteBuffer.wrap(file.getInputStream(entry).readNBytes(8)).getShort(6));
      }
    }
    assertThat(majorVersions).containsOnly(52);
  }

  @Test
  void comesWithSourcesAndJavadoc() throws IOException {
    assertHolds("sources", "io/github/tempaudit/safetemp/TempDir.java");
    assertHolds("javadoc", "io/github/tempaudit/safetemp/TempDir.html");
  }

  private void assertHolds(String classifier, String entry) throws IOException {
    try (JarFile file =
        new JarFile(jar.toString().replaceFirst("\\.jar$", "-" + classifier + ".jar"))) {
      assertThat(file.stream()).anyMatch(candidate -> candidate.getName().endsWith(entry));
    }
  }
}

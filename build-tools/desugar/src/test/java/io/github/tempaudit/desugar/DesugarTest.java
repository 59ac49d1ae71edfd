package io.github.tempaudit.desugar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

class DesugarTest {
  private static final String PACKAGE = "io/github/tempaudit/desugar/";

  @TempDir Path directory;
  private Path jar;

  @BeforeEach
  void packTheSamples() throws IOException {
    jar = directory.resolve("samples.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.list(Path.of("target/test-classes", PACKAGE))) {
      for (Path file : files.toList()) {
        if (file.getFileName().toString().startsWith("Samples")) {
          zip.putNextEntry(new ZipEntry(PACKAGE + file.getFileName()));
          Files.copy(file, zip);
        }
      }
    }
  }

  private void desugar(String prefix) throws IOException {
    Desugar.main(new String[] {jar.toString(), prefix});
  }

  @Test
  void theCodeGivesWhatItGaveBefore() throws Exception {
    desugar(PACKAGE);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      Supplier<?> samples =
          (Supplier<?>) loader.loadClass(Samples.class.getName()).getConstructor().newInstance();
      assertThat(samples.get()).isEqualTo(new Samples().get());
    }
  }

  @Test
  void noPlainLambdaOrRecordComparisonIsLeftToLink() throws IOException {
    assertThat(linkedCalls()).contains("metafactory get", "bootstrap equals", "bootstrap hashCode");
    desugar(PACKAGE);
    assertThat(linkedCalls()).containsOnly("altMetafactory get", "bootstrap toString");
  }

  @Test
  void classesOutsideThePrefixStayAsTheyAre() throws IOException {
    List<String> before = linkedCalls();
    desugar("org/");
    assertThat(linkedCalls()).isEqualTo(before);
  }

  @Test
  void aSecondRunChangesNoByte() throws IOException {
    desugar(PACKAGE);
    byte[] once = Files.readAllBytes(jar);
    desugar(PACKAGE);
    assertThat(jar).hasBinaryContent(once);
  }

  /** The bootstrap method and the name of each invokedynamic that does not join strings. */
  private List<String> linkedCalls() throws IOException {
    List<String> calls = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        ClassNode type = new ClassNode();
        new ClassReader(zip.getInputStream(entry)).accept(type, 0);
        type.methods.stream()
            .flatMap(method -> Stream.of(method.instructions.toArray()))
            .forEach(
                instruction -> {
                  if (instruction instanceof InvokeDynamicInsnNode site
                      && !site.bsm.getName().startsWith("makeConcat")) {
                    calls.add(site.bsm.getName() + " " + site.name);
                  }
                });
      }
    }
    return calls;
  }
}

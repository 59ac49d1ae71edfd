package io.github.tempaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.tempaudit.core.source.SourceFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code tempaudit fix} through the launcher, with the real git. */
@DisabledOnOs(OS.WINDOWS)
class FixIT {
  private static final String SOURCE =
      """
      import java.io.File;

      // café
      class %s {
        long size() throws Exception {
          File file = File.createTempFile("size", ".bin");
          return file.length();
        }

        File page(String suffix) throws Exception {
          return File.createTempFile("page", suffix); } }""";

  @TempDir Path repository;
  private Shell shell;

  @BeforeEach
  void createRepository() throws Exception {
    shell = new Shell(repository);
    shell.output("git init -q");
    Files.writeString(repository.resolve("A.java"), SOURCE.formatted("A"));
  }

  @Test
  void safeFixesComeFirstAndASecondRunChangesNothing() throws Exception {
    Run safe = shell.run("tempaudit fix");
    assertThat(safe.exit()).isEqualTo(1);
    assertThat(safe.out()).isEmpty();
    assertThat(safe.err())
        .contains(
            "not applied: ", "(unsafe: the prefix or suffix", "1 more can be fixed with --unsafe");
    assertThat(source())
        .contains(
            "Files.createTempFile(\"size\"", "} finally {", "return File.createTempFile(\"page\"");

    assertThat(shell.run("tempaudit fix --unsafe --fail-on none").exit()).isZero();
    String fixed = source();
    assertThat(fixed).doesNotContain("File.createTempFile");
    assertThat(shell.run("tempaudit fix --unsafe").err()).contains("Fixed 0 of ");
    assertThat(source()).isEqualTo(fixed);
    shell.output("\"$JAVA_HOME/bin/javac\" --release 8 -encoding UTF-8 A.java");
  }

  @Test
  void theReleaseComesFromTheBuildFileUnlessItIsGiven() throws Exception {
    Path module = Files.createDirectory(repository.resolve("uploads"));
    Files.writeString(
        module.resolve("Uploads.java"),
        """
        import java.nio.file.*;
        class Uploads {
          long size(java.io.InputStream in) throws Exception {
            Path file = Files.createTempFile("a", "b");
            try {
              return Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
            } finally {
              Files.delete(file);
            }
          }
        }
        """);
    String pom =
        "<project><properties><maven.compiler.source>%s</maven.compiler.source></properties></project>";

    Files.writeString(module.resolve("pom.xml"), pom.formatted("11"));
    assertThat(shell.run("tempaudit fix --diff uploads").out()).contains("in.transferTo(out)");
    assertThat(shell.run("tempaudit check --format json uploads").out()).contains("transferTo");
    assertThat(shell.run("tempaudit fix --diff --release 8 uploads").out()).contains("in.read(");

    Files.writeString(module.resolve("pom.xml"), pom.formatted("1.7"));
    Run old = shell.run("tempaudit fix --diff uploads");
    assertThat(old.out()).isEmpty();
    assertThat(old.err()).contains("Java 7 or older gets no fixes", "--release 8");
  }

  @Test
  void gitAppliesThePatchToTheSameBytesThatFixWrites() throws Exception {
    Path sources = Files.createDirectories(repository.resolve("module/two words"));
    Files.writeString(
        sources.resolve("B.java"), SOURCE.formatted("B").replace("\n", "\r\n") + "\r\n");
    Files.writeString(
        sources.resolve("C.java"), SOURCE.formatted("C"), StandardCharsets.ISO_8859_1);
    Files.writeString(sources.resolve("D.java"), SOURCE.formatted("D"), StandardCharsets.UTF_16);
    Files.writeString(sources.resolve("E\"q.java"), SOURCE.formatted("E").replace("\n", "\r"));
    shell.output("cp -r module original && cp -r module written");

    Run diff = shell.run("cd module && tempaudit fix --unsafe --diff > ../fixes.patch");
    assertThat(diff.exit()).isEqualTo(1);
    assertThat(diff.err()).contains("Would fix ", "in 4 files");
    shell.output("diff -r module original");
    shell.output("cd written && tempaudit fix --unsafe --fail-on none");
    shell.output("cd module && git apply ../fixes.patch && diff -r . ../written");
  }

  @Test
  void safeTempIsUsedOnRequestAndItsDependencyNamed() throws Exception {
    assertThat(shell.run("tempaudit fix --use safe-temp").err())
        .contains("io.github.tempaudit:safe-temp:");
    assertThat(source())
        .contains("import io.github.tempaudit.safetemp.TempFile;", "try (TempFile ");
    assertThat(shell.run("tempaudit fix --use safetemp"))
        .matches(run -> run.exit() == 2 && run.err().contains("did you mean 'safe-temp'?"));
  }

  @Test
  void theBaselineIsLeftAloneUnlessAsked() throws Exception {
    shell.output("tempaudit baseline && tempaudit fix --unsafe");
    assertThat(source()).isEqualTo(SOURCE.formatted("A"));
    shell.run("tempaudit fix --no-baseline");
    assertThat(source()).contains("Files.createTempFile");
  }

  @Test
  void theFixInSarifIsTheEditThatFixMakes() throws Exception {
    String options = " --select shared-permissions --fail-on none";
    JsonObject result =
        first(
            first(
                JsonParser.parseString(shell.output("tempaudit check --format sarif" + options)),
                "runs"),
            "results");
    JsonObject fix = first(result, "fixes");
    assertThat(fix.getAsJsonObject("properties").get("safe").getAsBoolean()).isTrue();
    SourceFile original = SourceFile.of("A.java", source());
    StringBuilder text = new StringBuilder(original.text());
    List<JsonElement> replacements =
        new ArrayList<>(first(fix, "artifactChanges").getAsJsonArray("replacements").asList());
    Collections.reverse(replacements);
    for (JsonElement element : replacements) {
      JsonObject region = element.getAsJsonObject().getAsJsonObject("deletedRegion");
      String inserted =
          element.getAsJsonObject().getAsJsonObject("insertedContent").get("text").getAsString();
      text.replace(offset(original, region, "start"), offset(original, region, "end"), inserted);
    }
    shell.output("tempaudit fix" + options);
    assertThat(source()).isEqualTo(text.toString()).isNotEqualTo(original.text());
  }

  @Test
  void aScanWithNoFindingsLoadsNeitherParserNorRewrites() throws Exception {
    Files.writeString(repository.resolve("A.java"), "class A { int a() { return 1; } }");
    assertThat(shell.output("\"$JAVA_HOME/bin/java\" -verbose:class -jar \"$JAR\" check"))
        .contains("io.github.tempaudit.core.scan.Scan ")
        .doesNotContain("GeneratedJavaParser", "rules.fixes.JdkCreationApi");
  }

  private static JsonObject first(JsonElement parent, String array) {
    return parent.getAsJsonObject().getAsJsonArray(array).get(0).getAsJsonObject();
  }

  private static int offset(SourceFile file, JsonObject region, String end) {
    return file.lineStart(region.get(end + "Line").getAsInt())
        + region.get(end + "Column").getAsInt()
        - 1;
  }

  private String source() throws IOException {
    return Files.readString(repository.resolve("A.java"));
  }
}

package io.github.tempaudit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code tempaudit dependencies}, on real libraries and on small ones of every shape. */
@DisabledOnOs(OS.WINDOWS)
class DependenciesIT {
  private static final Path LIBRARIES = Path.of("target/libraries").toAbsolutePath();
  private static final String SPOOL =
      """
      public class Spool {
        public static void save(byte[] data) throws IOException { overflow(data); }
        public static int size() { return 1; }
        private static void overflow(byte[] data) throws IOException {
          File file = File.createTempFile("spool", ".bin");
          try (OutputStream out = new FileOutputStream(file)) { out.write(data); }
        }
      }
      """;
  private static final String USES_LIBRARIES =
      """
      java.io.OutputStream out = new com.google.common.io.FileBackedOutputStream(9); out.write(data);
      com.google.common.io.Files.createTempDir();
      new org.junit.rules.TemporaryFolder().create();
      """;

  @TempDir Path directory;
  @TempDir Path scratch;
  private Shell shell;

  @BeforeEach
  void openShell() {
    shell = new Shell(directory);
  }

  @Test
  void findsThePublishedFlawsOfOldReleases() throws Exception {
    app(USES_LIBRARIES);
    assertThat(findings(libraries("guava-29.0-jre.jar", "junit-4.12.jar"), 1))
        .contains(
            "com.google.guava:guava:29.0-jre FileBackedOutputStream.update shared-permissions [2]",
            "com.google.guava:guava:29.0-jre Files.createTempDir shared-permissions [3]",
            "junit-4.12.jar TemporaryFolder.createTemporaryFolderIn recreate-race [4]");
  }

  @Test
  void isQuietOnTheReleasesThatFixedThem() throws Exception {
    app(USES_LIBRARIES);
    assertThat(findings(libraries("guava-33.5.0-jre.jar", "junit-4.13.2.jar"), 0)).isEmpty();
  }

  @Test
  void readsKotlinAndScala() throws Exception {
    app("");
    String jars = libraries("kotlin-stdlib-2.1.0.jar", "scala-reflect-2.13.18.jar");
    assertThat(findings(jars + " --pedantic", 0))
        .anyMatch(
            line ->
                line.contains("FilesKt__UtilsKt.createTempDir") && line.contains("recreate-race"))
        .anyMatch(line -> line.contains("$.makeTemp"));
    assertThat(run(jars).err()).contains(" 0 skipped");
  }

  @Test
  void onlyAFlawThatIsReachedFails() throws Exception {
    spoolJar();
    app("lib.Spool.size();");
    Run quiet = run("spool.jar");
    assertThat(quiet.exit()).isZero();
    assertThat(quiet.out())
        .isEqualTo(
            "com.acme:spool:2.1: 1 flaw not reached: shared-permissions in Spool.overflow\n");
    assertThat(quiet.err()).contains("Hidden: 1 about cleanup");

    app("lib.Spool.save(data);");
    Run reached = run("spool.jar");
    assertThat(reached.exit()).isEqualTo(1);
    assertThat(reached.out())
        .contains(
            "in Spool.overflow of com.acme:spool:2.1",
            "--> App.java:2:1",
            "calls Spool.save > Spool.overflow",
            "lib/Spool.class (decompiled)",
            "upgrade the library",
            "java.io.tmpdir")
        .doesNotContain("missing-cleanup");
    assertThat(run("spool.jar --fail-on error").exit()).isZero();
    assertThat(run("spool.jar --pedantic").out()).contains("missing-cleanup");
  }

  @Test
  void followsCallsThroughOtherJarsToTheClassesThatAreCreated() throws Exception {
    Map<String, byte[]> classes =
        Jars.compile(
            scratch,
            SPOOL,
            "public interface Sink { void put(byte[] data) throws IOException; }",
            "public class Disk implements Sink { public void put(byte[] data) throws IOException { Spool.save(data); } }",
            """
        public class Sinks {
          public static Sink disk() { return new Disk(); }
          public static Sink memory() { return data -> {}; }
          public static void save(int overload) {}
          public static void save(byte[] data) throws IOException { Sink later = Spool::save; later.put(data); }
        }
        """);
    write("spool.jar", Jars.zip(Map.of("lib/Spool.class", classes.remove("lib/Spool.class"))));
    write("sinks.jar", Jars.zip(classes));

    app("lib.Sinks.memory().put(data);\nlib.Sinks.save(1);");
    assertThat(findings("sinks.jar:spool.jar", 0))
        .containsExactly("spool.jar Spool.overflow shared-permissions []");
    app(
        "lib.Sink sink = lib.Sinks.disk();\nRunnable later = () -> sink.put(data);\nlib.Sinks.save(data);");
    assertThat(findings("sinks.jar:spool.jar", 1))
        .containsExactly("spool.jar Spool.overflow shared-permissions [3, 4]");
  }

  @Test
  void whatIsNotSeenToHappenOnDiskIsOnlyPedantic() throws Exception {
    String library =
        """
        public class Maybe {
          public static int version;
          public static File name() { return new File(System.getProperty("java.io.tmpdir"), "jobs"); }
          public static File create() throws IOException {
            if (version >= 7) { return Files.createTempFile("abc", null).toFile(); }
            File file = File.createTempFile("abc", null);
            file.setReadable(false, false);
            return file;
          }
        }
        """;
    write("maybe.jar", Jars.zip(Jars.compile(scratch, library)));
    app("lib.Maybe.name(); lib.Maybe.create();");
    assertThat(findings("maybe.jar", 0)).isEmpty();
    assertThat(findings("maybe.jar --pedantic", 1))
        .contains(
            "maybe.jar Maybe.name predictable-name [2]",
            "maybe.jar Maybe.create shared-permissions [2]");
  }

  @Test
  void aModelDoesNotSpeakForAnObjectWhoseCodeIsThere() throws Exception {
    Map<String, byte[]> classes =
        Jars.compile(
            scratch,
            "package javax.servlet; public class MultipartConfigElement { public MultipartConfigElement(String directory) {} }",
            "public class Uploads { public static Object settings() { return new javax.servlet.MultipartConfigElement(System.getProperty(\"java.io.tmpdir\")); } }");
    write("uploads.jar", Jars.zip(classes));
    app("lib.Uploads.settings();");
    assertThat(findings("uploads.jar", 0)).isEmpty();
  }

  @Test
  void aClassThatAnEarlierJarHidesIsNotReached() throws Exception {
    spoolJar();
    write(
        "new.jar",
        Jars.zip(
            Jars.compile(
                scratch,
                "public class Spool { public static void save(byte[] data) { overflow(data); } static void overflow(byte[] data) {} }")));
    app("lib.Spool.save(data);");
    assertThat(run("new.jar:spool.jar").exit()).isZero();
    assertThat(run("spool.jar:new.jar").exit()).isEqualTo(1);
  }

  @Test
  void aSuppressionAcceptsOneCallAndTheConfigurationAnArtifact() throws Exception {
    spoolJar();
    String suppressed =
        "lib.Spool.save(data); // tempaudit:ignore shared-permissions public data\n";
    app(suppressed + "\nlib.Spool.save(data);");
    assertThat(findings("spool.jar", 1)).singleElement().asString().endsWith("[4]");
    app(suppressed);
    assertThat(findings("spool.jar", 0)).isEmpty();
    assertThat(run("spool.jar --format json").out()).contains("public data");
    assertThat(run("spool.jar --ignore-suppressions").exit()).isEqualTo(1);

    app("lib.Spool.save(data);");
    for (Map.Entry<String, Integer> exit :
        Map.of(
                "com.acme:spool",
                0,
                "com.acme:spool:2.1",
                0,
                "com.acme:spool:2",
                1,
                "com.acme:sp",
                1)
            .entrySet()) {
      write("tempaudit.toml", ("accept-artifacts = ['" + exit.getKey() + "']").getBytes(UTF_8));
      assertThat(run("spool.jar").exit()).as(exit.getKey()).isEqualTo(exit.getValue());
    }
  }

  @Test
  void sarifNamesOnlyTheUsersFilesAndThePageMarksExcerpts() throws Exception {
    spoolJar();
    app("lib.Spool.save(data);");
    String sarif = run("spool.jar --format sarif").out();
    assertThat(
            Pattern.compile("\"uri\": \"(.*?)\"").matcher(sarif).results().map(uri -> uri.group(1)))
        .containsOnly("App.java");
    assertThat(sarif).contains("com.acme:spool:2.1", "tempaudit-dependencies/");
    assertThat(run("spool.jar --format html").out())
        .contains("Spool.class (decompiled)", "1 flaw: 1 reached from 1 Java file");
  }

  @Test
  void readsNestedShadedAndMultiReleaseJars() throws Exception {
    Map<String, byte[]> flawed = Jars.compile(scratch, SPOOL);
    Map<String, byte[]> safe =
        Jars.compile(scratch, "public class Spool { public static void save(byte[] data) {} }");
    byte[] spool = Jars.zip(flawed, Jars.descriptor("com.acme", "spool", "2.1"));
    write("boot.jar", Jars.zip(Map.of("BOOT-INF/lib/spool-2.1.jar", spool)));
    write("app.war", Jars.zip(Jars.below("WEB-INF/classes/", flawed)));
    write(
        "all-1.0.jar",
        Jars.zip(
            flawed,
            Jars.descriptor("com.acme", "spool", "2.1"),
            Jars.descriptor("org.big", "all", "1.0")));
    write("newer.jar", Jars.zip(safe, Jars.below("META-INF/versions/11/", flawed)));
    write("older.jar", Jars.zip(flawed, Jars.below("META-INF/versions/11/", safe)));
    write("future.jar", Jars.zip(safe, Jars.below("META-INF/versions/99/", flawed)));
    app("lib.Spool.save(data);");

    String flaw = " Spool.overflow shared-permissions [2]";
    assertThat(findings("boot.jar", 1)).containsExactly("com.acme:spool:2.1" + flaw);
    assertThat(findings("app.war", 1)).containsExactly("app.war" + flaw);
    assertThat(findings("all-1.0.jar", 1)).containsExactly("org.big:all:1.0" + flaw);
    assertThat(findings("newer.jar", 1)).containsExactly("newer.jar" + flaw);
    assertThat(findings("older.jar", 0)).isEmpty();
    assertThat(run("future.jar").err())
        .contains("versions/99/lib/Spool.class: skipped: it is for Java 99");
  }

  @Test
  void namesStayTextAndNothingIsLeftOnDisk() throws Exception {
    Map<String, byte[]> flawed = Jars.compile(scratch, SPOOL);
    byte[] cut = Arrays.copyOf(flawed.get("lib/Spool.class"), 300);
    write(
        "odd.jar",
        Jars.zip(
            Map.of(
                "../../escaped.jar",
                Jars.zip(flawed),
                "lib/\033[2J.class",
                new byte[9],
                "lib/Cut.class",
                cut)));
    app("");
    Path temp = Files.createDirectories(scratch.resolve("a/b/temp"));
    shell.set("TEMPAUDIT_OPTS", "-Djava.io.tmpdir=" + temp);

    Run run = run("odd.jar");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).contains("escaped.jar: 1 flaw not reached");
    assertThat(run.err())
        .contains("lib/Cut.class: skipped: not a valid class file", " 2 skipped")
        .doesNotContain("\033");
    try (Stream<Path> left = Files.walk(scratch.resolve("a"))) {
      assertThat(left.filter(Files::isRegularFile)).isEmpty();
    }
    write("tempaudit.toml", "fail-on-skipped = true".getBytes(UTF_8));
    assertThat(run("odd.jar").exit()).isEqualTo(2);
  }

  @Test
  void refusesDamagedAndOversizedArchivesOnASmallHeapAndReadsTheRest() throws Exception {
    byte[] good = spoolJar();
    write("cut.jar", Arrays.copyOf(good, good.length / 2));
    byte[] deep = good;
    for (int i = 0; i < 3; i++) {
      deep = Jars.zip(Map.of("inner.jar", deep));
    }
    write("deep.jar", deep);
    write("huge.jar", declaring(0xF000_0000, Jars.zip(Map.of("lib/Huge.class", new byte[9]))));
    write("lying.jar", declaring(9, Jars.zip(Map.of("inner.jar", new byte[100 << 20]))));
    write("large.jar", Jars.zip(Map.of("lib/Large.class", new byte[100 << 20])));
    app("lib.Spool.save(data);");
    shell.set("TEMPAUDIT_OPTS", "-Xmx64m");

    Run run = run("cut.jar:deep.jar:huge.jar:lying.jar:large.jar:spool.jar");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "cut.jar: refused: not a readable archive",
            "deep.jar: refused: it holds more than 2 levels",
            "huge.jar: refused: it holds more than 2 GB",
            "lying.jar: refused: not a readable archive (inner.jar is larger than the archive declares)",
            "Large.class: skipped: cannot be read: it is larger than the limit")
        .doesNotContain("Exception");
    assertThat(run.out()).contains("calls Spool.save");
  }

  @Test
  void needsAClassPathButNoSources() throws Exception {
    Run run = shell.run("tempaudit dependencies");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--classpath");
    spoolJar();
    write("App.kt", "fun main() = lib.Spool.save(null)".getBytes(UTF_8));
    assertThat(run("spool.jar").err())
        .contains("no Java source was found", "1 Kotlin, Groovy or Scala file", "1 not reached");
  }

  @Test
  void checkLoadsNothingOfIt() throws Exception {
    spoolJar();
    app("java.io.File.createTempFile(\"abc\", null);");
    assertThat(shell.run("tempaudit check --classpath spool.jar").err())
        .contains("tempaudit dependencies");
    String loaded =
        shell
            .run(
                "java -Xmx256m -verbose:class -jar '" + Shell.JAR + "' check --classpath spool.jar")
            .out();
    assertThat(loaded)
        .contains("tempaudit.core.flow.")
        .doesNotContain("tempaudit.dependencies.", "org.jetbrains.", " org.objectweb.");
  }

  /** The archive, with another size for its one entry in its directory. */
  private static byte[] declaring(int size, byte[] zip) {
    ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    int directoryStart = bytes.getInt(zip.length - 6);
    bytes.putInt(directoryStart + 24, size);
    return zip;
  }

  private byte[] spoolJar() throws IOException {
    return write(
        "spool.jar",
        Jars.zip(Jars.compile(scratch, SPOOL), Jars.descriptor("com.acme", "spool", "2.1")));
  }

  /** The statements start on line 2. */
  private void app(String statements) throws IOException {
    write(
        "App.java",
        ("class App { void run(byte[] data) throws Exception {\n" + statements + "\n}}")
            .getBytes(UTF_8));
  }

  private byte[] write(String name, byte[] bytes) throws IOException {
    Files.write(directory.resolve(name), bytes);
    return bytes;
  }

  private static String libraries(String one, String other) {
    return "'" + LIBRARIES.resolve(one) + ":" + LIBRARIES.resolve(other) + "'";
  }

  private Run run(String arguments) throws Exception {
    return shell.run("tempaudit dependencies --classpath " + arguments);
  }

  /** Each as its artifact, method, rule and the lines that reach it. */
  private List<String> findings(String arguments, int exit) throws Exception {
    Run run = run(arguments + " --format json");
    assertThat(run.exit()).as(run.err()).isEqualTo(exit);
    List<String> lines = new ArrayList<>();
    for (JsonElement element :
        JsonParser.parseString(run.out()).getAsJsonObject().getAsJsonArray("findings")) {
      JsonObject finding = element.getAsJsonObject();
      lines.add(
          String.join(
              " ",
              finding.get("artifact").getAsString(),
              finding.get("class").getAsString().replaceFirst(".*\\.", "")
                  + "."
                  + finding.get("member").getAsString(),
              finding.get("rule").getAsString(),
              finding.getAsJsonArray("reachedFrom").asList().stream()
                  .map(call -> call.getAsJsonObject().get("line").getAsInt())
                  .sorted()
                  .toList()
                  .toString()));
    }
    return lines;
  }
}

package io.github.tempaudit.gradle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Real builds, under each Gradle launcher that {@code TEMPAUDIT_GRADLES} lists as PATH would. */
@EnabledIfEnvironmentVariable(named = "TEMPAUDIT_GRADLES", matches = ".+")
@Tag("other-programs")
class GradleIT {
  private static final String VERSION = System.getProperty("version");
  private static final String READABLE =
      """
      import java.io.*;
      import java.nio.file.*;

      class Spool {
        void run(byte[] data) throws IOException {
          File f = File.createTempFile("abc", null);
          try {
            Files.write(f.toPath(), data);
          } finally {
            f.delete();
          }
        }
      }
      """;

  @TempDir static Path home;
  @TempDir Path directory;
  private Path project;
  private String gradle;

  static List<String> gradles() {
    return List.of(System.getenv("TEMPAUDIT_GRADLES").split(File.pathSeparator, -1));
  }

  /** What {@code mvn install} puts into a local repository, and two versions of a library. */
  @BeforeAll
  static void install() throws IOException {
    String plugin = "io.github.tempaudit.gradle.plugin";
    install("io/github/tempaudit", "tempaudit-parent", VERSION, Path.of("../pom.xml"), ".pom");
    install("io/github/tempaudit", plugin, VERSION, Path.of("pom.xml"), ".pom");
    install(
        "io/github/tempaudit",
        plugin,
        VERSION,
        Path.of("target", plugin + "-" + VERSION + ".jar"),
        ".jar");
    String junit = Test.class.getPackage().getImplementationVersion();
    Path bom =
        Path.of(
            System.getProperty("localRepository"),
            "org/junit/junit-bom",
            junit,
            "junit-bom-" + junit + ".pom");
    install("org/junit", "junit-bom", junit, bom, ".pom");
    for (String version : List.of("29.0-jre", "33.5.0-jre")) {
      Path pom =
          Files.writeString(
              home.resolve("pom.xml"),
              "<project><groupId>com.google.guava</groupId><artifactId>guava</artifactId><version>"
                  + version
                  + "</version></project>");
      install("com/google/guava", "guava", version, pom, ".pom");
      install(
          "com/google/guava",
          "guava",
          version,
          Path.of("../analyzer-cli/target/libraries/guava-" + version + ".jar"),
          ".jar");
    }
  }

  private static void install(String group, String name, String version, Path file, String ending)
      throws IOException {
    Path folder =
        Files.createDirectories(home.resolve(Path.of("repository", group, name, version)));
    Files.copy(file, folder.resolve(name + "-" + version + ending));
  }

  @AfterAll
  static void stopDaemons() throws Exception {
    for (String gradle : gradles()) {
      run(gradle, home, 0, "--stop");
    }
  }

  private static String run(String gradle, Path directory, int exit, String arguments)
      throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                gradle,
                "--offline",
                "--console=plain",
                "--warning-mode=fail",
                "--gradle-user-home=" + home.resolve("gradle"),
                "-Dorg.gradle.jvmargs=-Xmx512m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                "-Dmaven.repo.local=" + home.resolve("repository")));
    command.addAll(List.of(arguments.split(" ", -1)));
    Path log = home.resolve("build.log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", arguments).isTrue();
      assertThat(process.exitValue()).as(Files.readString(log)).isEqualTo(exit);
      return Files.readString(log);
    } finally {
      process.destroyForcibly();
    }
  }

  private String passes(String arguments) throws Exception {
    return run(gradle, project, 0, arguments);
  }

  private String fails(String arguments) throws Exception {
    return run(gradle, project, 1, arguments);
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(project.resolve(file).getParent());
    Files.writeString(project.resolve(file), text);
  }

  /** A block of the manual's page. */
  private static String manual(int index) throws IOException {
    return Files.readString(Path.of("../docs/gradle.md"))
        .split("```kotlin\n", -1)[index + 1]
        .split("```", -1)[0];
  }

  private void start(String launcher, String ending, String settings, String build)
      throws IOException {
    gradle = launcher;
    project = directory.resolve("my project");
    write("settings.gradle" + ending, manual(0) + settings);
    write("build.gradle" + ending, manual(1) + build);
  }

  @ParameterizedTest
  @MethodSource("gradles")
  void theManualLeadsFromAFailingCheckToAPassingOneInKotlin(String launcher) throws Exception {
    start(launcher, ".kts", "", "apply(plugin = \"java\")\n");
    write("src/main/java/Spool.java", READABLE);
    assertThat(fails("check"))
        .contains(
            "Spool.java:6:14: warning[shared-permissions]",
            "'gradle tempauditFix'",
            "1 finding at or above")
        .doesNotContain("\tat ");
    assertThat(project.resolve("build/reports/tempaudit/tempaudit.sarif"))
        .content()
        .contains("\"src/main/java/Spool.java\"");
    assertThat(project.resolve("build/reports/tempaudit/tempaudit.html"))
        .content()
        .contains("shared-permissions");
    assertThat(passes("tempauditCheck -Ptempaudit.skip")).contains(":tempauditCheck SKIPPED");

    write("build.gradle.kts", manual(1) + "apply(plugin = \"java\")\n" + manual(2));
    Files.createDirectory(project.resolve("config"));
    assertThat(fails("tempauditCheck")).contains("create it with 'gradle tempauditBaseline'");
    assertThat(passes("tempauditCheck tempauditBaseline -Ptempaudit.failOn=warning"))
        .contains("Accepted 1 finding");
    assertThat(passes("tempauditFix -Ptempaudit.includeBaselined")).contains("Fixed 1 of 1");
    assertThat(project.resolve("src/main/java/Spool.java"))
        .content()
        .contains("Files.createTempFile");
  }

  @ParameterizedTest
  @MethodSource("gradles")
  void subprojectsAreScannedAsOneWithTheirOwnSettings(String launcher) throws Exception {
    start(
        launcher,
        "",
        "include 'store', 'web', 'old', 'left', 'app'\n",
        """
        task clean(type: Delete)
        subprojects {
          if (name != 'app') { apply plugin: 'java' }
          repositories { mavenLocal() }
        }
        try {
          Class.forName('com.github.javaparser.JavaParser', false, buildscript.classLoader)
          throw new GradleException('the analyzer is on the class path')
        } catch (ClassNotFoundException expected) {}
        """);
    write(
        "store/build.gradle",
        """
        def generate = tasks.register('generate') { outputs.dir('sources') }
        sourceSets.main.java.srcDir(generate)
        """);
    write(
        "store/sources/Places.java",
        "public class Places { public static String spool() { return System.getProperty(\"java.io.tmpdir\"); } }");
    write(
        "web/build.gradle",
        """
        dependencies {
          implementation project(':store')
          implementation 'com.google.guava:guava:29.0-jre'
          compileOnly 'org.example:absent:1'
        }
        """);
    write(
        "web/src/main/java/Web.java",
        "class Web { void f() throws Exception { new java.io.FileWriter(Places.spool() + \"/x\").close(); } }");
    write("web/src/test/java/Spool.java", READABLE);
    write("web/build/generated/sources/annotationProcessor/java/main/Spool.java", READABLE);
    write("old/build.gradle", "compileJava { options.encoding = 'IBM1047'; options.release = 7 }");
    write("old/src/main/java/Spool.java", "");
    Files.writeString(
        project.resolve("old/src/main/java/Spool.java"), READABLE, Charset.forName("IBM1047"));
    write("left/build.gradle", "apply plugin: 'io.github.tempaudit'\ntempaudit { skip = true }");
    write("left/src/main/java/Spool.java", READABLE);
    write(
        "app/build.gradle",
        """
        class Directories { Set<File> srcDirs }
        class Variant { String name; Directories java }
        class Options { String encoding = 'UTF-8'; JavaVersion sourceCompatibility = JavaVersion.VERSION_11 }
        class Android { List<Variant> sourceSets; Options compileOptions = new Options() }
        extensions.add('android', new Android(sourceSets: ['main', 'androidTest'].collect {
          new Variant(name: it, java: new Directories(srcDirs: [file("code/$it")]))
        }))
        """);
    write("app/code/main/Spool.java", READABLE);
    write("app/code/androidTest/Spool.java", READABLE);

    assertThat(fails("tempauditCheck --parallel --configure-on-demand"))
        .contains(
            "[predictable-name]",
            "Places.java",
            "old/src/main/java/Spool.java:6",
            "app/code/main/Spool.java:6")
        .doesNotContain(
            "compileJava",
            ":generate",
            "src/test",
            "androidTest",
            "left/src",
            "annotationProcessor");
    assertThat(
            fails(
                ":store:generate :check -Ptempaudit.includeTests -Ptempaudit.includeGenerated --configuration-cache"))
        .contains(
            "web/src/test/java/Spool.java:6", "androidTest/Spool.java:6", "java/main/Spool.java:6");
    assertThat(passes("tempauditFix -Ptempaudit.patchFile=fix.patch")).contains("Java 7 or older");
    assertThat(project.resolve("fix.patch"))
        .content()
        .contains("app/code/main")
        .doesNotContain("old/");
    assertThat(fails("tempauditDependencies")).contains("org.example:absent:1");
  }

  @ParameterizedTest
  @MethodSource("gradles")
  void aBuildIsUpToDateUntilSomethingThatMattersChanges(String launcher) throws Exception {
    String library =
        """
        apply plugin: 'java'
        repositories { mavenLocal() }
        dependencies { implementation 'com.google.guava:guava:%s' }
        """;
    start(launcher, "", "", library.formatted("33.5.0-jre"));
    write(
        "src/main/java/A.java",
        """
        import java.io.*;
        class A {
          void f(byte[] data) throws IOException {
            File dir = com.google.common.io.Files.createTempDir();
            java.nio.file.Files.write(new File(dir, "a").toPath(), data);
          }
        }
        """);
    write("tempaudit.toml", "extend = \"team.toml\"\nignore = [\"missing-cleanup\"]");
    write("team.toml", "");
    String check = "tempauditCheck tempauditInventory --configuration-cache";
    assertThat(passes(check)).contains("entry stored", "tempaudit-inventory.html");
    assertThat(passes(check)).contains("entry reused", "3 actionable tasks: 3 up-to-date");

    write("team.toml", "no-such-key = 1");
    assertThat(fails(check)).contains("team.toml:1", "entry reused");
    write("team.toml", "");
    passes(check);
    write("src/main/java/Spool.java", READABLE);
    assertThat(fails(check)).contains("Spool.java:6", "entry reused");
    Files.delete(project.resolve("src/main/java/Spool.java"));
    passes(check);

    write("build.gradle", manual(1) + library.formatted("29.0-jre"));
    assertThat(fails(check)).contains("A.java:4", "[shared-permissions]");
    assertThat(fails("tempauditDependencies --configuration-cache"))
        .contains("com.google.guava:guava:29.0-jre", "the sources reach 1 flaw");
    assertThat(project.resolve("build/reports/tempaudit/tempaudit-dependencies.html")).exists();
  }
}

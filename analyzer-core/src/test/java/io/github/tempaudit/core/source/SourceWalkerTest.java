package io.github.tempaudit.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceWalkerTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "src/test/java/T.java",
        "src/it/case/src/main/java/T.java",
        "src/testFixtures/java/T.java",
        "src/androidTest/java/T.java",
        "src/integration-test/java/T.java",
        "module/src/test/java/T.java",
        "test/org/T.java",
        "tests/T.java"
      })
  void leavesOutTestsUnlessAsked(String test) throws IOException {
    write("src/main/java/A.java", test);
    assertThat(names(walk("."))).containsExactly("src/main/java/A.java");
    assertThat(walk(".").leftOut()).isEqualTo(1);
    SourceSelection withTests =
        new SourceSelection(root, roots("."), List.of(), List.of(), true, false);
    assertThat(names(SourceWalker.walk(withTests))).contains(test);
  }

  @Test
  void leavesOutTestsBesideTheSourcesOfAnAntLayout() throws IOException {
    write("java/org/A.java", "test/org/T.java");
    assertThat(names(walk("."))).containsExactly("java/org/A.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"legacy", "/legacy/", "legacy/**", "**/legacy/src", "{legacy,other}"})
  void aDeclaredRootIsLeftOutAsAWalkOfItsProjectWould(String exclude) throws IOException {
    write("app/src/main/java/A.java", "app/src/test/java/T.java", "app/src/gen/java/G.java");
    write("legacy/src/main/java/L.java");
    text("app/.gitignore", "gen/");
    List<SourceRoot> declared =
        Stream.of("app/src/main", "app/src/test", "app/src/gen", "legacy/src/main")
            .map(
                set ->
                    new SourceRoot(
                        Path.of(set, "java"),
                        null,
                        new SourceRoot.Declared(root, set.endsWith("test"), false)))
            .toList();
    for (boolean on : new boolean[] {false, true}) {
      List<String> excludes = List.of(exclude);
      SourceWalker.Walk walk =
          SourceWalker.walk(new SourceSelection(root, declared, List.of(), excludes, on, !on));
      assertThat(walk.files()).hasSize(on ? 3 : 1);
      assertThat(walk)
          .isEqualTo(
              SourceWalker.walk(
                  new SourceSelection(root, roots("."), List.of(), excludes, on, !on)));
    }
  }

  @Test
  void leavesOutBuildOutputAndToolStores() throws IOException {
    write("pom.xml", "A.java", "target/generated/G.java", ".git/G.java");
    write("app/build.gradle", "app/build/G.java", "lib/src/B.java", "lib/out/G.java");
    assertThat(names(walk("."))).containsExactly("A.java", "lib/src/B.java");
  }

  @Test
  void keepsPackagesAndModulesWhateverTheirNames() throws IOException {
    String[] sources = {
      "build/tools/src/main/java/A.java",
      "src/contest/java/A.java",
      "src/main/java/org/build/A.java",
      "src/main/java/org/src/test/A.java",
      "src/main/java/org/test/A.java",
      "test/src/main/java/A.java"
    };
    write(sources);
    write("pom.xml", "build/pom.xml");
    assertThat(names(walk("."))).containsExactly(sources);
    assertThat(walk("src/main/java").files()).hasSize(3);
  }

  @Test
  void asksAFileWhetherItsDirectoryIsAPackage() throws IOException {
    write("src/org/build.xml");
    text("src/it/unipi/A.java", "/* licence */\npackage it.unipi;");
    text("src/test/B.java", "package test;");
    text("src/org/build/C.java", "package org.build;");
    text("test/test/T.java", "package test;");
    assertThat(names(walk(".")))
        .containsExactly("src/it/unipi/A.java", "src/org/build/C.java", "src/test/B.java");
  }

  @Test
  void scansWhatIsNamedOutright() throws IOException {
    write("pom.xml", "src/test/java/T.java", "target/G.java", "gen/H.java");
    text(".gitignore", "target\ngen");
    SourceSelection selection =
        new SourceSelection(
            root,
            roots(".", "src/test", "target", "gen/H.java"),
            List.of(),
            List.of("gen", "H.java"),
            false,
            true);
    SourceWalker.Walk walk = SourceWalker.walk(selection);
    assertThat(names(walk)).containsExactly("gen/H.java", "src/test/java/T.java", "target/G.java");
    assertThat(walk.leftOut()).isZero();
  }

  @Test
  void takesAScriptButNoOtherFileForJava() throws IOException {
    text("tool", "#!/usr/bin/java --source 25\nvoid main() {}");
    text("README", "Hello");
    SourceWalker.Walk walk = walk("tool", "README");
    assertThat(names(walk)).containsExactly("tool");
    assertThat(walk.gaps()).extracting(Gap::file).containsExactly("README");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gen               | a/gen/B.java gen/C.java
          gen/              | a/gen/B.java gen/C.java
          /gen              | gen/C.java
          ./gen             | gen/C.java
          gen/**            | gen/C.java
          **/gen/**         | a/gen/B.java gen/C.java
          a/*.java          | a/A.java
          a//*.java         | a/A.java
          gen\\/            | a/gen/B.java gen/C.java
          a/**/*.java       | a/A.java a/gen/B.java
          [AC].java         | a/A.java gen/C.java
          {A,B}.java        | a/A.java a/gen/B.java
          ?.java !B.java    | a/A.java gen/C.java
          """)
  void globsSelectAsGitignoreDoes(String patterns, String matched) throws IOException {
    write("a/A.java", "a/gen/B.java", "gen/C.java", "general/Main.java");
    List<String> globs = List.of(patterns.split(" "));
    List<String> expected = List.of(matched.split(" "));
    assertThat(names(select(".", globs, List.of()))).isEqualTo(expected);
    SourceWalker.Walk rest = select(".", List.of(), globs);
    assertThat(names(rest)).doesNotContainAnyElementsOf(expected).hasSize(4 - expected.size());
    assertThat(rest.leftOut()).isEqualTo(expected.size());
  }

  @Test
  void globsMayStartAtTheScannedDirectoryOrBeAbsolute() throws IOException {
    write("src/org/gen/A.java", "src/org/B.java");
    for (String glob : List.of("org/gen", "src/org/gen", root.resolve("src/org/gen").toString())) {
      assertThat(names(select("src", List.of(), List.of(glob)))).containsExactly("src/org/B.java");
    }
    assertThat(select("src/org", List.of("src"), List.of()).files()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[abc", "{a,b", "", "/", "!", "[z-a]"})
  void refusesABadGlob(String glob) {
    assertThatThrownBy(() -> select(".", List.of(), List.of(glob)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("'" + glob + "' is not a valid glob");
  }

  @Test
  void refusesAMissingPath() {
    assertThatThrownBy(() -> walk("gone"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("'gone' does not exist");
  }

  @Test
  void followsIgnoreFilesFromTheRepositoryDown() throws IOException {
    write("a/A.java", "a/AGen.java", "a/KeptGen.java", "a/x/B.java", "a/y/x/C.java", "a/L.java");
    text(".git/info/exclude", "L.java");
    text(".gitignore", "\uFEFF*Gen.java\r\n# comment\r\n[broken\r\n");
    text("a/.gitignore", "!KeptGen.java\n/x/  \n");
    assertThat(names(walk("a"))).containsExactly("a/A.java", "a/KeptGen.java", "a/y/x/C.java");
    assertThat(select("a", List.of(), List.of()).files()).hasSize(6);
  }

  @Test
  void ignoresNothingWhenTheIndexIsDamaged() throws IOException {
    write("gen/A.java");
    text(".gitignore", "gen");
    text(".git/index", "DIRC");
    assertThat(names(walk("."))).containsExactly("gen/A.java");
  }

  @Test
  void givesAFileTheEncodingOfItsInnermostRoot() throws IOException {
    write("A.java", "old/B.java");
    List<SourceRoot> roots =
        List.of(
            new SourceRoot(root, UTF_8),
            new SourceRoot(Path.of("old"), StandardCharsets.ISO_8859_1));
    assertThat(
            SourceWalker.walk(new SourceSelection(root, roots, List.of(), List.of(), false, false))
                .files())
        .extracting(SourceEntry::encoding)
        .containsExactly(UTF_8, StandardCharsets.ISO_8859_1);
  }

  @Test
  void namesFilesOutsideTheBaseRelativeToIt() throws IOException {
    write("here/A.java", "there/B.java");
    SourceSelection selection =
        new SourceSelection(
            root.resolve("here"), roots("../there", "./A.java"), List.of(), List.of(), false, true);
    assertThat(names(SourceWalker.walk(selection))).containsExactly("../there/B.java", "A.java");
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void listsAFileOnceHoweverItIsReached() throws IOException {
    write("tree/src/A.java", "beside/B.java", "unrelated/C.java");
    Files.createSymbolicLink(root.resolve("tree/a-link"), Path.of("src"));
    Files.createSymbolicLink(root.resolve("tree/Link.java"), Path.of("src/A.java"));
    Files.createLink(root.resolve("tree/src/Hard.java"), root.resolve("tree/src/A.java"));
    Files.createSymbolicLink(root.resolve("tree/src/loop"), Path.of(".."));
    Files.createSymbolicLink(root.resolve("tree/up"), root);
    Files.createSymbolicLink(root.resolve("tree/shared"), Path.of("../beside"));
    SourceWalker.Walk walk = walk("tree", "tree/src", "tree/src/../src/A.java");
    assertThat(names(walk)).containsExactly("tree/shared/B.java", "tree/src/A.java");
    assertThat(walk.gaps()).isEmpty();
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void namesWhatIsNoFile() throws Exception {
    write("A.java", "Folder.java/B.java");
    Files.createSymbolicLink(root.resolve("Dangling.java"), Path.of("gone"));
    Files.createSymbolicLink(root.resolve("Self.java"), Path.of("Self.java"));
    run("mkfifo", "Pipe.java");
    SourceWalker.Walk walk = walk(".");
    assertThat(names(walk)).containsExactly("A.java", "Folder.java/B.java");
    assertThat(walk.gaps())
        .extracting(Gap::file)
        .containsExactly("Dangling.java", "Pipe.java", "Self.java");
    assertThat(walk("Pipe.java").gaps().get(0).reason()).contains("not a regular file");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void readsOddNamesInTheCLocale() throws Exception {
    write("my src/#1 100%/A.java");
    run(
        "sh",
        "-c",
        "for n in 'donn\\303\\251es' 'donn\\303\\250es' 'latin\\351'; do"
            + " d=$(printf $n); mkdir $d; echo 'class A {}' > $d/A.java; done");
    assertThat(inAnotherJvm("env", "LC_ALL=C"))
        .containsExactly(
            "donnèes/A.java", "données/A.java", "latin%E9/A.java", "my src/#1 100%/A.java");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void namesWhatItMayNotRead() throws Exception {
    write("A.java", "B.java", "closed/C.java");
    for (String name : List.of("B.java", "closed")) {
      Files.setPosixFilePermissions(
          root.resolve(name), PosixFilePermissions.fromString("---------"));
    }
    // Root reads everything until it gives up the capabilities that let it.
    boolean privileged = Files.isReadable(root.resolve("B.java"));
    String[] launcher =
        privileged
            ? new String[] {"setpriv", "--bounding-set=-dac_override,-dac_read_search"}
            : new String[] {"env"};
    assumeTrue(!privileged || succeeds(launcher[0], launcher[1], "true"));
    assertThat(inAnotherJvm(launcher))
        .containsExactly(
            "closed: permission denied; make it readable or exclude it",
            "A.java",
            "B.java: permission denied; make it readable or exclude it");
  }

  /** Prints the gaps and the files of the working directory. */
  static final class Lister {
    public static void main(String[] arguments) {
      SourceWalker.Walk walk =
          SourceWalker.walk(
              new SourceSelection(Path.of(""), roots("."), List.of(), List.of(), false, true));
      walk.gaps().forEach(gap -> print(gap.file() + ": " + gap.reason()));
      for (SourceEntry entry : walk.files()) {
        try {
          print(SourceReader.read(entry).name());
        } catch (UnreadableSourceException e) {
          print(entry.name() + ": " + e.getMessage());
        }
      }
      System.out.flush();
    }

    private static void print(String line) {
      System.out.writeBytes((line + "\n").getBytes(UTF_8));
    }

    private Lister() {}
  }

  private List<String> inAnotherJvm(String... launcher) throws Exception {
    List<String> command = new ArrayList<>(List.of(launcher));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Lister.class.getName()));
    return run(command.toArray(String[]::new)).lines().toList();
  }

  private boolean succeeds(String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command).start().waitFor() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  private String run(String... command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(key -> key.startsWith("GIT_") || key.endsWith("_OPTIONS"));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private SourceWalker.Walk walk(String... paths) {
    return SourceWalker.walk(
        new SourceSelection(root, roots(paths), List.of(), List.of(), false, true));
  }

  private SourceWalker.Walk select(String path, List<String> includes, List<String> excludes) {
    return SourceWalker.walk(
        new SourceSelection(root, roots(path), includes, excludes, false, false));
  }

  private static List<SourceRoot> roots(String... paths) {
    return Stream.of(paths).map(path -> new SourceRoot(Path.of(path), null)).toList();
  }

  private static List<String> names(SourceWalker.Walk walk) {
    return walk.files().stream().map(SourceEntry::name).toList();
  }

  private void write(String... names) throws IOException {
    for (String name : names) {
      text(name, "class A {}");
    }
  }

  private void text(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }
}

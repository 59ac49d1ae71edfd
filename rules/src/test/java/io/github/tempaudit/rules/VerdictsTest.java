package io.github.tempaudit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each temp path's verdicts, as {@code exposure cleanup containment}; a question mark is undecided.
 */
class VerdictsTest {
  private static String verdicts(TempPath path) {
    return Stream.of(path.exposure(), path.cleanup(), path.containment())
        .map(
            verdict ->
                verdict.because() + (verdict.status() == Verdict.Status.UNDECIDED ? "?" : ""))
        .collect(Collectors.joining(" "));
  }

  private static Sample method(String body) {
    return new Sample(
        """
        static final String TMP = System.getProperty("java.io.tmpdir");
        static final boolean OFF = false;
        public Object f(File given, ZipEntry entry, byte[] data, lib.Api api, java.lang.reflect.Method method) throws Exception {
        """
            + body
            + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      owner-only returned no-untrusted-name | return Files.createTempFile("a", "b");
      owner-only deleted no-untrusted-name | Files.delete(Files.createTempFile("a", "b")); return null;
      owner-only moved no-untrusted-name | return Files.createTempFile("a", "b").toFile().renameTo(given);
      owner-only missing-cleanup no-untrusted-name | api.send(Files.createTempFile("a", "b")); return null;
      shared-permissions returned no-untrusted-name | return File.createTempFile("aaa", "b");
      never-written deleted no-untrusted-name | return File.createTempFile("aaa", "b").delete();
      unknown-parent? returned no-untrusted-name | return File.createTempFile("aaa", "b", given);
      predictable-name reused no-untrusted-name | Files.write(Path.of(TMP, "state"), data); return null;
      reflection? reflection? no-untrusted-name | return method.invoke(null, Files.createTempFile("a", "b"));
      predictable-name reused no-untrusted-name | Path p = Path.of(TMP, "state"); Files.write(p, data); return method.invoke(null, p);
      not-reached? not-reached? not-reached? | return OFF ? Files.createTempFile("a", "b") : null;
      owner-only missing-cleanup dir-escape | Path d = Files.createTempDirectory("a"); Files.write(d.resolve(entry.getName()), data); return d;
      owner-only some-routes? no-untrusted-name | api.put(Files.createTempFile("a", "b")); Files.delete(api.take()); return null;
      """)
  void giveTheirReasons(String expected, String body) {
    assertThat(method(body).check().paths()).map(VerdictsTest::verdicts).containsExactly(expected);
  }

  @Test
  void anEntryInATempDirectorySharesItsCleanup() {
    String make =
        "Path d = Files.createTempDirectory(\"a\"); try { Files.createTempFile(d, \"b\", \"c\"); } catch (IOException e) {} ";
    assertThat(method(make + "return d;").check().paths())
        .map(path -> path.cleanup().because())
        .containsExactly("returned", "returned");
    assertThat(method(make + "return null;").check().paths())
        .map(path -> path.cleanup().because())
        .containsExactly("missing-cleanup", "missing-cleanup");
    assertThat(
            method(
                    make
                        + "org.apache.commons.io.FileUtils.deleteDirectory(d.toFile()); return null;")
                .check()
                .paths())
        .map(path -> path.cleanup().because())
        .containsExactly("deleted", "deleted-with-parent");
  }

  @Test
  void aRowSettlesWhatUnseenCodeDoes() {
    Checker.Result result =
        method("api.send(Files.createTempFile(\"a\", \"b\")); return null;")
            .check(
                "lib.Api#send(_) keep(0)", "lib.Api#sned(_) keep(0)", "lib.Api#send(_,_) keep(0)");
    assertThat(result.paths())
        .map(VerdictsTest::verdicts)
        .containsExactly("owner-only taken-over no-untrusted-name");
    assertThat(result.unmatchedRows())
        .hasSize(2)
        .anyMatch(warning -> warning.contains("sned"))
        .anyMatch(warning -> warning.contains("send(_,_)"));
  }

  /** The call has too many implementations to follow, and one of them does this with the file. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      owner-only missing-cleanup no-untrusted-name | Files.writeString(file, "a"); |
      owner-only limit? no-untrusted-name | Files.delete(file); |
      owner-only deleted no-untrusted-name | Files.delete(file); | Files.deleteIfExists(file);
      limit? deleted no-untrusted-name | Files.copy(System.in, file, StandardCopyOption.REPLACE_EXISTING); | Files.delete(file);
      limit? deleted no-untrusted-name | Files.delete(file); Files.createFile(file); | Files.delete(file);
      limit? deleted no-untrusted-name | Files.delete(file); | Files.writeString(file, "a"); Files.delete(file);
      """)
  void aLimitDoubtsOnlyWhatTheSkippedCodeCanChange(String expected, String skipped, String after) {
    StringBuilder members =
        new StringBuilder(
            """
        interface Sink { void take(Path file) throws IOException; }
        public void f(Sink sink) throws IOException { Path file = Files.createTempFile("a", "b"); try { sink.take(file); } finally { AFTER } }
        """
                .replace("AFTER", after == null ? "" : after));
    for (int i = 0; i < 30; i++) {
      members.append(
          "static class S%d implements Sink { public void take(Path file) throws IOException { %s } }\n"
              .formatted(i, i == 17 ? skipped : ""));
    }
    Checker.Result result = new Sample(members.toString()).check();
    assertThat(result.paths()).map(VerdictsTest::verdicts).containsExactly(expected);
    assertThat(result.paths().stream().flatMap(path -> Stream.of(path.exposure(), path.cleanup())))
        .filteredOn(verdict -> verdict.status() == Verdict.Status.UNDECIDED)
        .allMatch(verdict -> verdict.place().line() == 3);
  }

  @Test
  void optionalFilesAreEachDecidedOnTheirOwn() {
    assertThat(optionalFiles(9, -1)).hasSize(9).containsOnly("deleted");
    assertThat(optionalFiles(9, 6)).containsOnlyOnce("missing-cleanup").doesNotContain("limit");
  }

  /** The cleanups of files that flags switch on. All but one are deleted under the same flag. */
  private static List<String> optionalFiles(int count, int forgotten) {
    StringBuilder flags = new StringBuilder("int unused");
    StringBuilder variables = new StringBuilder();
    StringBuilder make = new StringBuilder();
    StringBuilder drop = new StringBuilder();
    for (int i = 0; i < count; i++) {
      flags.append(", boolean on" + i);
      variables.append("File f" + i + " = null; ");
      make.append("if (on%d) f%1$d = Files.createTempFile(\"a\", \"b\").toFile();\n".formatted(i));
      drop.append(i == forgotten ? "" : "if (on%d) f%1$d.delete();\n".formatted(i));
    }
    String source = "void f(%s) throws IOException { %s try { %s } finally { %s } }";
    return new Sample(source.formatted(flags, variables, make, drop))
        .check().paths().stream().map(path -> path.cleanup().because()).toList();
  }

  @Test
  void aSkippedConstructorDoesNotCutAnObjectFromItsOwner() {
    String members =
        """
        public void f() throws IOException { try (Owner owner = open()) { owner.work(); } }
        private Owner open() throws IOException { Bag bag = new Bag(); Owner owner = new Owner(bag); bag.fill(); return owner; }
        static class Owner implements Closeable { final Bag bag;
          Owner(Bag bag) { this.bag = bag; work(); }
          void work() {}
          public void close() throws IOException { bag.empty(); } }
        static class Bag { Path file;
          void fill() throws IOException { file = Files.createTempFile("a", "b"); }
          void empty() throws IOException { Files.delete(file); } }
        """;
    assertThat(new Sample(members).check().findings()).allMatch(Finding::pedantic);
    assertThat(
            new Sample(members.replace("Files.delete(file)", "Files.size(file)")).check().paths())
        .map(path -> path.cleanup().because())
        .containsExactly("missing-cleanup");
  }

  @Test
  void aFileLostInAPrivateDirectoryLeavesOnlyItsContainmentOpen() {
    Sample sample =
        method(
            """
        Path d = Files.createTempDirectory("a");
        try { return method.invoke(null, d.resolve("page")); }
        finally { org.apache.commons.io.FileUtils.deleteDirectory(d.toFile()); }
        """);
    assertThat(sample.check().paths())
        .map(VerdictsTest::verdicts)
        .containsExactly("owner-only deleted reflection?");
  }

  @Test
  void otherUsersOfAFactoryDoNotChangeAVerdict() {
    String dropped = "public void drop() throws IOException { third(); }";
    for (int users : new int[] {0, 100}) {
      assertThat(handedUpBeside(users, dropped).paths())
          .map(path -> path.cleanup().because())
          .containsExactly("missing-cleanup");
    }
  }

  @Test
  void aFieldAtTheEndOfAChainOfFactoriesIsNotSaidToLeak() {
    String kept =
        "Path kept; public void open() throws IOException { kept = second(); } public void close() throws IOException { Files.delete(kept); }";
    assertThat(handedUpBeside(100, kept).findings()).isEmpty();
  }

  /** Code at the end of a chain of returns from a factory, which so many long methods use well. */
  private static Checker.Result handedUpBeside(int users, String end) {
    String work = "System.nanoTime(); ".repeat(1200);
    StringBuilder members =
        new StringBuilder(
            """
        Path make() throws IOException { return Files.createTempFile("a", "b"); }
        Path first() throws IOException { WORK return make(); }
        Path second() throws IOException { return first(); }
        Path third() throws IOException { return second(); }
        """
                    .replace("WORK", work)
                + end);
    for (int i = 0; i < users; i++) {
      members.append(
          "void use" + i + "() throws IOException { " + work + "Files.delete(make()); }\n");
    }
    return new Sample(members.toString()).check();
  }

  @Test
  void gettersThatDelegateToOneAnotherAreSearchedOnlySoFar() {
    StringBuilder members =
        new StringBuilder(
            """
        interface Context { Map<String, Object> values(); Context parent(); }
        public void f(Context context) throws IOException { context.values().put("k", Files.createTempFile("a", "b")); }
        """);
    for (int i = 0; i < 4; i++) {
      members.append(
          "static class C"
              + i
              + " implements Context { Context next; public Context parent() { return next.parent(); }"
              + " public Map<String, Object> values() { return next.parent().values(); } }\n");
    }
    Checker.Result result = new Sample(members.toString()).check();
    assertThat(result.gaps()).isEmpty();
    assertThat(result.paths()).hasSize(1);
  }

  @Test
  void aLeakIsSeenThroughALongChainOfSmallHelpers() {
    StringBuilder members =
        new StringBuilder(
            "public void f() throws IOException { use0(Files.createTempFile(\"a\", \"b\")); }\n");
    for (int i = 0; i < 50; i++) {
      members.append("void use%d(Path p) { use%2$d(p); use%2$d(p); }\n".formatted(i, i + 1));
    }
    assertThat(new Sample(members + "void use50(Path p) {}").check().paths())
        .map(VerdictsTest::verdicts)
        .containsExactly("owner-only missing-cleanup no-untrusted-name");
  }

  @Test
  void aCreationInCodeThatDoesNotParseIsListed() {
    assertThat(new Sample("void f() { File.createTempFile(; }").check().paths())
        .map(VerdictsTest::verdicts)
        .containsExactly("not-analysed? not-analysed? not-analysed?");
  }

  @Test
  void aDeletionDeepInARecursionIsNoLeak() {
    Sample sample =
        new Sample(
            """
            void f() throws IOException {
              r(Files.createTempFile(null, null), true, false, false, false);
            }
            private void r(Path p, boolean a, boolean b, boolean c, boolean d) throws IOException {
              if (d) { Files.delete(p); return; }
              r(p, false, a, b, c);
            }""");
    assertThat(sample.check().findings()).filteredOn(found -> !found.pedantic()).isEmpty();
    assertThat(sample.check().paths())
        .map(path -> path.cleanup().because())
        .containsExactly("limit");
  }

  @Test
  void everyReasonInTheFixturesIsInTheManual() {
    String manual = Trees.read(Path.of("..", "docs", "inventory.md"));
    assertThat(
            Trees.fixtures().stream()
                .flatMap(tree -> Trees.check(tree).paths().stream())
                .flatMap(path -> Stream.of(path.exposure(), path.cleanup(), path.containment()))
                .filter(verdict -> verdict.status() != Verdict.Status.FLAWED)
                .map(Verdict::because)
                .distinct())
        .hasSizeGreaterThan(10)
        .allMatch(because -> manual.contains("`" + because + "`"));
  }
}

package io.github.tempaudit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each reason for "safe" holds of some code, and no longer once one piece of it makes it false. */
class SafeReasonsTest {
  private static final String COMMON =
      """
      static final String TMP = System.getProperty("java.io.tmpdir");
      static boolean coin() { return System.nanoTime() % 2 == 0; }
      static Path make() throws IOException { return Files.createTempFile("a", "b"); }
      """;

  private static List<String> reasons(String members, String... rows) {
    List<TempPath> paths = new Sample(COMMON + members).check(rows).paths();
    assertThat(paths).isNotEmpty();
    // The code under test comes last, unless it takes its path from the helper.
    TempPath path = paths.get(members.contains("make()") ? 0 : paths.size() - 1);
    return Stream.of(path.exposure(), path.cleanup(), path.containment())
        .filter(verdict -> verdict.status() == Verdict.Status.SAFE)
        .map(Verdict::because)
        .toList();
  }

  private static void check(String reason, String members, String sound, String unsound) {
    assertThat(reasons(members.replace("$", sound == null ? "" : sound))).contains(reason);
    assertThat(reasons(members.replace("$", unsound == null ? "" : unsound)))
        .doesNotContain(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      owner-only | Path p = make(); $ Files.delete(p); | Files.write(p, data); | Files.copy(System.in, p, StandardCopyOption.REPLACE_EXISTING);
      private-directory | Path d = Files.createTempDirectory("a"); File.createTempFile("aaa", "b", $); | d.toFile() | d.getParent().toFile()
      not-shared | File.createTempFile("aaa", "b", $.getParentFile()); | new File("/srv/shop/ledger") | given
      owner-checked | Path p = Path.of(TMP, "state"); Files.getOwner(p$); Files.readAllBytes(p); | , LinkOption.NOFOLLOW_LINKS |
      no-posix | if ($System.getProperty("os.name").startsWith("Windows")) Files.write(File.createTempFile("aaa", "b").toPath(), data); | | !
      never-written | File f = File.createTempFile("aaa", "b"); $ f.delete(); | | api.take(f);
      unguessable | File f = new File(TMP, "a" + UUID.randomUUID()); $ | Files.readAllBytes(f.toPath()); | f.mkdirs();
      never-opened | File f = new File(TMP, "a" + UUID.randomUUID()); Files.readAllBytes(f.toPath()); $ | | api.take(f);
      deleted | Path p = make(); $ Files.delete(p); | | if (coin())
      deleted | Path d = Files.createTempDirectory("a"); try { $ } finally { d.toFile().delete(); } | | api.take(d);
      deleted | File d = Files.createTempDirectory("a").toFile(); try { $ d.list(); } finally { d.delete(); } | | new File(d, "x").createNewFile();
      deleted | Path d = Files.createTempDirectory("a"); try { Files.write(d.resolve("x"), data); } finally { for (Path p : Files.walk(d)$.toList()) p.toFile().delete(); } | .sorted(Comparator.reverseOrder()) | .sorted()
      deleted | List<Path> all = new ArrayList<>(); try { while (coin()) all.add(make()); } finally { for (Path p : all) $ p.toFile().delete(); } | | if (coin())
      deleted | Path d = Files.createTempDirectory("a"); Path p = Files.createTempFile(d, "a", "b"); $ Files.delete(p); | | if (coin())
      deleted | Path p = make(); api.later(() -> { $ p.toFile().delete(); }); | | if (coin())
      deleted-with-parent | Path d = Files.createTempDirectory("a"); try { Files.createTempFile(d, "a", "b"); } finally { $ org.apache.commons.io.FileUtils.deleteDirectory(d.toFile()); } | | if (coin())
      moved | Path p = make(); $ p.toFile().renameTo(given); | | if (coin())
      taken-over | Path p = make(); $ lib.Disk.deleteQuietly(p); | | if (coin())
      reused | Files.write(Path.of(TMP, "state"$), data); | | + System.nanoTime()
      reused | Files.write(Path.of(TMP, "state"$), data); | | + given.getName()
      reused | Path d = Files.createDirectories(Path.of(TMP, "shop")); Files.write(d.resolve("state"$), data); | | + System.nanoTime()
      no-untrusted-name | Path d = Files.createTempDirectory("a"); Files.write(d.resolve($), data); | "x" | entry.getName()
      checked | Path d = Files.createTempDirectory("a"); Path p = d.resolve(entry.getName())$; if (p.startsWith(d)) Files.write(p, data); | .normalize() |
      """)
  void inOneMethod(String reason, String body, String sound, String unsound) {
    check(
        reason,
        "public void f(File given, ZipEntry entry, byte[] data, lib.Api api) throws Exception {"
            + body
            + "}",
        sound,
        unsound);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      deleted | public void close() { $ file.delete(); } | if (file != null && file.exists()) | if (coin())
      deleted | boolean closed, keep; public void close() { if ($) return; closed = true; file.delete(); } | closed | keep
      deleted | $ void clean() { file.delete(); } | public | private
      deleted | public void close() { $ clean(); } private void clean() { file.delete(); } | | if (coin())
      deleted | public void close(lib.Api api) { try { api.stop(); } $ { file.delete(); } } | finally | catch (RuntimeException e)
      deleted | public void renew() throws IOException { file.delete(); $ } | | open();
      """)
  void inAnOwner(String reason, String members, String sound, String unsound) {
    check(
        reason,
        "private File file; public void open() throws IOException { file = make().toFile(); }"
            + members,
        sound,
        unsound);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      returned | $ public Path f() throws IOException { return make(); } | | @org.springframework.web.bind.annotation.GetMapping
      deleted | public static class Box implements Runnable { private Path p; public void run() {} public void free() { p.toFile().delete(); } } public $ f() throws IOException { Box box = new Box(); box.p = make(); return box; } | Box | Runnable
      deleted | public void f() throws IOException { drop(make(), $); } void drop(Path p, boolean really) throws IOException { if (really) Files.delete(p); } | true | coin()
      owner-only | void put(File a, Path p) throws IOException { } void put(InputStream a, Path p) throws IOException { Files.copy(a, p, StandardCopyOption.REPLACE_EXISTING); } public void f(lib.Api api) throws IOException { Path p = make(); try { put($, p); } finally { Files.delete(p); } } | new File("x") | api.any()
      unguessable | final File dir = new File(TMP, "a" + UUID.randomUUID()); public void start() { if (dir.exists()) org.apache.commons.io.FileUtils.deleteQuietly(dir); $ } public void read() throws IOException { new FileInputStream(dir); } | | dir.mkdirs();
      """)
  void acrossMembers(String reason, String members, String sound, String unsound) {
    check(reason, members, sound, unsound);
  }

  @Test
  void aRowThatDeletesItsResultStillReturnsThePath() {
    assertThat(
            reasons(
                "public void f() throws IOException { File d = lib.Dirs.legacyDir(); new File(d, \"x\").createNewFile(); }",
                "lib.Dirs#legacyDir() -> java.io.File temp delete(result) create(result,directory)"))
        .containsExactly("no-untrusted-name");
  }

  @Test
  void aUserDirectoryIsListedAsSafe() {
    assertThat(
            reasons(
                "public void f(byte[] data) throws IOException { Files.write(io.github.tempaudit.safetemp.Temp.userDir(\"shop\").resolve(\"state\"), data); }"))
        .containsExactly("private-directory", "reused", "no-untrusted-name");
  }
}

package io.github.tempaudit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A finding's words fit the code that it stands in. */
class AdviceTest {
  private static Finding only(String rule, String members) {
    List<Finding> findings =
        new Sample(members)
            .check().findings().stream().filter(finding -> finding.rule().equals(rule)).toList();
    assertThat(findings).hasSize(1);
    return findings.get(0);
  }

  private static String method(String body) {
    return "public void f(File given, ZipEntry entry, byte[] data, lib.Api api) throws IOException {"
        + " String tmp = System.getProperty(\"java.io.tmpdir\"); "
        + body
        + "}";
  }

  @Test
  void aHelperThatMayReturnARealFileIsBlamedInPlaceOfItsCaller() {
    Finding finding =
        only(
            "missing-cleanup",
            """
            private Path local(Path stored) throws IOException { if (Files.isReadable(stored)) return stored;
              return Files.createTempFile("copy", null); }
            public long size(Path stored) throws IOException { return local(stored).toFile().length(); }
            """);

    assertThat(finding.primary().span().line()).isEqualTo(3);
    assertThat(finding.advice()).contains("callers must not delete");
    assertThat(finding.related()).map(step -> step.span().line()).containsExactly(4);
  }

  @Test
  void aPathThatAMessageHelperPrintsIsLeftForTheUser() {
    Finding finding =
        only(
            "missing-cleanup",
            "static void say(String text) { System.out.println(text); }"
                + method("say(\"run: sh \" + Files.createTempFile(\"a\", null));"));

    assertThat(finding.level()).isEqualTo(Level.NOTE);
    assertThat(finding.advice()).doesNotContain("delete it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      missing-cleanup | given.renameTo(new File(tmp, "old" + System.nanoTime())); | at the next start | finally
      missing-cleanup | api.serveFrom(Files.createTempDirectory("a")); | when that service or process stops | right after
      missing-cleanup | new org.apache.poi.xssf.streaming.SXSSFWorkbook().createSheet(); | dispose() | delete it
      predictable-name | Path p = Path.of(tmp, "work"); Files.write(p, data); Files.size(p); Files.delete(p); | Files.createTempFile | later runs
      predictable-name | Files.readAllBytes(Path.of(tmp, "state")); | later runs can find it | Files.createTempFile
      dir-escape | Files.write(new File(Files.createTempDirectory("a").toFile(), entry.getName()).toPath(), data); | so `..` can | absolute
      dir-escape | String n = entry.getName(); if (!n.contains("..")) Files.write(Files.createTempDirectory("a").resolve(n), data); | so an absolute name can | `..`
      dir-escape | Path d = Path.of(tmp, "x"); Path p = d.resolve(entry.getName()).normalize(); if (p.startsWith(d)) Files.write(p, data); | so a symbolic link can | absolute
      """)
  void theWordsFit(String rule, String body, String said, String unsaid) {
    Finding finding = only(rule, method(body));

    assertThat(finding.message() + " " + finding.advice()).contains(said).doesNotContain(unsaid);
  }
}

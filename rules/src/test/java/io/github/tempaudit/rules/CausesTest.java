package io.github.tempaudit.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.source.Progress;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One cause gives one finding, from the most specific rule that is switched on. */
class CausesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          File f = File.createTempFile("abc", null); f.delete(); f.mkdir(); | recreate-race shared-permissions
          File f = new File("/tmp/lib.so"); Files.write(f.toPath(), data); System.load(f.getPath()); | untrusted-load predictable-name shared-permissions hardcoded-tmp
          Files.createTempFile(Path.of("/tmp", folder), "abc", null); | dir-escape predictable-name hardcoded-tmp
          """)
  void switchingARuleOffShowsTheNextMoreGeneralOne(String code, String mostSpecificFirst) {
    String source =
        "public class A { public void a(String folder, byte[] data) throws IOException { %s } }"
            .formatted(code);
    Set<String> rules = new HashSet<>(Trees.LEVELS.keySet());
    rules.remove("missing-cleanup");
    for (String rule : mostSpecificFirst.split(" ", -1)) {
      Checker.Options options = new Checker.Options(rules, false, List.of(), 1, false);
      Checker.Result result =
          Scratch.with(
              Map.of("A.java", Scratch.IMPORTS + source),
              UTF_8,
              tree -> Checker.check(Trees.files(tree), Trees.RULEBOOK, options, Progress.NONE));
      assertThat(Scratch.verdicts(result)).containsExactly(rule);
      rules.remove(rule);
    }
  }

  @Test
  void aLaterStepThatAddsAnotherHarmKeepsItsFinding() {
    String source =
        """
        public class A {
          public void a(javax.servlet.http.HttpServletRequest request, String name, boolean deep) {
            File directory = new File(System.getProperty("java.io.tmpdir"), name);
            File target = directory;
            if (deep) {
              target = new File(directory, request.getParameter("a"));
            }
            target.mkdirs();
          }
        }
        """;
    assertThat(Scratch.check(Map.of("A.java", Scratch.IMPORTS + source)).findings())
        .filteredOn(finding -> finding.rule().equals("dir-escape"))
        .hasSize(2);
  }
}

package io.github.tempaudit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.history.TempPath;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code FixturesTest} checks the findings on the same tree. */
class FallbacksTest {
  @Test
  void onlyThePathsOfCodeThatRunsAreListed() {
    List<TempPath> paths =
        Trees.check(Trees.TESTDATA.resolve("fallbacks")).paths().stream()
            .filter(path -> path.origin().file().name().matches("(Quiet|OtherFile).java"))
            .toList();

    assertThat(paths)
        .hasSize(6)
        .allSatisfy(
            path -> {
              assertThat(path.origin().text()).startsWith("Files.createTemp");
              assertThat(path.exposure().because()).isEqualTo("owner-only");
            });
  }
}

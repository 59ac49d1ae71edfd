package io.github.tempaudit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.history.TempPath;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code FixturesTest} checks the findings on the same tree. */
class FallbacksTest {
  @Test
  void aFallbackThatAStringNamesMayRunByReflection() {
    String members =
        """
        public Object make() throws Exception {
          try {
            return Class.forName("java.nio.file.Files");
          } catch (ClassNotFoundException missing) {
            return old();
          }
        }
        private Object old() throws Exception { return java.io.File.createTempFile("job", null); }
        public Object find() throws Exception { return getClass().getDeclaredMethod("%s"); }
        """;

    assertThat(new Sample(members.formatted("old")).check().paths()).hasSize(1);
    assertThat(new Sample(members.formatted("other")).check().paths()).isEmpty();
  }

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

package io.github.tempaudit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FixturesTest {
  @ParameterizedTest
  @MethodSource("io.github.tempaudit.rules.Trees#fixtures")
  void findingsAreTheOnesThatTheCommentsWant(Path tree) {
    assertThat(Expectations.mismatches(tree)).as("%s", tree).isEmpty();
  }
}

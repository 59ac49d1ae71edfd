package io.github.tempaudit.tasks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tempaudit.rules.BuiltIn;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ParametersTest {
  @Test
  void aWrongValueIsRefusedWithItsParameterAndWhatItTakes() {
    assertThatThrownBy(() -> Parameters.of("skip", "yes").flag("skip"))
        .hasMessageContainingAll("'skip'", "true or false");
    assertThatThrownBy(() -> Parameters.of("most", "9999999999").count("most"))
        .hasMessageContainingAll("'most'", "whole number");
    assertThatThrownBy(() -> Parameters.of("excludes", "[a").globs("excludes"))
        .hasMessageContainingAll("'excludes'", ".gitignore");
    assertThatThrownBy(() -> Parameters.of("config", "absent.toml").input("config", Path.of("")))
        .hasMessageContainingAll("'config'", "absent.toml");
    assertThatThrownBy(
            () -> Parameters.of("select", "missing-clean").rules("select", BuiltIn.rulebook()))
        .hasMessageContainingAll("'select'", "missing-cleanup");
  }

  @Test
  void aListIsSplitAtTheCommasOutsideBraces() {
    assertThat(Parameters.of("excludes", "a,\n  {b,c}/**,").globs("excludes"))
        .containsExactly("a", "{b,c}/**");
  }
}

package io.github.tempaudit.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tempaudit.rules.BuiltIn;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ParametersTest {
  @Test
  void aWrongValueIsRefusedWithItsParameterAndWhatItTakes() {
    assertThatThrownBy(() -> Parameters.flag("skip", "yes"))
        .hasMessageContainingAll("'skip'", "true or false");
    assertThatThrownBy(() -> Parameters.count("most", "9999999999"))
        .hasMessageContainingAll("'most'", "whole number");
    assertThatThrownBy(() -> Parameters.globs("excludes", List.of("[a")))
        .hasMessageContainingAll("'excludes'", ".gitignore");
    assertThatThrownBy(() -> Parameters.input("config", "absent.toml", Path.of("")))
        .hasMessageContainingAll("'config'", "absent.toml");
    assertThatThrownBy(
            () -> Parameters.rules("select", List.of("missing-clean"), BuiltIn.rulebook()))
        .hasMessageContainingAll("'select'", "missing-cleanup");
  }

  @Test
  void aListIsTheSameAsAPropertyOrAsElements() {
    assertThat(Parameters.globs("excludes", List.of("a", "{b", "c}/**")))
        .isEqualTo(Parameters.globs("excludes", List.of("a,\n  {b,c}/**,")))
        .containsExactly("a", "{b,c}/**");
  }
}

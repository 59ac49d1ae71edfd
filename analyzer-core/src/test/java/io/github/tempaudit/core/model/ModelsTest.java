package io.github.tempaudit.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tempaudit.core.source.UsageException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsTest {
  private static Models of(String... lines) {
    return Models.NONE.with("mine.toml", List.of(lines));
  }

  @Test
  void choicesInBracesMultiply() {
    assertThat(of("{a,b}.T#read{,All}(_) read(0)").rows())
        .map(row -> row.owner() + "#" + row.member())
        .containsExactly("a.T#read", "a.T#readAll", "b.T#read", "b.T#readAll");
  }

  @Test
  void aShadedOwnerIsAlsoTheTypeItself() {
    Models models = of("*.com.acme.Io#open() -> this inert", "com.acme.Io#file() -> a.F inert");
    assertThat(models.types()).containsExactly("com.acme.Io");
    assertThat(models.resultType("com.acme.Io", "open")).isEqualTo("com.acme.Io");
    assertThat(models.resultType("lib.com.acme.Io", "open")).isEqualTo("lib.com.acme.Io");
    assertThat(models.resultType("telecom.acme.Io", "open")).isNull();
    assertThat(models.resultType("com.acme.Io", "file")).isEqualTo("a.F");
    assertThat(models.resultType("lib.com.acme.Io", "file")).isNull();
  }

  @Test
  void onlyRareWordsOfRowsThatStartAPathSelectCode() {
    Models models =
        of(
            "a.Scope#dir() temp(directory)",
            "a.Util#getCacheDir() private-root",
            "a.Temp#withFile(_) temp",
            "a.Util#tmp() shared-root",
            "a.Util#createtmpfile() temp",
            "a.Util#wipeTemp(_) delete(0)");
    assertThat(models.needles()).containsExactly("Scope", "getCacheDir", "tmp", "withFile");
  }

  @Test
  void onlySomeListsHoldPatterns() {
    Models models = of("create-option MAKE.*", "replace-option OVER.*");
    assertThat(models.lists(Term.CREATE_OPTION, "MAKE_NEW")).isTrue();
    assertThat(models.lists(Term.CREATE_OPTION, "REMAKE")).isFalse();
    assertThat(models.lists(Term.REPLACE_OPTION, "OVER.*")).isTrue();
    assertThat(models.lists(Term.REPLACE_OPTION, "OVERWRITE")).isFalse();
    assertThatThrownBy(() -> of("create-option MAKE(")).isInstanceOf(UsageException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a.T#m()                 | write a model as
          a.T.m() inert           | write a model as
          a.T#{m,}() inert        | write a model as
          a.T#m() -> a.U          | write a model as
          a.T#{m,{n,o}}() inert   | write choices as
          a.T#m}{() inert         | write choices as
          a.T#m(_) wipe(0)        | unknown effect `wipe`
          a.T#m(_) delete(0,deep) | `deep` is neither a flag
          a.T#m(_) delete(0       | close the parenthesis
          a.T#m(_) delete         | say what `delete` works on
          a.T#m() guessable       | starts with a text in quotes
          a.T#m() before(a,new,'x') temp | write it as before(
          a.T#m() before(a,1.0,'x')      | write a model as
          a.T#F before(a,1.0,'x') random | only a model of a method
          a.T#m(..) fill(0)       | needs an argument that the model's parameters list
          """)
  void aMalformedRowIsRefusedWithItsRemedy(String row, String remedy) {
    assertThatThrownBy(() -> of(row))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith("mine.toml: bad model `" + row + "`")
        .hasMessageContaining(remedy);
  }
}

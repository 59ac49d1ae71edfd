package io.github.tempaudit.core.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.source.UsageException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationTest {
  private static final String FULL =
      """
      # für alle
      exclude = ["gen/**"]
      include-tests = true
      respect-gitignore = false
      encoding = "windows-1252"
      select = ["missing-cleanup", "dir-escape"]
      ignore = ["dir-escape"]
      pedantic = true
      fail-on = "error"
      fail-on-skipped = true
      baseline = "ci/accepted.json"
      shared-directories = ["/srv/spool"]
      private-directories = ['C:\\Temp\\ours']
      models = [
        "a row",
      ]

      [levels]
      missing-cleanup = "note"
      """;

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everyKeyIsReadHoweverTheFileIsSaved(String encoding) throws IOException {
    Configuration expected =
        new Configuration(
            List.of("gen/**"),
            true,
            false,
            Charset.forName("windows-1252"),
            List.of("missing-cleanup", "dir-escape"),
            List.of("dir-escape"),
            Map.of("missing-cleanup", Level.NOTE),
            true,
            FailOn.ERROR,
            true,
            directory.resolve("ci/accepted.json"),
            List.of("/srv/spool"),
            List.of("C:\\Temp\\ours"),
            List.of(new Configuration.Model("t.toml:15", "a row")));
    for (String text : List.of(FULL, "\ufeff" + FULL, "\ufeff" + FULL.replace("\n", "\r\n"))) {
      assertThat(read(text.getBytes(Charset.forName(encoding)))).isEqualTo(expected);
    }
  }

  @Test
  void anEmptyFileSetsNothing() throws IOException {
    assertThat(read(new byte[0])).isEqualTo(Configuration.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ~~excludes = []                   | t.toml:3: unknown key 'excludes'; did you mean 'exclude'?
          fail_on = "note"                  | t.toml:1: unknown key 'fail_on'; did you mean 'fail-on'?
          ~[level]                          | t.toml:2: unknown key 'level'; did you mean 'levels'?
          "a.b" = 1                         | t.toml:1: unknown key 'a.b'; use one of extend,
          select = [~"dir-escape",~"dir-e"] | t.toml:3: unknown rule 'dir-e'; did you mean 'dir-escape'?
          [levels]~cleanup = "note"         | t.toml:2: unknown rule 'cleanup'; did you mean 'missing-cleanup'?
          [levels]~dir-escape = "off"       | t.toml:2: unknown level 'off'
          [levels]~pedantic = true          | t.toml:2: 'pedantic' is not a rule; move it above
          levels = 1                        | t.toml:1: 'levels' must be a table
          exclude = "gen"                   | t.toml:1: 'exclude' must be a list of strings
          exclude = [1]                     | t.toml:1: 'exclude' must be a list of strings
          pedantic = "yes"                  | t.toml:1: 'pedantic' must be true or false
          fail-on = "all"                   | t.toml:1: unknown level 'all'
          encoding = "morse"                | t.toml:1: unknown encoding 'morse'
          shared-directories = ["spool"]    | t.toml:1: 'spool' is not an absolute path
          ~fail-on = note                   | t.toml:2: not valid TOML
          """)
  void aMistakeIsNamedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n').getBytes(UTF_8)))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void endlessNestingIsAMistakeToo() {
    assertThatThrownBy(() -> read(("exclude = " + "[".repeat(20_000)).getBytes(UTF_8)))
        .isInstanceOf(UsageException.class);
  }

  private Configuration read(byte[] content) throws IOException {
    Path file = Files.write(directory.resolve("t.toml"), content);
    return Configuration.read(file, "t.toml", List.of("missing-cleanup", "dir-escape"));
  }
}

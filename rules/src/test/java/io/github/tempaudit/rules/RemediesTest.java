package io.github.tempaudit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The model lines that an undecided verdict offers do settle it. */
class RemediesTest {
  private static List<String> rowsIn(Verdict verdict) {
    assertThat(verdict.status()).isEqualTo(Verdict.Status.UNDECIDED);
    return Pattern.compile("`(\\S+#[^`]+)`")
        .matcher(verdict.remedy())
        .results()
        .map(row -> row.group(1))
        .toList();
  }

  @Test
  void aRowStandsInForBodiesInTheScan() {
    StringBuilder members =
        new StringBuilder(
            """
            static class Store { void put(String key, Path file) throws IOException {} }
            public void f(Store store) throws IOException { store.put("k", Files.createTempFile("a", "b")); }
            """);
    for (int i = 0; i < 30; i++) {
      members.append(
          "static class S%d extends Store { void put(String key, Path file) throws IOException { Files.delete(file); } }"
              .formatted(i));
    }
    Sample sample = new Sample(members.toString());
    Verdict open = sample.check().paths().get(0).cleanup();

    assertThat(open.remedy()).startsWith("can `Store.put` delete its second argument?");
    assertThat(rowsIn(open))
        .map(row -> sample.check(row).paths().get(0).cleanup().because())
        .containsExactly("missing-cleanup", "taken-over");
  }

  @Test
  void aLiteralThatGoesToUnseenCodeIsListedUntilARowSettlesIt() {
    Sample sample =
        new Sample("public void f(lib.Settings all) { all.option(\"dir\", \"/tmp/shop\"); }");
    List<TempPath> paths = sample.check().paths();

    assertThat(paths).hasSize(1);
    assertThat(sample.check().findings()).isEmpty();
    assertThat(rowsIn(paths.get(0).exposure()))
        .map(
            row ->
                sample.check(row).paths().stream().map(path -> path.exposure().because()).toList())
        .containsExactly(List.of(), List.of("predictable-name"));
  }

  @Test
  void aWordThatMayNameASettingIsListedOnceHoweverFarItGoes() {
    StringBuilder members =
        new StringBuilder(
            """
            interface Sink { void take(String name) throws IOException; }
            public void f(Sink one, Sink other) throws IOException { String name = "TEMP";
              one.take(name);
              other.take(name); }
            """);
    for (int i = 0; i < 50; i++) {
      members.append(
          "static class S%d implements Sink { public void take(String name) {} }".formatted(i));
    }

    assertThat(new Sample(members.toString()).check().paths())
        .map(path -> path.origin().line())
        .containsExactly(3);
  }
}

package io.github.tempaudit.cli;

import static io.github.tempaudit.cli.Repository.READABLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Verdicts, through {@code inventory} and {@code check}. */
@DisabledOnOs(OS.WINDOWS)
class InventoryIT {
  private static final String SAFE =
      """
      Path p = Files.createTempFile("abc", null);
      try { Files.write(p, data); } finally { Files.delete(p); }""";
  private static final String UNDECIDED =
      """
      void run(java.lang.reflect.Method method) throws Exception {
      Path p = Files.createTempFile("abc", null);
      method.invoke(null, p);
      }""";

  @TempDir Path directory;
  private Repository repository;
  private Shell shell;

  @BeforeEach
  void writeOneOfEach() throws Exception {
    repository = new Repository(directory.resolve("work"));
    shell = repository.shell;
    repository.method("Flawed.java", READABLE);
    repository.method("Safe.java", SAFE);
    repository.type("Undecided.java", UNDECIDED);
  }

  @Test
  void everyPathIsListedWhateverTheBaselineAccepts() throws Exception {
    shell.output("tempaudit baseline");
    Run text = shell.run("tempaudit inventory");
    assertThat(text.exit()).isZero();
    assertThat(text.out())
        .contains("flawed[shared-permissions]", "safe[deleted]", "undecided[reflection]");
    assertThat(text.err()).contains("3 temp paths: 1 safe, 1 flawed, 1 undecided.");
    assertThat(listed("")).containsExactly("Flawed.java", "Safe.java", "Undecided.java");
    assertThat(listed("--undecided")).containsExactly("Undecided.java");
    assertThat(listed("Safe.java")).containsExactly("Safe.java");

    assertThat(shell.output("tempaudit inventory --format html -o out/page.html")).isEmpty();
    assertThat(repository.root.resolve("out/page.html")).content().contains("Undecided.java");
  }

  @Test
  void aRuleThatIsOffForAPathDoesNotMakeItSafe() throws Exception {
    repository.write(
        "tempaudit.toml",
        "[[overrides]]\npaths = ['Flawed.java']\nignore = ['shared-permissions']");
    assertThat(repository.check("").exit()).isZero();
    assertThat(shell.output("tempaudit inventory")).contains("flawed[shared-permissions]");
  }

  @Test
  void checkCountsThemInItsSummaryAndReports() throws Exception {
    Run run = shell.run("tempaudit check --format json");
    assertThat(run.err())
        .contains("3 temp paths: 1 safe, 1 flawed, 1 undecided (tempaudit inventory --undecided).");
    assertThat(json(run.out()).getAsJsonObject("pathCounts").get("total").getAsInt()).isEqualTo(3);
    assertThat(shell.run("tempaudit check --format sarif").out()).contains("\"undecided\": 1");
  }

  @Test
  void anUndecidedVerdictFailsOnRequestUnlessItIsSuppressed() throws Exception {
    assertThat(repository.check("--fail-on none").exit()).isZero();
    Run asked = repository.check("--fail-on none --fail-on-undecided --quiet");
    assertThat(asked.exit()).isEqualTo(1);
    assertThat(asked.err()).startsWith("error: Undecided.java:3:").hasLineCount(1);

    repository.write("tempaudit.toml", "fail-on = 'none'\nfail-on-undecided = true");
    assertThat(repository.check("").exit()).isEqualTo(1);
    assertThat(repository.check("--no-fail-on-undecided").exit()).isZero();

    repository.edit(
        "Undecided.java", "Path p", "// tempaudit:ignore undecided it is moved\nPath p");
    assertThat(repository.check("").exit()).isZero();
    assertThat(shell.output("tempaudit inventory --undecided"))
        .contains("(suppressed in the source)");
  }

  @Test
  void sinceLooksOnlyAtVerdictsThatAreNewOrWorse() throws Exception {
    repository.commit();
    assertThat(repository.check("--since HEAD --fail-on-undecided").exit()).isZero();
    assertThat(listed("--since HEAD")).isEmpty();
    repository.type("Added.java", UNDECIDED);
    Run added = repository.check("--since HEAD --fail-on-undecided");
    assertThat(added.exit()).isEqualTo(1);
    assertThat(added.err()).contains("error: Added.java:3:").doesNotContain("Undecided.java");
    assertThat(listed("--since HEAD")).containsExactly("Added.java");
  }

  @Test
  void aModelRowThatMatchesNoCallGetsAWarning() throws Exception {
    repository.method("User.java", "com.acme.Bin.drop(Files.createTempFile(\"abc\", null));");
    repository.write(
        "tempaudit.toml",
        "models = [\n'com.acme.Bin#drop(_) delete(0)',\n'com.acme.Bin#dorp(_) delete(0)']");
    for (String command : List.of("check --fail-on none", "inventory")) {
      Run run = shell.run("tempaudit " + command + " --quiet");
      assertThat(run.exit()).isZero();
      assertThat(run.err())
          .startsWith("warning: tempaudit.toml:3")
          .contains("dorp")
          .hasLineCount(1);
    }
  }

  @Test
  void debugPrintsOneMethodAndIsHidden() throws Exception {
    assertThat(shell.output("tempaudit debug Safe.java Safe.run")).contains("createTempFile");
    for (String wrong : List.of("Safe.java walk", ". run")) {
      Run run = shell.run("tempaudit debug " + wrong);
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).startsWith("error: ").doesNotContain("internal").hasLineCount(1);
    }
    assertThat(shell.output("tempaudit --help")).doesNotContain("debug");
    assertThat(shell.run("tempaudit zzz").err()).contains("inventory").doesNotContain("debug");
  }

  private List<String> listed(String arguments) throws Exception {
    return json(shell.output("tempaudit inventory --format json " + arguments))
        .getAsJsonArray("paths")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .map(path -> path.get("file").getAsString())
        .toList();
  }

  private static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }
}

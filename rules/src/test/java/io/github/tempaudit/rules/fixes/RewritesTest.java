package io.github.tempaudit.rules.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.FixResult;
import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.ScanResult;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Dialect;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.fix.Revision;
import io.github.tempaudit.rules.BuiltIn;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every fix compiles, mends its finding, adds none, and leaves the program's result and files the
 * same, whichever I/O call fails.
 */
@DisabledOnOs(OS.WINDOWS)
class RewritesTest {
  @TempDir Path directory;

  @TestFactory
  Stream<DynamicTest> ownerOnly() throws Exception {
    return tests("owner-only.txt", Dialect.DEFAULT);
  }

  @TestFactory
  Stream<DynamicTest> directoriesAndNames() throws Exception {
    return tests("directories.txt", Dialect.DEFAULT);
  }

  @TestFactory
  Stream<DynamicTest> cleanup() throws Exception {
    return tests("cleanup.txt", Dialect.DEFAULT);
  }

  @TestFactory
  Stream<DynamicTest> noHarm() throws Exception {
    return tests("no-harm.txt", Dialect.DEFAULT);
  }

  @TestFactory
  Stream<DynamicTest> safeOnlyByProof() throws Exception {
    return tests("proofs.txt", Dialect.DEFAULT);
  }

  @TestFactory
  Stream<DynamicTest> asAPersonWouldWriteThem() throws Exception {
    return tests("tidy.txt", Dialect.DEFAULT);
  }

  @TestFactory
  Stream<DynamicTest> withSafeTempOnJava17() throws Exception {
    return tests("safe-temp.txt", new Dialect(17, Set.of(Rewrites.SAFE_TEMP)));
  }

  private Stream<DynamicTest> tests(String file, Dialect dialect) throws Exception {
    List<Case> cases = Case.read(file);
    Path sources = Files.createDirectory(directory.resolve("cases"));
    Files.writeString(sources.resolve("Probe.java"), Case.resource("Probe.java.txt"));
    for (Case one : cases) {
      Files.writeString(sources.resolve(one.file()), one.source());
    }
    ScanRequest request =
        ScanRequest.builder(BuiltIn.rulebook(), sources)
            .rewrites(Rewrites::all)
            .dialects(path -> dialect)
            .build();
    Programs original =
        new Programs(sources, cases, dialect.release(), directory.resolve("before"));
    var before = original.run();
    var failingBefore = original.runWithFaults();
    FixResult first = TempAudit.fix(request, true);
    assertThat(first.write()).isEmpty();
    Programs mended = new Programs(sources, cases, dialect.release(), directory.resolve("after"));
    var after = mended.run();
    var failingAfter = mended.runWithFaults();
    FixResult second = TempAudit.fix(request, true);
    assertThat(second.revisions()).extracting(Revision::name).as("a second run").isEmpty();
    assertThat(first.before().warnings()).isEmpty();
    assertThat(first.notices()).as("fixes that were offered and then withheld").isEmpty();

    return cases.stream()
        .map(
            one ->
                DynamicTest.dynamicTest(
                    one.name(),
                    () -> {
                      String fixed = Files.readString(sources.resolve(one.file()));
                      checkOffer(one, first.before());
                      assertThat(
                              failingBefore
                                  .get(one.name())
                                  .harmDoneBy(failingAfter.get(one.name())))
                          .as(fixed)
                          .isEmpty();
                      if (one.verdict().endsWith("safe")) {
                        checkSource(one, fixed, first.before(), second.before());
                        checkBehaviour(one, before.get(one.name()), after.get(one.name()));
                      }
                    }));
  }

  private static void checkOffer(Case one, ScanResult scan) {
    List<Finding> findings =
        findings(one, scan).filter(it -> it.rule().equals(one.rule())).toList();
    if (one.verdict().equals("kept")) {
      assertThat(findings).as(one.name()).noneMatch(scan.report().fixes()::containsKey);
      return;
    }
    assertThat(findings).as("%s has its flaw", one.name()).isNotEmpty();
    for (Finding finding : findings) {
      Fix fix = scan.report().fixes().get(finding);
      String verdict = fix == null ? "none" : fix.isSafe() ? "safe" : "unsafe " + fix.risk();
      assertThat(verdict).as(one.name()).startsWith(one.verdict()).contains(one.reason());
    }
  }

  private static void checkSource(Case one, String fixed, ScanResult before, ScanResult after) {
    assertThat(findings(one, after).map(Finding::rule))
        .as(fixed)
        .doesNotContain(one.rule())
        .isSubsetOf(findings(one, before).map(Finding::rule).toList());
    one.has().forEach(text -> assertThat(fixed).containsIgnoringWhitespaces(text));
    one.lacks().forEach(text -> assertThat(fixed).doesNotContain(text));
    assertThat(fixed).as("two empty lines").doesNotContainPattern("; *\n *\n *\n +\\S");
  }

  private static void checkBehaviour(
      Case one, Programs.Behaviour before, Programs.Behaviour after) {
    assertThat(before.result()).as(one.name()).doesNotContain("threw java.lang.");
    assertThat(after.result()).as(one.name()).isEqualTo(before.result());
    assertThat(after.modes()).as(one.name()).matches("(rw[x-]------ ?)*");
    assertThat(after.left()).as("entries that %s leaves", one.name()).isZero();
  }

  private static Stream<Finding> findings(Case one, ScanResult scan) {
    return scan.report().findings().stream()
        .filter(it -> it.primary().span().file().name().equals(one.file()));
  }
}

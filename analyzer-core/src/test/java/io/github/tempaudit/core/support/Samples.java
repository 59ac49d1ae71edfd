package io.github.tempaudit.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.List;
import java.util.regex.Pattern;

/** Findings made by pointing at text, for the stages after the analysis. */
public final class Samples {
  private Samples() {}

  /** The first occurrence of some code. */
  public static Step step(SourceFile file, String code, String label) {
    int start = file.text().indexOf(code);
    assertThat(start).as(code).isNotNegative();
    return new Step(new Span(file, start, start + code.length()), label);
  }

  /** A finding whose primary step is the last. */
  public static Finding finding(String rule, Level level, String message, Step... trace) {
    return new Finding(
        rule, level, false, message, trace[trace.length - 1], List.of(trace), "do it safely");
  }

  /** A finding of the rule {@code leak} at each call of a method named {@code flaw}. */
  public static List<Finding> flaws(SourceFile file) {
    return Pattern.compile("flaw\\s*\\([^)]*\\)")
        .matcher(file.text())
        .results()
        .map(call -> new Step(new Span(file, call.start(), call.end()), "here"))
        .map(step -> finding("leak", Level.WARNING, "it leaks", step))
        .toList();
  }

  public static List<Integer> lines(List<Finding> findings) {
    return findings.stream().map(finding -> finding.primary().span().line()).toList();
  }
}

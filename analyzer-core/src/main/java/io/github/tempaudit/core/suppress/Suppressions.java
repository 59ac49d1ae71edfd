package io.github.tempaudit.core.suppress;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Lexemes;
import io.github.tempaudit.core.support.Notice;
import io.github.tempaudit.core.support.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * What the comments and annotations of a set of files make of the findings.
 *
 * @param remaining the findings that nothing suppresses, in their order
 * @param notices the suppressions that name no known rule, lack a reason, or are of no use
 * @param causes for each suppressed finding
 */
public record Suppressions(
    List<Finding> remaining,
    List<Finding> suppressed,
    List<Notice> notices,
    Map<Finding, Cause> causes) {
  public Suppressions(List<Finding> remaining, List<Finding> suppressed, List<Notice> notices) {
    this(remaining, suppressed, notices, Map.of());
  }

  /** The comment or annotation that suppresses a finding; its reason may be empty. */
  public record Cause(Span at, String reason) {}

  /** Which suppressions count. */
  public enum Policy {
    ALL,
    /** Annotations, and the comments that give a reason. */
    WITH_REASON,
    NONE
  }

  /** What a suppression names in place of a rule to accept a temp path's undecided verdicts. */
  public static final String UNDECIDED = "undecided";

  /** Whether a file may hold a suppression. */
  public static boolean mayOccurIn(SourceFile file) {
    return file.text().contains("tempaudit:");
  }

  /**
   * Applies the suppressions in some files.
   *
   * @param shouldBeUsed whether to report that a file's suppression of a rule suppresses nothing
   */
  public static Suppressions apply(
      List<Finding> findings,
      Collection<SourceFile> files,
      Set<String> knownRules,
      BiPredicate<SourceFile, String> shouldBeUsed) {
    return apply(findings, files, knownRules, shouldBeUsed, Policy.ALL);
  }

  /** The same, with only the suppressions that a policy lets count. */
  public static Suppressions apply(
      List<Finding> findings,
      Collection<SourceFile> files,
      Set<String> knownRules,
      BiPredicate<SourceFile, String> shouldBeUsed,
      Policy policy) {
    if (policy == Policy.NONE) {
      return new Suppressions(findings, List.of(), List.of());
    }
    Map<SourceFile, List<Finding>> byFile = new HashMap<>();
    files.forEach(file -> byFile.put(file, new ArrayList<>()));
    for (Finding finding : findings) {
      byFile.computeIfAbsent(finding.primary().span().file(), f -> new ArrayList<>()).add(finding);
    }
    Map<SourceFile, List<Finding>> passing = new HashMap<>();
    for (Finding finding : findings) {
      finding
          .places()
          .map(Span::file)
          .distinct()
          .forEach(file -> passing.computeIfAbsent(file, f -> new ArrayList<>()).add(finding));
    }
    Map<Finding, Cause> covered = new HashMap<>();
    List<Notice> notices = new ArrayList<>();
    byFile.forEach(
        (file, inFile) -> {
          for (Directive directive : directives(file, knownRules)) {
            List<Finding> matches = inFile.stream().filter(directive::covers).toList();
            if (matches.isEmpty()) {
              matches = moved(directive, passing.getOrDefault(file, List.of()));
            }
            if (policy == Policy.WITH_REASON
                && "".equals(directive.reason())
                && !matches.isEmpty()) {
              notices.add(withoutReason(directive));
              continue;
            }
            Cause cause =
                new Cause(directive.at(), Objects.requireNonNullElse(directive.reason(), ""));
            matches.forEach(finding -> covered.merge(finding, cause, Suppressions::better));
            if (!knownRules.contains(directive.rule()) && !directive.rule().equals(UNDECIDED)) {
              notices.add(unknown(directive, knownRules));
            } else if (matches.isEmpty() && shouldBeUsed.test(file, directive.rule())) {
              notices.add(unused(directive));
            }
          }
        });
    notices.sort(Comparator.comparing(notice -> Objects.requireNonNull(notice.at())));
    return new Suppressions(
        findings.stream().filter(finding -> !covered.containsKey(finding)).toList(),
        findings.stream().filter(covered::containsKey).toList(),
        List.copyOf(notices),
        Map.copyOf(covered));
  }

  /** Of two that cover one finding, the one with a reason, or else the earlier. */
  private static Cause better(Cause one, Cause other) {
    return Stream.of(one, other)
        .min(Comparator.comparing((Cause it) -> it.reason().isEmpty()).thenComparing(Cause::at))
        .orElseThrow();
  }

  /**
   * A later version may report a flaw at another step of its trace, and the suppression must still
   * hold. On a step that several findings share, it cannot be told which one was meant.
   */
  private static List<Finding> moved(Directive directive, List<Finding> findings) {
    List<Finding> through = findings.stream().filter(directive::coversAStepOf).toList();
    return through.size() == 1 ? through : List.of();
  }

  private static List<Directive> directives(SourceFile file, Set<String> knownRules) {
    if (!mayOccurIn(file)) {
      return List.of();
    }
    Lexemes lexemes = Lexemes.of(file);
    List<Directive> directives = new ArrayList<>(IgnoreComments.in(lexemes, knownRules));
    directives.addAll(SuppressAnnotations.in(lexemes));
    return directives;
  }

  private static Notice unknown(Directive directive, Set<String> knownRules) {
    return new Notice(
        directive.at(),
        directive.rule().isEmpty()
            ? "this suppression names no rule and does nothing; add the rule's id"
            : "suppression of " + Wording.unknown("rule", directive.rule(), knownRules));
  }

  private static Notice withoutReason(Directive directive) {
    return new Notice(
        directive.at(),
        "this suppression gives no reason, so require-reason ignores it; write one after the rule");
  }

  private static Notice unused(Directive directive) {
    return new Notice(
        directive.at(),
        "unused suppression: there is no " + directive.rule() + " finding here; remove it");
  }
}

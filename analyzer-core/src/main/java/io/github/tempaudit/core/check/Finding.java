package io.github.tempaudit.core.check;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.List;
import java.util.stream.Stream;

/**
 * One flaw.
 *
 * @param rule the rule's id
 * @param pedantic whether it rests on a guess about unseen code, and is hidden by default
 * @param message what is wrong and what another user can do; stands alone
 * @param primary where to fix it; always one of the steps of {@code trace}
 * @param trace from where the path came to where it went wrong, possibly across files
 * @param advice what to change
 * @param related the other effects of the same cause, which a fix at {@code primary} removes too
 */
public record Finding(
    String rule,
    Level level,
    boolean pedantic,
    String message,
    Step primary,
    List<Step> trace,
    String advice,
    List<Step> related) {

  /** A finding whose cause has no other effects. */
  public Finding(
      String rule,
      Level level,
      boolean pedantic,
      String message,
      Step primary,
      List<Step> trace,
      String advice) {
    this(rule, level, pedantic, message, primary, trace, advice, List.of());
  }

  /** Every place that it names: where to fix it, its trace, and its other effects. */
  public Stream<Span> places() {
    return Stream.of(List.of(primary), trace, related)
        .flatMap(List::stream)
        .map(Step::span)
        .distinct();
  }

  /** The same finding at another level. */
  public Finding withLevel(Level other) {
    return new Finding(rule, other, pedantic, message, primary, trace, advice, related);
  }

  /** The same finding with these as the other effects of its cause. */
  public Finding withRelated(List<Step> effects) {
    return new Finding(
        rule, level, pedantic, message, primary, trace, advice, List.copyOf(effects));
  }
}

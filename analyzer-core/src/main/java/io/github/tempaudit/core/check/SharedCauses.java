package io.github.tempaudit.core.check;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Merges the findings that one edit fixes: those that come from one setting whose default is a
 * shared directory, or from one helper's deletion at exit.
 */
final class SharedCauses {
  private record Cause(String rule, Step step, boolean isDefault) {}

  private SharedCauses() {}

  static List<Finding> merge(List<RawFinding> raw) {
    List<Finding> findings = new ArrayList<>();
    Map<Cause, List<Finding>> effects = new LinkedHashMap<>();
    for (RawFinding one : raw) {
      Step cause = one.finding().pedantic() ? null : causeOf(one);
      (cause == null
              ? findings
              : effects.computeIfAbsent(
                  new Cause(one.finding().rule(), cause, mustBeFixedAtDefault(one)),
                  key -> new ArrayList<>()))
          .add(one.finding());
    }
    effects.forEach(
        (cause, all) ->
            findings.add(
                all.size() == 1 && !cause.isDefault() ? all.get(0) : merged(cause.step(), all)));
    return findings;
  }

  /**
   * Whether a name that is not known is joined to a default directory. The name cannot be changed
   * at the join, so the default must be.
   */
  private static boolean mustBeFixedAtDefault(RawFinding one) {
    return one.events().stream()
            .anyMatch(
                event ->
                    event.path().defaultAt() != null
                        && event.path().naming() == PathFacts.Naming.UNKNOWN)
        && one.events().stream().noneMatch(event -> event.action() instanceof Action.Loaded);
  }

  private static @Nullable Step causeOf(RawFinding one) {
    for (Event event : one.events()) {
      Span setting = event.path().defaultAt();
      if (event.action() instanceof Action.LeftUntilExit
          && event.trace().equals(one.finding().trace())) {
        return event.trace().get(event.trace().size() - 1);
      }
      // A known name in the same file as the default is reported where it is chosen.
      if (setting != null
          && one.rule().concern() == Concern.EXPOSURE
          && event.path().canBePlanted()
          && (!setting.file().equals(one.finding().primary().span().file())
              || (mustBeFixedAtDefault(one)
                  && !setting.contains(one.finding().primary().span())
                  && !one.finding().primary().span().contains(setting)))) {
        return new Step(setting, "defaults to the shared temp directory");
      }
    }
    return null;
  }

  private static Finding merged(Step cause, List<Finding> effects) {
    Finding worst =
        effects.stream()
            .reduce((kept, next) -> isBetterToShow(next, kept) ? next : kept)
            .orElseThrow();
    Step primary =
        worst.trace().stream()
            .filter(step -> step.span().equals(cause.span()))
            .findFirst()
            .orElse(cause);
    List<Step> trace =
        worst.trace().contains(primary)
            ? worst.trace()
            : Stream.concat(Stream.of(primary), worst.trace().stream()).toList();
    List<Step> related =
        effects.stream()
            .map(Finding::primary)
            .filter(step -> !step.span().equals(primary.span()))
            .distinct()
            .toList();
    return new Finding(
        worst.rule(),
        worst.level(),
        false,
        worst.message(),
        primary,
        trace,
        worst.advice(),
        related);
  }

  /**
   * Prefers the higher level. At one level, prefers the finding that lies on the other's trace,
   * since the other follows from it.
   */
  private static boolean isBetterToShow(Finding one, Finding other) {
    return one.level() != other.level()
        ? one.level().isAtLeast(other.level())
        : other.trace().contains(one.primary()) && !one.trace().contains(other.primary());
  }
}

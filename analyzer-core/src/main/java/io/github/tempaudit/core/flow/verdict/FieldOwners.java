package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.flow.effect.EffectAnalysis;
import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Action.Leaked.Leak;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What all the members do with the entries in each field, and what that makes of an event. A field
 * takes over the duty to delete only if a method that its holder can call always deletes the entry.
 */
final class FieldOwners {
  private final Program program;
  private final EffectAnalysis effects;

  /** For each field, how each member handles its entries. */
  private final Map<ProjectField, Map<Member, Set<Handling>>> handled = new HashMap<>();

  private final Map<ProjectField, Set<Span>> filled = new HashMap<>();
  private final Set<Span> removed = new HashSet<>();

  /**
   * The fields whose entries no member deletes. The leak is reported for the field, not for its
   * users.
   */
  private final Set<ProjectField> neverDeleted = new HashSet<>();

  /** The skipped members are those that a limit kept some caller from following. */
  FieldOwners(
      Program program, EffectAnalysis effects, List<RootReport> reports, Set<Member> skipped) {
    this.program = program;
    this.effects = effects;
    for (RootReport report : reports) {
      removed.addAll(report.removed);
      report.handled.forEach((field, ways) -> waysOf(field, report.root).addAll(ways));
      if (skipped.contains(report.root)) {
        report.removesForCallers.forEach(
            field -> waysOf(field, report.root).add(Handling.REMOVED_SOMETIMES));
      }
      report.filled.forEach(
          (field, made) -> filled.computeIfAbsent(field, key -> new HashSet<>()).addAll(made));
    }
    for (RootReport report : reports) {
      for (Observation observation : report.observations.values()) {
        if (observation.event().action() instanceof Action.Leaked leaked
            && leaked.leak() == Leak.KEPT_IN_FIELD
            && Collections.disjoint(
                ways(observation.holders(), null),
                EnumSet.of(
                    Handling.REMOVED, Handling.REMOVED_AT_EXIT, Handling.REMOVED_SOMETIMES))) {
          neverDeleted.addAll(observation.holders());
        }
      }
    }
  }

  private Set<Handling> waysOf(ProjectField field, Member member) {
    return handled
        .computeIfAbsent(field, key -> new HashMap<>())
        .computeIfAbsent(member, key -> EnumSet.noneOf(Handling.class));
  }

  /**
   * An action of this root, revised by what all members do with the fields that hold its entry;
   * null if the event is dropped.
   */
  @Nullable Action settle(Action action, List<ProjectField> holders, Member root) {
    if (holders.isEmpty()) {
      return action;
    } else if (action instanceof Action.Leaked leaked) {
      return settle(leaked, holders, root);
    }
    if (action instanceof Action.LeftUntilExit left) {
      return new Action.LeftUntilExit(
          left.repeats(), left.deletedSooner() || ways(holders, null).contains(Handling.REMOVED));
    }
    return action instanceof Action.HandedOn handed
        ? new Action.HandedOn(
            handed.returned(),
            ways(holders, handed.returned() ? root : null).stream().anyMatch(Handling::isRemoval))
        : action;
  }

  private @Nullable Action settle(Action.Leaked leaked, List<ProjectField> holders, Member root) {
    boolean isDropped =
        switch (leaked.leak()) {
          case KEPT_IN_FIELD, KEPT_IN_RESULT -> false;
          case NOT_EMPTY -> ways(holders, null).contains(Handling.REMOVED);
          case TEARDOWN_SKIPPED -> removers(holders).anyMatch(other -> mayRunAfter(other, root));
          default -> !Collections.disjoint(neverDeleted, holders);
        };
    if (leaked.leak() != Leak.KEPT_IN_FIELD && leaked.leak() != Leak.KEPT_IN_RESULT) {
      return isDropped ? null : leaked;
    }
    boolean inResult = leaked.leak() == Leak.KEPT_IN_RESULT;
    Set<Handling> ways = ways(holders, inResult ? root : null);
    if (Handling.isWholeRemoval(ways)) {
      return null;
    } else if (ways.contains(Handling.REMOVED_IF_EMPTY)
        && holders.stream().noneMatch(this::staysFilled)) {
      return null;
    } else if (ways.contains(Handling.REMOVED_SOMETIMES)) {
      return new Action.Leaked(Leak.KEPT_BY_OWNER, leaked.directory(), false);
    } else if (ways.contains(Handling.REMOVED_IF_EMPTY)) {
      return new Action.Leaked(Leak.NOT_EMPTY, true, true);
    } else if (inResult
        && (ways.contains(Handling.EXPOSED) || !holders.stream().allMatch(Member::isPrivate))) {
      return null;
    }
    return new Action.Leaked(
        leaked.leak(), leaked.directory(), leaked.certain() && !ways.contains(Handling.LOST));
  }

  private boolean staysFilled(ProjectField holder) {
    return !removed.containsAll(filled.getOrDefault(holder, Set.of()));
  }

  /**
   * How the entries in these fields are handled.
   *
   * @param factory the method that returns the holder, if any; a deletion then counts in full only
   *     in a method that can be called on its result
   */
  private Set<Handling> ways(List<ProjectField> holders, @Nullable Member factory) {
    Set<Handling> all = EnumSet.noneOf(Handling.class);
    for (ProjectField holder : holders) {
      handled
          .getOrDefault(holder, Map.of())
          .forEach(
              (member, ways) -> {
                for (Handling way : ways) {
                  if (factory == null
                      || way == Handling.LOST
                      || isCallableOnResult(member, factory)) {
                    all.add(way);
                  } else if (!effects.users(member).equals(Optional.of(List.of()))) {
                    all.add(way == Handling.EXPOSED ? way : Handling.REMOVED_SOMETIMES);
                  }
                }
              });
    }
    return all;
  }

  private Stream<Member> removers(List<ProjectField> holders) {
    return holders.stream()
        .flatMap(holder -> handled.getOrDefault(holder, Map.of()).entrySet().stream())
        .filter(user -> user.getValue().stream().anyMatch(way -> way != Handling.EXPOSED))
        .map(Map.Entry::getKey);
  }

  /** Whether those who get a factory's result can call a method, or a framework does. */
  private boolean isCallableOnResult(Member remover, Member factory) {
    if (!(remover instanceof ProjectMethod method)
        || !(factory instanceof ProjectMethod maker)
        || !method.parameters().isEmpty()
        || method.isStatic()
        || isCalledByFramework(method)) {
      return true;
    }
    Type held = maker.signature().returns();
    Hierarchy hierarchy = program.hierarchy();
    return !held.arguments().isEmpty()
        || held.dimensions() > 0
        || !hierarchy.isFullyKnown(held)
        || hierarchy.method(held, method.name(), List.of()).signature() != null;
  }

  /** Whether a method can still delete an entry once that member has failed. */
  private boolean mayRunAfter(Member remover, Member failed) {
    return remover != failed
        && (isCalledByFramework(remover)
            || program.models().lists(Term.CLOSING_METHOD, remover.name())
            || !effects.users(remover).equals(Optional.of(List.of(failed))));
  }

  private static boolean isCalledByFramework(Member member) {
    return member.modifiers().annotations().stream()
        .anyMatch(mark -> !mark.name().equals("Override"));
  }
}

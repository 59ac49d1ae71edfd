package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Thins out the ways a call can end. What the callee did has been observed by then, so of the ways
 * that look alike to the caller one is enough.
 */
final class Alternatives {
  /** Up to this many are all kept. */
  private static final int FEW = 2;

  private Alternatives() {}

  static List<Call> distinct(World before, List<Call> routes) {
    if (routes.size() <= FEW) {
      return routes;
    }
    Set<List<Object>> seen = new HashSet<>();
    boolean anyShared = routes.stream().anyMatch(route -> lends(route, PathFacts.Place.SHARED));
    return routes.stream()
        .filter(
            route ->
                !(anyShared && lends(route, PathFacts.Place.UNKNOWN))
                    && seen.add(looks(before, route)))
        .toList();
  }

  /** Whether the result is another owner's entry in such a place. A shared one shows every flaw. */
  private static boolean lends(Call route, PathFacts.Place place) {
    Text result = Text.from(route.result());
    Entry entry = route.hasThrown() ? null : route.world().entry(result.path());
    return entry != null
        && entry.born() == null
        && Location.of(result, route.world()).facts().place() == place;
  }

  /** Leaves out the ways, such as a failed delete, that only end a duty for being too unlikely. */
  static List<Outcome> likely(World before, List<Outcome> outcomes) {
    List<Outcome> likely = outcomes.stream().filter(outcome -> !isMoot(before, outcome)).toList();
    return likely.stream().anyMatch(outcome -> outcome.thrown() == null) ? likely : outcomes;
  }

  private static boolean isMoot(World before, Outcome outcome) {
    World after = outcome.world();
    return outcome.thrown() == null
        && outcome.value().equals(Text.UNKNOWN)
        && after.posix() == before.posix()
        && after.entries().keySet().equals(before.entries().keySet())
        && before.entries().entrySet().stream()
            .anyMatch(
                entry ->
                    entry.getValue().isOwed()
                        && Objects.requireNonNull(after.entry(entry.getKey())).duty()
                            == Entry.Duty.NONE);
  }

  private static List<Object> looks(World before, Call route) {
    World world = route.world();
    List<Object> looks = new ArrayList<>(List.of(world.posix(), world.facts()));
    Value.Thrown thrown = route.state().thrown();
    Value result = route.result();
    looks.add(
        thrown != null
            ? thrown.type().name()
            : result instanceof Value.Constant ? result : result.getClass());
    for (Text text : thrown == null ? world.texts(result) : List.<Text>of()) {
      Entry entry = world.entry(text.path());
      looks.add(text.isTempPath() ? Location.of(text, world).facts() : text.parts());
      looks.add(entry == null ? Set.of() : entry.withoutHints().marks());
    }
    Set<Boolean> debts = new HashSet<>();
    world
        .entries()
        .forEach(
            (path, entry) -> {
              if (before.entry(path) != null) {
                looks.add(entry.withoutHints());
              } else if (entry.isOwed()) {
                debts.add(entry.is(Entry.Mark.DIRECTORY));
              }
            });
    looks.add(debts);
    return looks;
  }
}

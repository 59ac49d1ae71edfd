package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.source.Span;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A temp file that is deleted and created again, or whose name is used to build a sibling's. */
final class RecreateRace extends PagedRule {
  RecreateRace() {
    super("recreate-race", Level.ERROR, List.of(367, 379), 7.0, "very-high");
  }

  @Override
  public Set<String> supersedes() {
    return Set.of("shared-permissions", "permission-reset", "hardcoded-tmp");
  }

  @Override
  public Stream<Finding> check(PathHistory history) {
    // One deletion is one cause, in however many places the name is made again.
    Map<Span, Event> byCause = new LinkedHashMap<>();
    history
        .where(Action.Recreated.class)
        .filter(event -> event.path().isShared())
        .sorted(
            Comparator.comparing((Event event) -> finding(event).pedantic())
                .thenComparingInt(event -> event.trace().size()))
        .forEach(event -> byCause.putIfAbsent(cause(event), event));
    return mostCertain(byCause.values().stream().map(this::finding));
  }

  /** The deletion, which is the step before the last, or where a sibling is made. */
  private static Span cause(Event event) {
    boolean sibling = ((Action.Recreated) event.action()).sibling();
    return sibling
        ? event.step().span()
        : event.trace().get(Math.max(event.trace().size() - 2, 0)).span();
  }

  private Finding finding(Event event) {
    Action.Recreated action = (Action.Recreated) event.action();
    String cause =
        action.sibling()
            ? "this name is taken from a temp file that every local user can see"
            : "this temp name is deleted and then made again";
    // If another user is first, the exclusive creation fails. Otherwise the new entry is private.
    // So an attacker can only make the code fail.
    boolean onlyFails =
        action.exclusive() && (action.mode() == Action.Mode.OWNER_ONLY || !event.posix());
    String harm =
        !action.exclusive()
            ? "create it first and read, change or redirect what goes there"
            : onlyFails
                ? "take it first and make this code fail"
                : "take it first, or read what is made with default permissions";
    return finding(
        event,
        onlyFails,
        cause + ", so another local user can " + harm,
        "make it in one step with Files.createTempDirectory and work inside that, or use safe-temp's TempDir");
  }
}

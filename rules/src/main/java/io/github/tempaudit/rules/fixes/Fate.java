package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.source.Span;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What becomes of a path.
 *
 * @param uses what is done with it anywhere
 * @param unseen the first code that gets it and could not be read, if there is any
 * @param returned whether its own method returns it
 * @param kept whether it, its name or a stream on it is stored or returned in any other way
 * @param places the expressions that may stand for it, for a path below it or for what holds it
 */
record Fate(
    Set<Use> uses, @Nullable String unseen, boolean returned, boolean kept, Set<Span> places) {

  static Fate of(Code code, Expression path) {
    return new Travels(code).from(path);
  }

  boolean has(Use use) {
    return uses.contains(use);
  }

  boolean staysInItsMethod() {
    return !returned && !kept;
  }

  boolean reaches(Code code, Node node) {
    return places.stream().anyMatch(code.span(node)::contains);
  }

  /** Whether the scan saw such an event, on a route that the search may have lost. */
  boolean scanSaw(Draft draft, Predicate<Event> wanted) {
    return places.stream()
            .flatMap(place -> draft.history(place).events().stream())
            .flatMap(event -> Stream.ofNullable(event.subject()))
            .distinct()
            .flatMap(origin -> draft.history(origin).events().stream())
            .anyMatch(wanted)
        || places.stream()
            .flatMap(place -> draft.history(place).events().stream())
            .anyMatch(wanted);
  }

  /** Whether the entry may become owner-only. If that is in doubt, it adds the risk. */
  boolean allowsPrivacy(Draft draft) {
    if (has(Use.RUNS)) {
      draft.risk("it goes to another process, which may run as another user");
    } else if (unseen != null) {
      draft.risk("it goes to " + unseen + ", which may pass it to another user");
    }
    return !has(Use.PUBLISHES)
        && !has(Use.OPENS_UP)
        && !scanSaw(
            draft,
            event ->
                event.path().isSubject()
                    && event.action().equals(new Action.Removed(Action.Removed.Way.MOVED)));
  }
}

package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.source.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A name in a shared directory that another user can take first. */
final class PredictableName extends PagedRule {
  private static final String ADVICE =
      "let Files.createTempFile or Files.createTempDirectory choose the name, or use safe-temp's TempFile or TempDir";

  private static final String FOUND_AGAIN =
      "if later runs must find it, keep it in a per-user directory whose owner is checked, such as safe-temp's Temp.userDir";

  PredictableName() {
    super("predictable-name", Level.WARNING, List.of(377, 340), 6.3, "high");
  }

  @Override
  public Set<String> supersedes() {
    return Set.of("shared-permissions", "hardcoded-tmp");
  }

  @Override
  public Stream<Finding> check(PathHistory history) {
    if (history
        .where(Action.OwnerChecked.class)
        .anyMatch(event -> !((Action.OwnerChecked) event.action()).followsLinks())) {
      return Stream.empty();
    }
    List<Event> exposed =
        history.events().stream()
            .filter(event -> event.path().canBePlanted() && !event.path().contained())
            // On Windows, java.io.tmpdir is the user's own.
            .filter(event -> event.posix() || event.path().literalRoot() != null)
            .toList();
    Optional<Event> exclusive =
        exposed.stream().filter(PredictableName::isExclusiveCreation).findFirst();
    Optional<Event> worst =
        exposed.stream()
            .filter(event -> rank(event, exclusive.isPresent()) > 0)
            .max(Comparator.comparingInt(event -> rank(event, exclusive.isPresent())));
    if (worst.isPresent()) {
      Event event =
          exclusive.map(creation -> withSkippedCreation(creation, worst.get())).orElse(worst.get());
      String message =
          name(event.path())
              + ", so another local user can create it first and read, change or redirect what goes there";
      return Stream.of(
          DataSensitivity.raisedForSecret(
              findingAtOrigin(history, event, false, message, advice(history, event)), history));
    }
    return exclusive.stream()
        .map(
            event ->
                findingAtOrigin(
                    history,
                    event,
                    true,
                    name(event.path())
                        + ", so another local user can take it first and make this code fail",
                    advice(history, event)));
  }

  /**
   * A random name is no help for saved state, a cache or a default location, which later runs must
   * find. Those get the advice to use a per-user directory.
   */
  private static String advice(PathHistory history, Event event) {
    if (!PathFacts.isStable(event.path().ingredient())) {
      return ADVICE;
    }
    boolean removed =
        history.where(Action.Removed.class).anyMatch(removal -> removal.path().isSubject());
    boolean isFoundAgain =
        event.path().defaultAt() != null
            || history.has(Action.Shown.class)
            || history
                .where(Action.Used.class)
                .anyMatch(use -> ((Action.Used) use.action()).asFound());
    return isFoundAgain && !removed
        ? "keep it in a per-user directory whose owner is checked, such as safe-temp's Temp.userDir, where later runs can find it"
        : isFoundAgain || !removed
            ? "if it is only scratch space, " + ADVICE + "; " + FOUND_AGAIN
            : ADVICE;
  }

  private static boolean isExclusiveCreation(Event event) {
    return event.action() instanceof Action.Created created
        && created.exclusive()
        && event.path().isSubject();
  }

  /** How well an event shows the harm; 0 if it does not. */
  private static int rank(Event event, boolean createdOnOtherRoutes) {
    Action action = event.action();
    if (action instanceof Action.Created) {
      return isExclusiveCreation(event) ? 0 : event.path().isSubject() ? 5 : 4;
    } else if (action instanceof Action.Used || action instanceof Action.Loaded) {
      return 3;
    } else if (action instanceof Action.LeftSight) {
      return 2;
    }
    return action instanceof Action.HandedOut out && (out.exported() || createdOnOtherRoutes)
        ? 1
        : 0;
  }

  /** Adds to the trace of a use the exclusive creation that its route skipped. */
  private static Event withSkippedCreation(Event creation, Event use) {
    List<Step> trace = new ArrayList<>(use.trace());
    if (trace.stream().noneMatch(step -> step.span().equals(creation.step().span()))) {
      trace.add(
          trace.size() - 1,
          new Step(creation.step().span(), "created only if it is not there yet"));
    }
    return new Event(use.action(), use.path(), use.step(), List.copyOf(trace), use.posix());
  }

  private static String name(PathFacts path) {
    String subject = "this name in the shared temp directory ";
    if (!path.ingredient().isEmpty()) {
      return subject + "comes from " + path.ingredient() + " and can be guessed";
    }
    return subject
        + (path.naming() == PathFacts.Naming.GUESSABLE
            ? "is fixed"
            : "has no random part that the scan can see");
  }
}

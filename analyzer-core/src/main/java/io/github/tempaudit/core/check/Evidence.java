package io.github.tempaudit.core.check;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict;
import io.github.tempaudit.core.source.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads, from the events of a path that no rule reports, why it is safe or why that is not known.
 */
record Evidence(List<Event> events, Function<Span, String> memberAt) {
  TempPath.Kind kind() {
    for (Event event : events) {
      if (event.path().isSubject() && event.action() instanceof Action.Created created) {
        return created.directory() ? TempPath.Kind.DIRECTORY : TempPath.Kind.FILE;
      }
    }
    return TempPath.Kind.NAME;
  }

  Verdict exposure() {
    Verdict lost =
        lost(
            Concern.EXPOSURE,
            EnumSet.complementOf(
                EnumSet.of(
                    Action.Lost.Cause.CHECK,
                    Action.Lost.Cause.CALLBACK,
                    Action.Lost.Cause.CLEANUP)),
            // Whatever is done inside a private directory, no other user sees it.
            event -> event.path().place() != PathFacts.Place.PRIVATE);
    if (lost != null) {
      return lost;
    }
    Event open =
        first(
            Action.Created.class,
            event ->
                ((Action.Created) event.action()).mode() != Action.Mode.OWNER_ONLY
                    && event.posix()
                    && event.path().place() == PathFacts.Place.UNKNOWN);
    if (open != null) {
      return undecided(
          "unknown-parent",
          "created with default permissions in a directory that nothing is known about",
          open,
          "create it owner-only with Files.createTempFile, or model the call that gives the directory as `private-root` or `shared-root`");
    }
    Event created =
        Objects.requireNonNullElse(
            first(Action.Created.class, event -> event.path().isShared() && event.posix()),
            Objects.requireNonNullElse(first(Action.Created.class, event -> true), events.get(0)));
    PathFacts path = created.path();
    Event checked = first(Action.OwnerChecked.class, event -> true);
    if (path.place() == PathFacts.Place.PRIVATE) {
      return safe(
          SafeReason.PRIVATE_DIRECTORY,
          "lies in a directory that no other user can enter",
          created);
    } else if (!created.posix()) {
      return safe(SafeReason.NO_POSIX, "made only where POSIX permissions do not apply", created);
    } else if (created.action() instanceof Action.Created how
        && how.mode() == Action.Mode.OWNER_ONLY
        && how.exclusive()) {
      return safe(
          SafeReason.OWNER_ONLY, how.directory() ? "created 0700" : "created 0600", created);
    } else if (!path.isShared()) {
      return safe(SafeReason.NOT_SHARED, "lies outside the shared temp directories", created);
    } else if (checked != null) {
      return safe(SafeReason.OWNER_CHECKED, "its owner is checked", checked);
    } else if (path.contained()) {
      return safe(SafeReason.CHECKED, "its name has passed a containment check", created);
    } else if (created.action() instanceof Action.Created) {
      return safe(SafeReason.NEVER_WRITTEN, "nothing is written to it", created);
    }
    Event unseen = first(Action.LeftSight.class, event -> !event.path().canBePlanted());
    if (unseen != null) {
      return undecided(
          "unseen-code",
          "code that is not in the scan makes it, with permissions that are not known",
          unseen,
          question(Concern.EXPOSURE, unseen));
    }
    return safe(
        path.canBePlanted() ? SafeReason.NEVER_OPENED : SafeReason.UNGUESSABLE,
        path.canBePlanted()
            ? "the scanned code neither opens it nor passes it to other code"
            : "its name cannot be guessed",
        created);
  }

  Verdict cleanup() {
    Event leaked = first(Action.Leaked.class, event -> true);
    // A deletion on one route is no proof if another route hands the entry to something that need
    // not delete it.
    Event removed =
        first(Action.HandedOn.class, event -> !((Action.HandedOn) event.action()).toOwner()) != null
                && leaked == null
            ? null
            : first(Action.Removed.class, event -> true);
    // If the entry is always deleted, losing track of it matters only in code that had to delete
    // it.
    boolean alwaysDeleted = removed != null && leaked == null;
    Verdict lost =
        lost(
            Concern.CLEANUP,
            EnumSet.complementOf(
                EnumSet.of(
                    Action.Lost.Cause.CHECK,
                    Action.Lost.Cause.NAME,
                    Action.Lost.Cause.CALLBACK,
                    Action.Lost.Cause.EXPOSURE)),
            event ->
                !hasStableName(event.path())
                    && (!alwaysDeleted || ((Action.Lost) event.action()).endsDuty()));
    if (lost != null) {
      return lost;
    } else if (leaked != null && !leaked.path().isShared() && removed == null) {
      return undecided(
          "unknown-parent",
          "never deleted, in a directory that may be meant to keep it",
          leaked,
          "delete it, or model the call that gives the directory as `shared-root`");
    } else if (leaked != null) {
      return undecided(
          "some-routes",
          "it is not always deleted, which an option or other code may explain",
          leaked,
          "is it meant to stay in those cases? If not, delete it there too; if so, accept the path with `// tempaudit:ignore undecided` and your reason");
    } else if (removed != null) {
      return safe(
          switch (((Action.Removed) removed.action()).way()) {
            case DELETED, AT_EXIT -> SafeReason.DELETED;
            case WITH_PARENT -> SafeReason.DELETED_WITH_PARENT;
            case MOVED -> SafeReason.MOVED;
            case BY_OWNER -> SafeReason.TAKEN_OVER;
          },
          removed.step().label(),
          removed);
    }
    return notRemoved();
  }

  /**
   * Whether each run uses the same name again. Such entries do not pile up, even if nothing deletes
   * them.
   */
  private static boolean hasStableName(PathFacts path) {
    return path.naming() == PathFacts.Naming.GUESSABLE && PathFacts.isStable(path.ingredient());
  }

  private Verdict notRemoved() {
    Verdict lost = lost(Concern.CLEANUP, EnumSet.of(Action.Lost.Cause.CALLBACK), event -> true);
    Event returned =
        first(Action.HandedOn.class, event -> ((Action.HandedOn) event.action()).returned());
    Event last = events.get(events.size() - 1);
    if (lost != null) {
      return lost;
    } else if (events.stream().allMatch(event -> hasStableName(event.path()))
        || first(Action.Reused.class, event -> true) != null) {
      return safe(SafeReason.REUSED, "later runs use the same name again", events.get(0));
    } else if (returned != null) {
      return safe(SafeReason.RETURNED, "returned to callers outside the scan", returned);
    } else if (events.stream()
        .noneMatch(
            event ->
                event.action() instanceof Action.Created
                    || event.action() instanceof Action.Recreated
                    || event.action() instanceof Action.LeftSight)) {
      return safe(SafeReason.NEVER_OPENED, "the scanned code does not create it", events.get(0));
    }
    Event unseen = first(Action.LeftSight.class, event -> true);
    return undecided(
        unseen != null ? "unseen-code" : "unknown-owner",
        first(Action.Removed.class, event -> true) == null
            ? "nothing in the scan is seen to delete it"
            : "it is not seen to be deleted before every return or exception",
        unseen != null ? unseen : last,
        unseen != null
            ? question(Concern.CLEANUP, unseen)
            : "delete it where it is made, or in its owner's close method");
  }

  Verdict containment() {
    Verdict lost =
        lost(
            Concern.CONTAINMENT,
            kind() == TempPath.Kind.FILE
                ? EnumSet.of(Action.Lost.Cause.CHECK)
                : EnumSet.complementOf(
                    EnumSet.of(
                        Action.Lost.Cause.CALLBACK,
                        Action.Lost.Cause.EXPOSURE,
                        Action.Lost.Cause.CLEANUP)),
            event -> true);
    if (lost != null) {
      return lost;
    }
    for (Event event : events) {
      if (event.action() instanceof Action.Escaped escape) {
        return undecided(
            "caller-value",
            escape.source() + " is part of the path, and may hold a separator",
            event,
            "check the value, or keep only its last component");
      }
    }
    for (Event event : events) {
      if (event.action() instanceof Action.Contained) {
        return safe(SafeReason.CHECKED, "each untrusted name passes a sufficient check", event);
      }
    }
    return new Verdict(
        Verdict.Status.SAFE,
        SafeReason.NO_UNTRUSTED_NAME.word(),
        "no untrusted name is joined to it",
        null,
        null);
  }

  /** A safe verdict stands only if it does not depend on a version that is not known. */
  Verdict unlessVersionMatters(Concern concern, Verdict verdict) {
    for (Event event : events) {
      if (verdict.status() == Verdict.Status.SAFE
          && event.action() instanceof Action.Versioned versioned
          && !versioned.inUse()
          && affects(concern, versioned, event)) {
        return undecided(
            "library-version",
            versioned.earlier() + ", and the class path does not tell the version",
            event,
            "put the library's jar on the class path, or add a model for this call");
      }
    }
    return verdict;
  }

  private boolean affects(Concern concern, Action.Versioned versioned, Event event) {
    return switch (versioned.affects()) {
      case EXPOSURE ->
          concern == Concern.EXPOSURE
              && event.posix()
              && event.path().place() != PathFacts.Place.PRIVATE;
      case CLEANUP -> concern == Concern.CLEANUP;
      case CONTAINMENT -> concern == Concern.CONTAINMENT && kind() != TempPath.Kind.FILE;
    };
  }

  /** The first such event that is about the entry itself, and not about something below it. */
  @Nullable Event first(Class<? extends Action> kind, Predicate<Event> wanted) {
    return events.stream()
        .filter(
            event ->
                kind.isInstance(event.action()) && event.path().isSubject() && wanted.test(event))
        .findFirst()
        .orElse(null);
  }

  /** The question about the code at an event that would settle a verdict. */
  private String question(Concern concern, Event event) {
    return event.call() != null
        ? Questions.about(concern, event.call())
        : Questions.within(concern, memberAt.apply(event.step().span()));
  }

  /**
   * The verdict for a path of which all that is known is that its literal went to unseen code; null
   * for any other.
   */
  @Nullable Verdict ofLiteralOnly() {
    Event first = events.get(0);
    if (!events.stream().allMatch(event -> event.action() instanceof Action.Quoted)) {
      return null;
    }
    return undecided(
        "unseen-code",
        "its text goes to code that is not in the scan, which may take it as a local path",
        first,
        first.call() == null
            ? Questions.within(Concern.EXPOSURE, memberAt.apply(first.step().span()))
            : Questions.aboutText(first.call()));
  }

  /**
   * An undecided verdict if the analysis lost track of the path for one of these causes; else null.
   */
  private @Nullable Verdict lost(
      Concern concern, Set<Action.Lost.Cause> causes, Predicate<Event> matters) {
    for (Event event : events) {
      if (event.action() instanceof Action.Lost lost
          && causes.contains(lost.cause())
          && matters.test(event)) {
        return switch (lost.cause()) {
          case LIMIT, NAME, CHECK, EXPOSURE, CLEANUP ->
              undecided(
                  "limit",
                  "the analysis stopped at " + lost.detail(),
                  event,
                  question(concern, event));
          case REFLECTION ->
              undecided(
                  "reflection",
                  lost.detail(),
                  event,
                  "read the method that is called, or call it directly");
          case FIELD ->
              undecided(
                  "shared-field",
                  lost.detail(),
                  event,
                  "read the users of that object, or keep the path in a field of its own");
          case CALLBACK ->
              undecided(
                  "callback",
                  lost.detail(),
                  event,
                  "add a model with `call(0)` for the method that takes the function");
          case NOT_REACHED ->
              undecided(
                  "not-reached", lost.detail(), event, "remove the code if it is dead, or read it");
          case NOT_ANALYSED ->
              undecided(
                  "not-analysed",
                  lost.detail(),
                  event,
                  "fix the code that the scan reports as skipped");
        };
      }
    }
    return null;
  }

  private static Verdict safe(SafeReason because, String message, Event event) {
    return new Verdict(Verdict.Status.SAFE, because.word(), message, event.step().span(), null);
  }

  private static Verdict undecided(String because, String message, Event event, String remedy) {
    return new Verdict(Verdict.Status.UNDECIDED, because, message, event.step().span(), remedy);
  }
}

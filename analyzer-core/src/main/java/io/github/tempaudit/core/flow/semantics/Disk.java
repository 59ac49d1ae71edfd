package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.Handling;
import io.github.tempaudit.core.flow.verdict.Location;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Circumstance;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What creating, using and removing a temp path does to the entries of a world, and the events that
 * it leaves. Paths outside temp directories change nothing.
 */
record Disk(Recorder recorder, Contents contents) {
  /** Makes the entry, or writes into it if it is known to be there. */
  World create(Frame frame, Text text, Creation how, Span span, World start) {
    if (!text.isTempPath()) {
      return start;
    }
    recorder.spelled(text, span, start);
    recorder.escape(text, false, how.directory(), span, start);
    World world = start;
    Location location = Location.of(text, world);
    if (how.parents() && !location.facts().isSubject() && !exists(location.subject(), world)) {
      Creation above = new Creation(true, how.mode(), false, false);
      world =
          createOne(
              frame, Texts.at(text, location.subject()), above, "its directory is ", span, world);
    }
    return createOne(frame, text, how, "", span, world);
  }

  /** Adds an entry that a library makes and manages. Its name and mode are not judged. */
  World addManaged(Frame frame, Text text, boolean directory, Span span, World world) {
    Entry entry = newEntry(frame, span, Location.of(text, world), false, text.trace());
    return world.with(
        text.path(),
        entry.with(DiskState.EXISTS).with(DiskState.MANAGED).with(DiskState.DIRECTORY, directory));
  }

  private static boolean exists(List<Part> path, World world) {
    Entry entry = world.entry(path);
    return entry != null ? entry.is(DiskState.EXISTS) : Parts.freshName(path) != null;
  }

  private World createOne(
      Frame frame, Text text, Creation how, String what, Span span, World start) {
    List<Part> path = text.path();
    Location location = Location.of(text, start);
    PathFacts facts = location.facts();
    if (facts.naming() == PathFacts.Naming.ROOT || text.has(Part.Listed.class)) {
      return start;
    }
    Entry known = start.entry(path);
    // On some joined routes the entry came from a field, which may hold only its name so far.
    boolean mayBeNew =
        known != null
            && known.isPreexisting()
            && known.is(Uncertainty.PERHAPS)
            && !text.has(Part.Fresh.class);
    if (exists(path, start) && !mayBeNew) {
      if (known != null
          && known.is(Uncertainty.MAY_BE_GONE)
          && !known.is(Circumstance.SET_ASIDE)
          && facts.naming() == PathFacts.Naming.FRESH
          && facts.isSubject()) {
        if (known.is(Uncertainty.PERHAPS)) {
          recorder.doubtAfterJoin(known, text, Action.Lost.Cause.EXPOSURE, span, start);
        } else {
          recorder.doubt(text, Action.Lost.Cause.EXPOSURE, Limit.BUDGET, span, start);
        }
      }
      recorder.emit(text, new Action.Used(), span, "written here", start);
      return start;
    }
    Entry before = mayBeNew ? null : known;
    Entry entry = entry(frame, text, location, how, span, before);
    World world = start;
    if (!how.exclusive()
        && facts.isShared()
        && facts.isSubject()
        && isRevealed(path, frame, start)) {
      entry = entry.with(DiskState.REVEALED);
      world = start.with(path, entry.with(DiskState.EXISTS, false));
    }
    boolean derived = facts.naming() == PathFacts.Naming.DERIVED;
    if (facts.isSubject() && (derived || facts.naming() == PathFacts.Naming.FRESH)) {
      Action action = new Action.Recreated(derived, how.mode(), how.exclusive());
      Text traced = before == null ? text : text.withTrace(text.trace().then(before.lastFailure()));
      String label =
          what
              + (derived ? "created under a name that is now public, " : "created again, ")
              + how.describe();
      recorder.emit(traced, action, span, label, world);
    } else {
      Action action = new Action.Created(how.directory(), how.mode(), how.exclusive());
      String label =
          what
              + (how.exclusive() ? "created " : "created, or reused if it exists, ")
              + how.describe();
      recorder.emit(text, action, span, label, world);
    }
    if (!how.directory()) {
      contents.named(text, List.of(Text.of(Parts.name(path))), span, world);
    }
    return adding(path, entry, world);
  }

  /**
   * Whether an existing entry in the same directory has this name's random part, so that anyone who
   * lists the directory can predict the name.
   */
  private static boolean isRevealed(List<Part> path, Frame frame, World world) {
    Text name = Text.of(Parts.name(path));
    Part.Random random = name.first(Part.Random.class);
    // A random part is identified by its place in the code, so two calls of one helper give equal
    // parts. It is taken for one value only if this body made it, or if the other name extends this
    // one.
    if (random == null || frame.repeats()) {
      return false;
    }
    for (Map.Entry<List<Part>, Entry> other : world.entries().entrySet()) {
      List<Part> neighbour = Parts.name(other.getKey());
      if (other.getValue().is(DiskState.EXISTS)
          && neighbour.contains(random)
          && Parts.parent(other.getKey()).equals(Parts.parent(path))
          && (frame.body().member().span().contains(random.source())
              || extendsName(neighbour, name.parts()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean extendsName(List<Part> longer, List<Part> name) {
    int last = name.size() - 1;
    return longer.size() == name.size()
        && longer.subList(0, last).equals(name.subList(0, last))
        && longer.get(last) instanceof Part.Literal more
        && name.get(last) instanceof Part.Literal ending
        && more.text().startsWith(ending.text());
  }

  private static Entry entry(
      Frame frame, Text text, Location location, Creation how, Span span, @Nullable Entry before) {
    Entry entry;
    if (before != null && before.born() == null) {
      entry = before;
    } else if (before != null && location.facts().naming() == PathFacts.Naming.FRESH) {
      entry = before.withDuty(before.duty() == Entry.Duty.MET ? Entry.Duty.OWED : before.duty());
    } else {
      entry =
          newEntry(
              frame,
              span,
              location,
              mustBeDeleted(text, location.facts(), how),
              text.trace().then(span, "created here"));
    }
    if (before != null && before.is(DiskState.AT_EXIT) && !entry.is(DiskState.AT_EXIT)) {
      entry =
          new Entry(
                  entry.born(),
                  entry.duty(),
                  entry.traits(),
                  null,
                  entry.trace(),
                  before.lastFailure(),
                  entry.origin())
              .with(DiskState.AT_EXIT);
    }
    return entry
        .with(DiskState.EXISTS)
        .with(DiskState.VACATED, false)
        .with(Uncertainty.PERHAPS, false)
        .with(DiskState.DIRECTORY, how.directory())
        .with(DiskState.OWNER_ONLY, how.mode() == Action.Mode.OWNER_ONLY)
        .with(DiskState.CLAIMED, how.exclusive())
        .with(DiskState.CHILD, !entry.isOwed() && !location.facts().isSubject());
  }

  /**
   * Whether an entry that the code named itself must be deleted. Names that differ on each run pile
   * up in a shared directory, while a fixed name is taken for a cache that is meant to stay.
   */
  private static boolean mustBeDeleted(Text text, PathFacts facts, Creation how) {
    if (!facts.isSubject()) {
      Text parent = Text.of(Parts.parent(text.path()));
      return facts.isShared()
          && isNewEachTime(Text.of(Parts.name(text.path())), how)
          && parent.parts().stream()
              .allMatch(
                  part ->
                      part instanceof Part.Root
                          || part instanceof Part.Slash
                          || part instanceof Part.Literal
                          || part instanceof Part.Symbol);
    }
    return facts.isShared()
        && (facts.naming() == PathFacts.Naming.UNGUESSABLE
            || (!how.directory() && !PathFacts.isStable(facts.ingredient())));
  }

  private static boolean isNewEachTime(Text name, Creation how) {
    Part.Guessable varying = name.first(Part.Guessable.class);
    return name.has(Part.Random.class)
        || (!how.directory() && varying != null && !PathFacts.isStable(varying.ingredient()));
  }

  static Entry newEntry(Frame frame, Span span, Location location, boolean owed, Trace trace) {
    return Entry.of(
            frame.site(span), owed ? Entry.Duty.OWED : Entry.Duty.NONE, trace, location.origin())
        .with(Circumstance.IN_LOOP, owed && frame.repeats());
  }

  /** Adds an entry, and notes that the directories above it are no longer empty. */
  World adding(List<Part> path, Entry entry, World world) {
    world
        .entries()
        .forEach(
            (above, directory) -> {
              if (Parts.isBelow(path, above) && entry.born() != null) {
                recorder.filled(directory, entry.born().span());
              }
            });
    return world.with(
        path,
        entry.with(Circumstance.SET_ASIDE, entry.isOwed() && recorder.isSetAside(entry.born())));
  }

  void use(Text text, boolean asParent, String label, Span span, World world) {
    if (text.isTempPath()) {
      recorder.spelled(text, span, world);
      recorder.escape(text, asParent, asParent, span, world);
      recorder.emit(
          text, new Action.Used(!asParent && world.entry(text.path()) == null), span, label, world);
    }
  }

  /**
   * Passes a path to unseen code. A string with a literal root such as {@code /tmp} that was never
   * used as a local path may be meant for another machine, so it is only recorded as quoted.
   */
  World lend(Text text, Span span, World world) {
    Part.Root root = text.root();
    if (!text.isTempPath()) {
      return world;
    } else if (root != null && root.literal() != null && !text.local()) {
      if (root.shared() && text.path().size() > 1) {
        Text named = text.namedAt() == null ? text.joinedAt(root.literal(), null) : text;
        recorder.emit(
            named, new Action.Quoted(), span, "passed to code that is not in the scan", world);
      }
      return world;
    }
    Entry entry = world.entry(text.path());
    boolean ownerOnlyFile =
        entry != null && entry.is(DiskState.OWNER_ONLY) && !entry.is(DiskState.DIRECTORY);
    recorder.escape(text, false, false, span, world);
    recorder.lendName(text, span, "passed on, to be made again", world, null);
    if (!world.isManaged(text.path())) {
      recorder.emit(
          text,
          new Action.LeftSight(ownerOnlyFile),
          span,
          "passed to code that is not in the scan",
          world);
    }
    if (entry == null || !entry.is(DiskState.VACATED) || entry.is(DiskState.EXISTS)) {
      return world;
    }
    // The name was only reserved, and the other code now makes the entry.
    Entry again =
        entry
            .with(DiskState.VACATED, false)
            .with(DiskState.EXISTS)
            .with(DiskState.OWNER_ONLY, false)
            .with(DiskState.CLAIMED, false);
    return world.with(
        text.path(), entry.duty() == Entry.Duty.MET ? again.withDuty(Entry.Duty.OWED) : again);
  }

  /** Puts a new file with the given permissions in a path's place. */
  World replace(Frame frame, Text text, Creation how, Span span, World world) {
    Entry entry = world.entry(text.path());
    if (entry == null || !entry.is(DiskState.EXISTS)) {
      return create(frame, text, how, span, world);
    }
    recorder.emit(text, new Action.Used(), span, "written here", world);
    if (!entry.is(DiskState.OWNER_ONLY) || how.mode() == Action.Mode.OWNER_ONLY) {
      return world;
    }
    recorder.emit(
        text, new Action.Replaced(), span, "deleted and created again, " + how.describe(), world);
    return world.with(text.path(), entry.with(DiskState.OWNER_ONLY, false));
  }

  /** Ends the duty to delete an entry, because something else will. It still exists for now. */
  World release(Text text, Action.Removed.Way way, Span span, World world) {
    Entry entry = world.entry(text.path());
    if (entry == null) {
      return world;
    }
    removed(text.path(), entry, way, Handling.REMOVED, span, world);
    Entry released = entry.discharged(Entry.Duty.MET);
    return world.with(
        text.path(), entry.born() == null ? released : released.withDuty(Entry.Duty.MET));
  }

  /** Closes a library's object, and removes its entry if closing deletes that. */
  World close(Value value, Span span, World world) {
    Entry entry = world.entry(Text.from(value).path());
    return entry != null && entry.is(DiskState.CLOSEABLE)
        ? remove(Text.from(value).path(), Action.Removed.Way.DELETED, span, world)
        : world;
  }

  /** Takes an entry away, with all that is below it. */
  World remove(List<Part> path, Action.Removed.Way way, Span span, World start) {
    World world = start;
    for (Map.Entry<List<Part>, Entry> known : start.entries().entrySet()) {
      boolean itself = known.getKey().equals(path);
      if (itself || Parts.isBelow(known.getKey(), path)) {
        removed(
            known.getKey(),
            known.getValue(),
            itself ? way : Action.Removed.Way.WITH_PARENT,
            Handling.REMOVED,
            span,
            start);
        world = world.with(known.getKey(), afterRemoval(known.getValue(), label(way), span));
      }
    }
    return world;
  }

  World removeContent(List<Part> directory, Span span, World start) {
    World world = start;
    for (Map.Entry<List<Part>, Entry> known : start.entries().entrySet()) {
      if (known.getValue().isOwed() && Parts.isBelow(known.getKey(), directory)) {
        world = remove(known.getKey(), Action.Removed.Way.WITH_PARENT, span, world);
      }
    }
    return world;
  }

  /**
   * Notes that a path is about to be deleted from the directories above it. If its entry is
   * unknown, or the directory came from a field, the code is assumed to delete the rest of the
   * content too.
   */
  World beforeRemoval(List<Part> path, Span span, World start) {
    World world = start;
    for (List<Part> above : Parts.prefixes(Parts.parent(path))) {
      Entry directory = start.entry(above);
      if (directory != null) {
        recorder.emptied(above);
        if (directory.is(DiskState.NOT_EMPTY)) {
          world = world.with(above, directory.with(Circumstance.EMPTIED_LATE));
        }
        if (start.entry(path) == null || directory.born() == null) {
          world = listed(above, world);
        }
      }
    }
    // A loop over a listing deletes all that the directory holds.
    return Text.of(Parts.name(path)).only(Part.Listed.class) != null
        ? removeContent(Parts.parent(path), span, world)
        : world;
  }

  static World listed(List<Part> directory, World world) {
    return world.update(directory, entry -> entry.with(DiskState.LISTED));
  }

  /** Records the evidence that an entry goes. */
  void removed(
      List<Part> path,
      Entry entry,
      Action.Removed.Way way,
      Handling handling,
      Span span,
      World world) {
    recorder.removed(
        path, entry, new Action.Removed(way), handling, new Step(span, label(way)), world);
  }

  private static String label(Action.Removed.Way way) {
    return switch (way) {
      case DELETED -> "deleted here";
      case WITH_PARENT -> "deleted with its directory";
      case MOVED -> "moved away";
      case AT_EXIT -> "deleted when the JVM exits";
      case BY_OWNER -> "taken over here";
    };
  }

  static Entry afterRemoval(Entry entry, String label, Span span) {
    return entry
        .discharged(Entry.Duty.MET)
        .with(DiskState.EXISTS, false)
        .with(DiskState.NOT_EMPTY, false)
        .with(Circumstance.EMPTIED_LATE, false)
        .after(span, label);
  }
}

package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What creating and using a path does to the entries of a world. Other paths change nothing. */
final class Disk {
  /**
   * How an entry is made.
   *
   * @param exclusive whether it fails, noticeably, if the entry exists
   * @param parents whether missing directories above it are made too
   */
  record Creation(boolean directory, Action.Mode mode, boolean exclusive, boolean parents) {
    static final Creation BY_WRITING = new Creation(false, Action.Mode.DEFAULT, false, false);

    String describe() {
      return switch (mode) {
        case OWNER_ONLY -> directory ? "0700" : "0600";
        case DEFAULT -> directory ? "0755" : "0644";
        case WIDE -> "open to other users";
      };
    }
  }

  private final Run run;

  Disk(Run run) {
    this.run = run;
  }

  /** Makes the entry, or writes into it if it is known to be there. */
  World create(Frame frame, Text text, Creation how, Span span, World start) {
    if (!text.isTempPath()) {
      return start;
    }
    run.observer.spelled(text, span, start);
    run.observer.escape(text, false, how.directory(), span, start);
    World world = start;
    Location location = Location.of(text, world);
    if (how.parents() && !location.facts().isSubject() && !isThere(location.subject(), world)) {
      Creation above = new Creation(true, how.mode(), false, false);
      world = createOne(frame, Texts.at(text, location.subject()), above, span, world);
    }
    return createOne(frame, text, how, span, world);
  }

  private static boolean isThere(List<Part> path, World world) {
    Entry entry = world.entry(path);
    return entry != null ? entry.is(Entry.Mark.EXISTS) : Parts.freshName(path) != null;
  }

  private World createOne(Frame frame, Text text, Creation how, Span span, World world) {
    List<Part> path = text.path();
    PathFacts facts = Location.of(text, world).facts();
    if (facts.naming() == PathFacts.Naming.ROOT || text.has(Part.Listed.class)) {
      return world;
    }
    if (isThere(path, world)) {
      run.observer.emit(text, new Action.Used(), span, "written here", world);
      return world;
    }
    boolean derived = facts.naming() == PathFacts.Naming.DERIVED;
    Entry before = world.entry(path);
    if (facts.isSubject() && (derived || facts.naming() == PathFacts.Naming.FRESH)) {
      Action action = new Action.Recreated(derived, how.mode(), how.exclusive());
      Text traced = before == null ? text : text.withTrace(text.trace().then(before.mishap()));
      String label =
          (derived ? "created under a name that is now public, " : "created again, ")
              + how.describe();
      run.observer.emit(traced, action, span, label, world);
    } else {
      Action action = new Action.Created(how.directory(), how.mode(), how.exclusive());
      String label =
          (how.exclusive() ? "created " : "created, or reused if it exists, ") + how.describe();
      run.observer.emit(text, action, span, label, world);
    }
    return filling(path, world).with(path, entry(frame, text, facts, how, span, before));
  }

  private Entry entry(
      Frame frame, Text text, PathFacts facts, Creation how, Span span, @Nullable Entry before) {
    Entry entry =
        before != null && before.born() == null
            ? before
            : before != null && facts.naming() == PathFacts.Naming.FRESH
                ? before.withDuty(before.duty() == Entry.Duty.MET ? Entry.Duty.OWED : before.duty())
                : born(frame, span, isLitter(facts, how), text.trace().then(span, "created here"));
    if (before != null && before.is(Entry.Mark.AT_EXIT) && !entry.is(Entry.Mark.AT_EXIT)) {
      entry =
          new Entry(entry.born(), entry.duty(), entry.marks(), null, entry.trace(), before.mishap())
              .with(Entry.Mark.AT_EXIT);
    }
    return entry
        .with(Entry.Mark.EXISTS)
        .with(Entry.Mark.VACATED, false)
        .with(Entry.Mark.DIRECTORY, how.directory())
        .with(Entry.Mark.OWNER_ONLY, how.mode() == Action.Mode.OWNER_ONLY)
        .with(Entry.Mark.CLAIMED, how.exclusive());
  }

  /** A fixed name is a cache that is meant to stay; a name that is new each time piles up. */
  private static boolean isLitter(PathFacts facts, Creation how) {
    return facts.isShared()
        && facts.isSubject()
        && (facts.naming() == PathFacts.Naming.UNGUESSABLE
            || (!how.directory()
                && !facts.ingredient().isEmpty()
                && !facts.ingredient().equals("a hash")));
  }

  Entry born(Frame frame, Span span, boolean owed, Trace trace) {
    run.summaries.allocated();
    return new Entry(
            frame.site(span),
            owed ? Entry.Duty.OWED : Entry.Duty.NONE,
            Set.of(),
            null,
            trace,
            Trace.EMPTY)
        .with(Entry.Mark.IN_LOOP, owed && frame.repeats());
  }

  /** Notes that the directories above a new entry are no longer empty. */
  World filling(List<Part> path, World world) {
    world
        .entries()
        .forEach(
            (above, entry) -> {
              if (Parts.isBelow(path, above)) {
                run.observer.handle(entry, Notes.Handling.FILLED);
              }
            });
    return world;
  }

  void use(Text text, boolean asParent, String label, Span span, World world) {
    if (text.isTempPath()) {
      run.observer.spelled(text, span, world);
      run.observer.escape(text, asParent, asParent, span, world);
      run.observer.emit(text, new Action.Used(), span, label, world);
    }
  }

  /** A string that spells out a temp root may be a path on another machine, so it says nothing. */
  World leavesSight(Text text, Span span, World world) {
    Part.Root root = text.root();
    if (text.isTempPath() && (root == null || root.literal() == null || text.local())) {
      Entry entry = world.entry(text.path());
      boolean ownerOnlyFile =
          entry != null && entry.is(Entry.Mark.OWNER_ONLY) && !entry.is(Entry.Mark.DIRECTORY);
      run.observer.escape(text, false, false, span, world);
      lendName(text, span, "passed on, to be made again", world, null);
      run.observer.emit(
          text,
          new Action.LeftSight(ownerOnlyFile),
          span,
          "passed to code that is not in the scan",
          world);
      return world.update(text.path(), known -> known.with(Entry.Mark.VACATED, false));
    }
    return world;
  }

  /** Code that is given the name of an entry that was deleted unused is meant to make it again. */
  void lendName(Text text, Span span, String label, World world, @Nullable Member unlessUsed) {
    Entry entry = world.entry(text.path());
    if (entry != null && entry.is(Entry.Mark.VACATED) && !entry.is(Entry.Mark.EXISTS)) {
      run.observer.emit(
          text.withTrace(text.trace().then(entry.mishap())),
          new Action.Recreated(false, Action.Mode.DEFAULT, false),
          span,
          label,
          world,
          unlessUsed);
    }
  }

  /** Puts a new file with the given permissions in a path's place. */
  World replace(Frame frame, Text text, Creation how, Span span, World world) {
    Entry entry = world.entry(text.path());
    if (entry == null || !entry.is(Entry.Mark.EXISTS)) {
      return create(frame, text, how, span, world);
    }
    run.observer.emit(text, new Action.Used(), span, "written here", world);
    if (!entry.is(Entry.Mark.OWNER_ONLY) || how.mode() == Action.Mode.OWNER_ONLY) {
      return world;
    }
    run.observer.emit(
        text, new Action.Replaced(), span, "deleted and created again, " + how.describe(), world);
    return world.with(text.path(), entry.with(Entry.Mark.OWNER_ONLY, false));
  }

  /** Ends the duty for an entry that stays where it is for now. */
  World release(List<Part> path, World world) {
    Entry entry = world.entry(path);
    if (entry == null) {
      return world;
    }
    run.observer.handle(entry, Notes.Handling.REMOVED);
    return world.with(path, entry.discharged(Entry.Duty.MET));
  }

  /** Takes an entry away, with all that is below it. */
  World remove(List<Part> path, String label, Span span, World start) {
    World world = start;
    for (Map.Entry<List<Part>, Entry> known : start.entries().entrySet()) {
      if (known.getKey().equals(path) || Parts.isBelow(known.getKey(), path)) {
        run.observer.handle(known.getValue(), Notes.Handling.REMOVED);
        world = world.with(known.getKey(), gone(known.getValue(), label, span));
      }
    }
    return world;
  }

  static Entry gone(Entry entry, String label, Span span) {
    return entry
        .discharged(Entry.Duty.MET)
        .with(Entry.Mark.EXISTS, false)
        .with(Entry.Mark.NOT_EMPTY, false)
        .after(span, label);
  }
}

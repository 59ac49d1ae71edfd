package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Objects;

/** Turns the outcomes of the analysed member into what its callers and other members must know. */
record Results(Run run) {
  /** An object that holds an entry is followed up through this many callers of its creation. */
  private static final int MAX_OWNER_DEPTH = 3;

  void publish(List<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      if (outcome.thrown() == null) {
        run.fields.publishAll(outcome.world());
        returned(outcome);
        kept(outcome);
      }
    }
    // A private helper's callers are all in its file, and may call it only on Windows.
    run.notes.needsCallers |=
        run.root.isPrivate()
            && run.root instanceof ProjectMethod
            && run.notes.observations.values().stream().anyMatch(Results::dependsOnPlatform);
  }

  private static boolean dependsOnPlatform(Observation observation) {
    return observation.event().action() instanceof Action.Created created
        && created.mode() != Action.Mode.OWNER_ONLY;
  }

  private void returned(Outcome outcome) {
    World world = outcome.world();
    run.notes.needsCallers |=
        run.seeds.isKey(outcome.value()) || handsOutPath(outcome.value(), world);
    for (Text text : world.texts(outcome.value())) {
      for (List<Part> path : world.entriesIn(text)) {
        Entry entry = Objects.requireNonNull(world.entry(path));
        if (run.root.isExported() && path.equals(text.path())) {
          run.observer.handle(entry, Notes.Handling.EXPOSED);
          run.disk.lendName(text, outcome.exit(), "returned, to be made again", world, run.root);
          if (entry.born() != null
              && !run.notes.saw(Action.Recreated.class)
              && Parts.freshName(path) != null) {
            run.observer.emit(text, new Action.Offered(), outcome.exit(), "returned here", world);
          }
        }
      }
      handOut(text, run.root, outcome.exit(), "returned here", world);
    }
  }

  /**
   * The paths in an object are followed through its fields, unless its receiver must remove one.
   */
  private static boolean handsOutPath(Value value, World world) {
    boolean opaque = value instanceof Value.Instance object && !object.type().isRecord();
    return world.texts(value).stream()
        .anyMatch(text -> text.isTempPath() && (!opaque || isOwed(text, world)));
  }

  private static boolean isOwed(Text text, World world) {
    return world.entriesIn(text).stream()
        .map(path -> Objects.requireNonNull(world.entry(path)))
        .anyMatch(
            entry ->
                entry.isOwed() && entry.born() != null && entry.born().depth() < MAX_OWNER_DEPTH);
  }

  private void kept(Outcome outcome) {
    World world = outcome.world();
    world
        .heap()
        .forEach(
            (cell, value) -> {
              ProjectField field = cell.field();
              for (Text text : cell.object() == null ? world.texts(value) : List.<Text>of()) {
                Entry entry = world.entry(text.path());
                boolean vacated =
                    entry != null
                        && entry.born() != null
                        && entry.born().depth() == 0
                        && !entry.is(Entry.Mark.EXISTS);
                boolean made = vacated || isOwed(text, world);
                boolean own =
                    run.program
                        .hierarchy()
                        .isSubtype(run.root.owner().type(), field.owner().type().name());
                run.notes.needsCallers |= made && own && !field.isStatic();
                Step last = text.trace().last();
                if (last != null
                    && value instanceof Text
                    && last.label().equals(Fields.keptIn(field))) {
                  handOut(text, field, last.span(), last.label(), world);
                }
              }
            });
  }

  private void handOut(Text text, Member through, Span span, String label, World world) {
    Part.Root root = text.root();
    if (root != null
        && (root.literal() == null || text.local())
        && Location.of(text, world).facts().canBePlanted()) {
      run.observer.emit(text, new Action.HandedOut(false), span, label, world);
      if (through.isExported()) {
        run.observer.emit(text, new Action.HandedOut(true), span, label, world, through);
      }
    }
  }
}

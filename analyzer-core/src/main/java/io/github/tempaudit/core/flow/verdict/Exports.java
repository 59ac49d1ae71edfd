package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns the outcomes of the analysed member into what its callers must know. */
public record Exports(Recorder recorder, FieldPublisher publisher) {
  public void publish(List<Outcome> outcomes) {
    for (Outcome outcome : outcomes) {
      if (outcome.thrown() == null) {
        returned(outcome);
        kept(outcome.world());
      }
    }
    // A private helper's callers are all in its file, and may call it only on Windows.
    if (recorder.root().isPrivate()
        && recorder.root() instanceof ProjectMethod
        && recorder.report().observations.values().stream().anyMatch(Exports::dependsOnPlatform)) {
      recorder.needCallers();
    }
    if (recorder.report().needsCallers()) {
      outcomes.forEach(this::leftWithCallers);
    }
  }

  /** The paths in the result, and in the objects that the member was given. */
  private void leftWithCallers(Outcome outcome) {
    World world = outcome.world();
    if (!outcome.value().equals(Text.THIS)) {
      leftWithCallers(outcome.value(), true, world);
    }
    for (Address address : world.objects().objects().keySet()) {
      if (address instanceof Address.Input) {
        leftWithCallers(new Value.Reference(address, Type.UNKNOWN, null), false, world);
      }
    }
  }

  private void leftWithCallers(Value value, boolean returned, World world) {
    List<ForCallers.Output> outputs = recorder.report().outputs;
    for (HeldPath path : HeldPath.in(value, world)) {
      boolean isOnlyRead = !returned && path.text().trace().endsInField();
      if (!isOnlyRead && outputs.stream().noneMatch(known -> known.path().equals(path))) {
        outputs.add(
            new ForCallers.Output(path, returned, World.EMPTY.withEntries(world.entries())));
      }
    }
  }

  private static boolean dependsOnPlatform(Observation observation) {
    return observation.event().action() instanceof Action.Created created
        && created.mode() != Action.Mode.OWNER_ONLY;
  }

  private void returned(Outcome outcome) {
    World world = outcome.world();
    Member root = recorder.root();
    for (Value value : Lattice.alternatives(outcome.value())) {
      if (value instanceof Value.Content bytes) {
        // A caller may load what was read as code.
        recorder.needCallers();
        recorder
            .report()
            .open
            .add(Objects.requireNonNullElse(bytes.source().namedAt(), outcome.exit()));
      } else if (concernsCallers(value, world)) {
        recorder.needCallers();
      } else {
        loseOwner(value, outcome.exit(), world);
      }
    }
    for (Text text :
        outcome.value().equals(Text.THIS) ? List.<Text>of() : world.texts(outcome.value())) {
      Entry entry = world.entry(text.path());
      if (entry != null && root.isExported()) {
        // Neither a stream on the file nor an object that holds its path tells where it is.
        if (HeldPath.in(outcome.value(), world).stream()
            .anyMatch(held -> held.steps().isEmpty() && held.text().equals(text))) {
          recorder.handle(entry, Handling.EXPOSED);
        }
        recorder.lendName(text, outcome.exit(), "returned, to be made again", world, root);
        if (entry.born() != null
            && !recorder.hasSeenRecreation()
            && Parts.freshName(text.path()) != null) {
          recorder.emit(text, new Action.Offered(), outcome.exit(), "returned here", world);
        }
      }
      handOut(text, root, outcome.exit(), "returned here", world);
    }
  }

  /**
   * Whether the callers must be analysed with this result: it leads to an owed entry, or to a path
   * that was not published under a field. An object made too many calls deep is not followed.
   */
  private boolean concernsCallers(Value value, World world) {
    if (value instanceof Value.Reference object
        && object.type().declared() != null
        && object.address() instanceof Address.Allocated made
        && made.site().depth() > Limit.OWNER_DEPTH.count()) {
      return false;
    }
    boolean instance = value instanceof Value.Reference object && object.type().declared() != null;
    return world.texts(value).stream().anyMatch(text -> isOwed(text, world, instance))
        || (!value.equals(Text.THIS) && publisher.leadsToUnpublishedPath(value, world));
  }

  /**
   * Makes the cleanup undecided for the owed entries of an object that is not followed to the
   * callers, since nothing checks that they close it.
   */
  private void loseOwner(Value owner, Span place, World world) {
    for (Text text : owner.equals(Text.THIS) ? List.<Text>of() : world.texts(owner)) {
      if (text.isTempPath() && isOwed(text, world, false)) {
        recorder.doubtCleanup(text, Limit.OWNER_DEPTH, place, world);
      }
    }
  }

  private static boolean isOwed(Text text, World world, boolean nearCreation) {
    return world.entriesIn(text).stream()
        .map(path -> Objects.requireNonNull(world.entry(path)))
        .anyMatch(
            entry ->
                entry.isOwed()
                    && entry.born() != null
                    && (!nearCreation || entry.born().depth() <= Limit.OWNER_DEPTH.count()));
  }

  private void kept(World world) {
    for (Map.Entry<Address, HeapObject> object : world.objects().objects().entrySet()) {
      Address address = object.getKey();
      for (Map.Entry<Slot, Value> slot : object.getValue().slots().entrySet()) {
        if (!(address instanceof Address.Allocated) && slot.getKey() instanceof Slot.Field held) {
          boolean given =
              address instanceof Address.Input input
                  && (input.name() == Part.Receiver.THIS || input.name() instanceof Part.Parameter);
          kept(held.field(), slot.getValue(), given, world);
        }
      }
    }
  }

  private void kept(ProjectField field, Value value, boolean inCallersObject, World world) {
    for (Text text : world.texts(value)) {
      Entry entry = world.entry(text.path());
      boolean vacated =
          entry != null
              && entry.born() != null
              && entry.born().depth() == 0
              && !entry.is(DiskState.EXISTS);
      if (inCallersObject && (vacated || isOwed(text, world, true))) {
        recorder.needCallers();
      } else if (inCallersObject
          && recorder.root() instanceof ProjectMethod method
          && method.isConstructor()) {
        loseOwner(text, method.span(), world);
      }
      Step last = text.trace().last();
      if (last != null
          && Lattice.alternatives(value).contains(text)
          && !text.trace().endsInField()) {
        handOut(text, field, last.span(), last.label(), world);
      }
    }
  }

  /** Records that a path which an attacker can create first leaves through a result or a field. */
  private void handOut(Text text, Member through, Span span, String label, World world) {
    Part.Root root = text.root();
    if (root != null
        && !world.isManaged(text.path())
        && (root.literal() == null || text.local())
        && Location.of(text, world).facts().canBePlanted()) {
      recorder.emit(text, new Action.HandedOut(false), span, label, world);
      if (through.isExported()) {
        recorder.emit(text, new Action.HandedOut(true), span, label, world, through);
      }
    }
  }
}

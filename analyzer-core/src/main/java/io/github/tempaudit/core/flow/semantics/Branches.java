package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.ir.Block;
import io.github.tempaudit.core.ir.Exit;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Heap;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.Value;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Follows each side of a test that a route can take, and adds what the test shows on that side. */
public record Branches(Evaluator evaluator) {
  /**
   * Names the unknown boolean in a variable, so that later tests of it, and of its copies, agree.
   */
  public static State named(State state, int slot, Site site, int index) {
    if (!(state.get(slot) instanceof Text text)
        || text.only(Part.Pending.class) != null
        || text.only(Part.Opaque.class) != null
        || text.isTracked()) {
      return state;
    }
    Part name = new Part.Opaque(site, index, Comparisons.isOption(text));
    return state.with(state.world().forgetting(name::equals)).set(slot, Text.of(name));
  }

  void branch(
      Frame frame, Block block, Exit.Branch branch, State start, BiConsumer<Block, State> go) {
    int slot = branch.condition();
    State state = afterOptionTest(start.get(slot), start);
    if (branch.ifTrue().needs(slot) || branch.ifFalse().needs(slot)) {
      state = named(state, slot, frame.site(frame.body().member().span()), block.order());
    }
    Part name = nameOf(state.get(slot), false);
    Part.Pending pending = Text.from(state.get(slot)).only(Part.Pending.class);
    Value value = pending != null ? evaluator.asCondition(pending) : state.get(slot);
    Boolean known =
        value instanceof Value.Constant constant
            ? Boolean.valueOf(constant == Value.Constant.TRUE)
            : earlierAnswer(state, branch.memo(), name, block, false);
    for (boolean answer : new boolean[] {true, false}) {
      if (known == null || known == answer) {
        State next = remember(state, branch.memo(), answer);
        if (value instanceof Value.Platform platform && platform.whenNotPosix() == answer) {
          next = next.with(next.world().withoutPosix());
        }
        Block side = answer ? branch.ifTrue() : branch.ifFalse();
        if (known == null) {
          next =
              next.with(
                  RunOnceFlags.onSide(
                      name, side, answer ? branch.ifFalse() : branch.ifTrue(), next.world()));
        }
        go.accept(side, given(next, name, answer));
      }
    }
  }

  void nullBranch(Block block, Exit.NullBranch branch, State start, BiConsumer<Block, State> go) {
    Value value = start.get(branch.value());
    State state = afterOptionTest(value, start);
    if (!(value instanceof Text text) || text.isTemp() || (text.local() && !text.mayBeNull())) {
      go.accept(value == Value.Constant.NULL ? branch.ifNull() : branch.otherwise(), state);
      return;
    }
    Part name = nameOf(text, true);
    Boolean isNull = earlierAnswer(state, branch.memo(), name, block, true);
    if (Parts.constant(text.parts()) != null && !text.mayBeNull()) {
      isNull = false;
    } else if (name instanceof Part.Pending pending && evaluator.isAlwaysNull(pending)) {
      isNull = true;
    }
    if (isNull == null || isNull) {
      State next = given(remember(state, branch.memo(), true), name, false);
      Part.Untrusted absent = text.only(Part.Untrusted.class);
      if (absent != null) {
        // A null name has no separator and no dots, so it cannot lead out of a directory.
        next =
            next.with(
                next.world()
                    .knowing(Fact.about(Fact.Kind.NO_SEPARATOR, absent))
                    .knowing(Fact.about(Fact.Kind.NO_DOTS, absent)));
      }
      go.accept(branch.ifNull(), next.set(branch.value(), Value.Constant.NULL));
    }
    if (isNull == null || !isNull) {
      State next = given(remember(state, branch.memo(), false), name, true);
      go.accept(
          branch.otherwise(),
          notNull(text, next)
              .set(
                  branch.value(),
                  text.has(Part.Pending.class) ? text.asLocal() : text.withMayBeNull(false)));
    }
  }

  /** Marks each heap slot that holds the tested value as not null, since it was read from there. */
  private static State notNull(Text tested, State state) {
    Heap heap = state.world().objects();
    if (tested.mayBeNull()) {
      for (Map.Entry<Address, HeapObject> object : heap.objects().entrySet()) {
        for (Map.Entry<Slot, Value> slot : object.getValue().slots().entrySet()) {
          heap =
              slot.getValue().equals(tested)
                  ? heap.store(object.getKey(), slot.getKey(), tested.withMayBeNull(false))
                  : heap;
        }
      }
    }
    return state.with(state.world().with(heap));
  }

  /** The key of this value in a world's conditions; null if tests of it are not remembered. */
  public static @Nullable Part nameOf(Value value, boolean forNull) {
    Part part = Text.from(value).only(Part.class);
    if (part instanceof Part.Pending pending) {
      return pending.arguments().isEmpty() ? pending.anywhere() : null;
    }
    boolean exact =
        forNull
            && part instanceof Part.Parameter parameter
            && parameter.shape() == Part.Parameter.Shape.PATH;
    return (exact || part instanceof Part.Opaque) ? part : null;
  }

  /**
   * Marks the owed entries if the tested value comes from a parameter, a field or a setting: it may
   * be an option to keep the files.
   */
  private static State afterOptionTest(Value tested, State state) {
    return state.world().owesAny() && Comparisons.isOption(Text.from(tested))
        ? state.with(
            state
                .world()
                .updateAll(entry -> entry.isOwed() ? entry.with(Uncertainty.OPTIONAL) : entry))
        : state;
  }

  /**
   * The answer that this route got from an earlier test of the same value; null if there is none. A
   * method's result may change between calls, and a non-final field between turns of a loop, so the
   * world's conditions are not used for those.
   */
  private static @Nullable Boolean earlierAnswer(
      State state, int memo, @Nullable Part name, Block block, boolean asksForNull) {
    if (state.get(memo) instanceof Value.Constant answer) {
      return answer == Value.Constant.TRUE;
    }
    boolean stable = !(name instanceof Part.Pending pending) || isStable(pending, block);
    Boolean truthy = (name != null && stable) ? state.world().conditions().get(name) : null;
    return truthy == null ? null : (truthy != asksForNull);
  }

  private static boolean isStable(Part.Pending pending, Block block) {
    return pending.member() instanceof ProjectField field
        && (field.isFinal() || !block.inLoop())
        && (field.isStatic() || !pending.receiver().equals(Text.UNKNOWN));
  }

  private static State remember(State state, int memo, boolean answer) {
    return memo == Op.NONE ? state : state.set(memo, Value.Constant.of(answer));
  }

  private static State given(State state, @Nullable Part name, boolean truthy) {
    return name == null ? state : state.with(state.world().given(name, truthy));
  }
}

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

/** Follows the sides of a test that a route can take, each with what the answer tells. */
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
    State state = consulting(start.get(slot), start);
    if (branch.ifTrue().needs(slot) || branch.ifFalse().needs(slot)) {
      state = named(state, slot, frame.site(frame.body().member().span()), block.order());
    }
    Part name = nameOf(state.get(slot), false);
    Part.Pending pending = Text.from(state.get(slot)).only(Part.Pending.class);
    Value value = pending != null ? evaluator.asCondition(pending) : state.get(slot);
    Boolean known =
        value instanceof Value.Constant constant
            ? Boolean.valueOf(constant == Value.Constant.TRUE)
            : remembered(state, branch.memo(), name, block, false);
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
                  Latches.onSide(
                      name, side, answer ? branch.ifFalse() : branch.ifTrue(), next.world()));
        }
        go.accept(side, given(next, name, answer));
      }
    }
  }

  void nullBranch(Block block, Exit.NullBranch branch, State start, BiConsumer<Block, State> go) {
    Value value = start.get(branch.value());
    State state = consulting(value, start);
    if (!(value instanceof Text text) || text.isTemp() || (text.local() && !text.mayBeNull())) {
      go.accept(value == Value.Constant.NULL ? branch.ifNull() : branch.otherwise(), state);
      return;
    }
    Part name = nameOf(text, true);
    Boolean isNull = remembered(state, branch.memo(), name, block, true);
    if (Parts.constant(text.parts()) != null && !text.mayBeNull()) {
      isNull = false;
    } else if (name instanceof Part.Pending pending && evaluator.isAlwaysNull(pending)) {
      isNull = true;
    }
    if (isNull == null || isNull) {
      State next = given(remember(state, branch.memo(), true), name, false);
      Part.Untrusted absent = text.only(Part.Untrusted.class);
      if (absent != null) {
        // A name that is missing leads nowhere.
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

  /** The field that a tested value was read from is not null either. */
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

  /** The name under which a world knows the answer to a test of this value, if it has one. */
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

  /** A parameter, a field or a setting can say that files are to be kept. */
  private static State consulting(Value tested, State state) {
    return state.world().owesAny() && Comparisons.isOption(Text.from(tested))
        ? state.with(
            state
                .world()
                .updateAll(entry -> entry.isOwed() ? entry.with(Uncertainty.OPTIONAL) : entry))
        : state;
  }

  /** A method may answer differently next time, and so may a field that a loop waits on. */
  private static @Nullable Boolean remembered(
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

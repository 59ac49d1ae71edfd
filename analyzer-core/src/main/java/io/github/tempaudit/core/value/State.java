package io.github.tempaudit.core.value;

import io.github.tempaudit.core.ir.Block;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One route at one point of a body: its local variables, its world and any exception in flight. */
@SuppressWarnings("ReferenceEquality") // An unchanged part is the same object.
public final class State {
  private final Value[] slots;
  private final World world;
  private final Value.@Nullable Thrown thrown;

  State(Value[] slots, World world, Value.@Nullable Thrown thrown) {
    this.slots = slots;
    this.world = world;
    this.thrown = thrown;
  }

  /** A state whose first slots hold these values. */
  public static State of(List<Value> values, World world) {
    Value[] slots = new Value[values.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = values.get(i);
    }
    return new State(slots, world, null);
  }

  /** A slot that is absent, or was never written, holds an unknown value. */
  public Value get(int slot) {
    return slot >= 0 && slot < slots.length ? slots[slot] : Text.UNKNOWN;
  }

  public State set(int slot, Value value) {
    if (slot < slots.length && slots[slot] == value) {
      return this;
    }
    Value[] changed = new Value[Math.max(slots.length, slot + 1)];
    System.arraycopy(slots, 0, changed, 0, slots.length);
    for (int i = slots.length; i < slot; i++) {
      changed[i] = Text.UNKNOWN;
    }
    changed[slot] = value;
    return new State(changed, world, thrown);
  }

  public List<Value> values() {
    return List.of(slots);
  }

  public World world() {
    return world;
  }

  public State with(World newWorld) {
    return newWorld == world ? this : new State(slots, newWorld, thrown);
  }

  /** The exception in flight. */
  public Value.@Nullable Thrown thrown() {
    return thrown;
  }

  public State throwing(Value.@Nullable Thrown exception) {
    return exception == thrown ? this : new State(slots, world, exception);
  }

  /** Drops the variables that are not live at the start of the block. */
  public State entering(Block block) {
    int size = slots.length;
    while (size > 0 && !block.needs(size - 1)) {
      size--;
    }
    Value[] needed = new Value[size];
    for (int i = 0; i < size; i++) {
      needed[i] = block.needs(i) ? slots[i] : Text.UNKNOWN;
    }
    return new State(needed, world, thrown);
  }

  /** Roughly the words of memory that it takes, if it shares its world with no other. */
  public int weight() {
    return 40 + slots.length + 12 * (world.indexedEntries().size() + world.objects().size());
  }

  /** Without the objects that no variable leads to and that do not outlive the frame. */
  public State withoutGarbage(Frame frame) {
    return with(world.with(world.objects().retaining(Arrays.asList(slots), frame::outlives)));
  }

  State join(State other, Losses losses) {
    Losses inEither =
        (value, limit) -> {
          world.texts(value).forEach(text -> losses.lose(text, limit));
          other.world.texts(value).forEach(text -> losses.lose(text, limit));
        };
    Value[] joined = new Value[Math.max(size(), other.size())];
    for (int i = 0; i < joined.length; i++) {
      joined[i] = Lattice.join(get(i), other.get(i), inEither);
    }
    return new State(joined, world.join(other.world, inEither), thrown);
  }

  int size() {
    return slots.length;
  }

  boolean sameAs(State other) {
    for (int i = Math.max(size(), other.size()) - 1; i >= 0; i--) {
      if (!Objects.equals(get(i), other.get(i))) {
        return false;
      }
    }
    return world.equals(other.world) && Objects.equals(thrown, other.thrown);
  }
}

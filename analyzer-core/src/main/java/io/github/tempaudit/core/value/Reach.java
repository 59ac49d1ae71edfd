package io.github.tempaudit.core.value;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A depth-first walk of a heap from several starts, which enters each object once. */
public final class Reach {
  private final Heap heap;
  private final boolean[] entered;
  private int count;

  Reach(Heap heap) {
    this.heap = heap;
    this.entered = new boolean[heap.size()];
  }

  /** Enters all that a value leads to. */
  public void from(Value value) {
    if (count < entered.length) {
      from(value, null);
    }
  }

  /** Visits a value and all that it leads to. */
  public void from(Value value, @Nullable Consumer<Value> visitor) {
    List<Value> packed = Edges.packedIn(value);
    if (packed != null) {
      for (int i = 0; i < packed.size(); i++) {
        from(packed.get(i), visitor);
      }
      return;
    }
    if (visitor != null) {
      visitor.accept(value);
    }
    fromObject(heap.indexOf(Address.of(value)), visitor);
  }

  /** Visits all that the slots of the object at that position lead to; nothing for -1. */
  public void fromObject(int index, @Nullable Consumer<Value> visitor) {
    if (!enter(index)) {
      return;
    }
    Edges edges = heap.objects().value(index).edges();
    for (int i = 0; i < edges.values.length; i++) {
      if (visitor != null) {
        visitor.accept(edges.values[i]);
      }
      Address target = edges.targets[i];
      if (target != null) {
        fromObject(heap.indexOf(target), visitor);
      }
    }
  }

  /** Does {@link #fromObject} for each object whose address passes the test. */
  public void fromObjects(Predicate<Address> isStart, @Nullable Consumer<Value> visitor) {
    for (int i = 0; i < entered.length; i++) {
      if (!entered[i] && isStart.test(heap.objects().key(i))) {
        fromObject(i, visitor);
      }
    }
  }

  private boolean enter(int index) {
    if (index < 0 || entered[index]) {
      return false;
    }
    entered[index] = true;
    count++;
    return true;
  }

  /** Keeps the walk out of an object. */
  public void avoid(@Nullable Address address) {
    enter(heap.indexOf(address));
  }

  public boolean hasEntered(int index) {
    return entered[index];
  }

  /** The heap of the objects that were entered. */
  public Heap entered() {
    return count == entered.length ? heap : Heap.of(heap.objects().filter(this::hasEntered));
  }
}

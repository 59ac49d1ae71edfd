package io.github.tempaudit.core.ir;

import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Routes break, continue, yield and return through the {@code finally} blocks they cross. */
final class Jumps {
  sealed interface Frame {}

  /**
   * A statement that a jump can leave.
   *
   * @param takesUnlabeledBreak whether a {@code break} without a label leaves it
   * @param continueTarget null unless it is a loop
   * @param result the slot that {@code yield} writes; {@link Op#NONE} unless it is a switch
   *     expression
   */
  record Exitable(
      Set<String> labels,
      boolean takesUnlabeledBreak,
      Block after,
      @Nullable Block continueTarget,
      int result)
      implements Frame {}

  /**
   * A {@code finally} block. It is lowered once, however many jumps cross it.
   *
   * @param selector the slot that tells which continuation follows the block
   * @param carried the slot that keeps a returned value or an exception while the block runs
   */
  record Finally(Block entry, int selector, int carried, List<Consumer<Integer>> continuations)
      implements Frame {}

  private final GraphBuilder graph;
  private final List<Frame> frames = new ArrayList<>();

  Jumps(GraphBuilder graph) {
    this.graph = graph;
  }

  void within(Frame frame, Runnable lowering) {
    frames.add(frame);
    lowering.run();
    frames.remove(frames.size() - 1);
  }

  void breakTo(@Nullable String label) {
    leaveFor(
        target -> label == null ? target.takesUnlabeledBreak() : target.labels().contains(label),
        Op.NONE,
        (target, unused) -> graph.jump(target.after()));
  }

  void continueAt(@Nullable String label) {
    leaveFor(
        target ->
            target.continueTarget() != null && (label == null || target.labels().contains(label)),
        Op.NONE,
        (target, unused) -> graph.jump(Objects.requireNonNull(target.continueTarget())));
  }

  void yieldValue(int value) {
    leaveFor(
        target -> target.result() != Op.NONE,
        value,
        (target, carried) -> {
          graph.emit(new Op.Copy(target.result(), carried));
          graph.jump(target.after());
        });
  }

  void returnValue(int value, Span span) {
    cross(frames.size() - 1, -1, value, carried -> graph.end(new Exit.Return(carried, span)));
  }

  /** Runs the finally block, and then the continuation with the slot that carried the value. */
  void through(Finally block, int value, Consumer<Integer> continuation) {
    if (value != Op.NONE) {
      graph.emit(new Op.Copy(block.carried(), value));
    }
    graph.emit(new Op.Suspend(block.selector(), block.continuations().size()));
    block.continuations().add(slot -> continuation.accept(value == Op.NONE ? Op.NONE : slot));
    graph.jump(block.entry());
  }

  /** A jump with no target does not compile; it is passed over. */
  private void leaveFor(
      Predicate<Exitable> wanted, int value, BiConsumer<Exitable, Integer> arrival) {
    for (int i = frames.size() - 1; i >= 0; i--) {
      if (frames.get(i) instanceof Exitable target && wanted.test(target)) {
        cross(frames.size() - 1, i, value, carried -> arrival.accept(target, carried));
        return;
      }
    }
  }

  private void cross(int from, int downTo, int value, Consumer<Integer> arrival) {
    for (int i = from; i > downTo; i--) {
      if (frames.get(i) instanceof Finally block) {
        int outside = i - 1;
        through(block, value, carried -> cross(outside, downTo, carried, arrival));
        return;
      }
    }
    arrival.accept(value);
  }
}

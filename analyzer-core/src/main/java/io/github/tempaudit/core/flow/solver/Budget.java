package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.World;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The work that the analysis of one member may do. Each call gets an allowance of its own, a little
 * less than its caller's, so that one costly callee does not starve those after it.
 */
public final class Budget {
  /** The member is past a limit; the message says which, and what to do. */
  public static final class Exhausted extends RuntimeException {
    Exhausted(String excess) {
      super(excess, null, false, false);
    }
  }

  private static final int MAX_STEPS = 2_000_000;
  private static final int MAX_ENTRIES = 500;
  private static final int OBJECTS_PER_STEP = 8;

  /** Bounds the memory of one pass over a body, in words: some 50 MB. */
  private static final int MAX_WORDS = 12_000_000;

  private static final double SHARE_OF_CALLER = 0.8;
  private static final int MIN_ALLOWANCE = 100;

  /** Each time callees have taken this many steps, later calls get less. */
  private static final int TAPER = 4_000;

  /** For each running call, the step after which it follows no further ones. */
  private final Deque<Integer> deadlines = new ArrayDeque<>();

  private final int maxSteps;
  private int steps;
  private int calleeSteps;
  private int otherSteps;

  private Budget(int maxSteps) {
    this.maxSteps = maxSteps;
  }

  static Budget forMember() {
    return new Budget(MAX_STEPS);
  }

  /** For working out one pending value, with all the members that it is made from. */
  static Budget forValue() {
    return new Budget(Limit.EVALUATION_STEPS.count());
  }

  /** Whether no step is left. */
  boolean isSpent() {
    return steps >= maxSteps;
  }

  int steps() {
    return steps;
  }

  /** What is left, for a run of its own; {@link #charge} it afterwards. */
  Budget remainder() {
    return new Budget(maxSteps - steps);
  }

  void charge(Budget run) {
    steps += run.steps;
  }

  void step(World world) {
    // A step takes time by the size of the heap.
    int cost = 1 + world.objects().objects().size() / OBJECTS_PER_STEP;
    steps += cost;
    if (steps > maxSteps) {
      throw new Exhausted("needs more than " + maxSteps + " steps to analyse; split it");
    }
    if (world.entries().size() > MAX_ENTRIES) {
      throw new Exhausted("handles more than " + MAX_ENTRIES + " temp entries at once; split it");
    }
    calleeSteps += deadlines.isEmpty() ? 0 : cost;
    otherSteps += deadlines.isEmpty() || world.owesAny() ? 0 : cost;
  }

  void hold(long words) {
    if (words > MAX_WORDS) {
      throw new Exhausted("keeps too many paths and routes at once to analyse; split it");
    }
  }

  /** The limit that forbids following one more call in that world; null if none does. */
  @Nullable Limit refusal(World world) {
    if (calleeSteps > Limit.MEMBER_STEPS.count()) {
      return Limit.MEMBER_STEPS;
    }
    if (otherSteps > Limit.OTHER_STEPS.count() && !world.owesAny()) {
      return Limit.OTHER_STEPS;
    }
    if (deadlines.size() >= Limit.CALL_DEPTH.count()) {
      return Limit.CALL_DEPTH;
    }
    return !deadlines.isEmpty() && steps > deadlines.element() ? Limit.CALL_STEPS : null;
  }

  void enter() {
    int tapered = Limit.CALL_STEPS.count() >> Math.min(calleeSteps / TAPER, Integer.SIZE - 1);
    int deadline =
        steps
            + Math.max(
                MIN_ALLOWANCE, (int) (tapered * StrictMath.pow(SHARE_OF_CALLER, deadlines.size())));
    deadlines.push(deadlines.isEmpty() ? deadline : Math.min(deadline, deadlines.element()));
  }

  void leave() {
    deadlines.pop();
  }

  /** How many followed calls lead to the running body. */
  int depth() {
    return deadlines.size();
  }

  int calleeSteps() {
    return calleeSteps;
  }
}

package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The work that the analysis of one member may do. Each call gets an allowance of its own, a little
 * less than its caller's, so that one costly callee does not starve those after it. A call that is
 * given an entry to delete gets more, since passing over it leaves that cleanup undecided.
 */
public final class Budget {
  /** The member is past a limit; the message says which, and what to do. */
  public static final class Exhausted extends RuntimeException {
    Exhausted(String excess) {
      super(excess, null, false, false);
    }
  }

  /** The steps after which a running call follows no further ones, and none with an owed entry. */
  private record Deadline(int any, int owed) {}

  private static final int MAX_STEPS = 2_000_000;
  private static final int TRIAL_STEPS = 1_000;
  private static final int MAX_ENTRIES = 500;
  private static final int OBJECTS_PER_STEP = 8;

  /** Bounds the memory of one pass over a body, in words: some 50 MB. */
  private static final int MAX_WORDS = 12_000_000;

  private static final double SHARE_OF_CALLER = 0.8;
  private static final int MIN_ALLOWANCE = 100;

  /** Enough for a chain of small helpers as deep as calls are followed. */
  private static final int MIN_OWED_ALLOWANCE = 800;

  /** Each time callees have taken this many steps, later calls get half as many. */
  private static final int TAPER = 2_000;

  private final Deque<Deadline> deadlines = new ArrayDeque<>();
  private final int maxSteps;
  private final @Nullable Budget whole;
  private final int halvings;
  private int steps;
  private int calleeSteps;

  private Budget(int maxSteps, @Nullable Budget whole, int halvings) {
    this.halvings = halvings;
    this.maxSteps = maxSteps;
    this.whole = whole;
  }

  /** With the allowances for all of its calls halved so many times. */
  static Budget forMember(int halvings) {
    return new Budget(MAX_STEPS, null, halvings);
  }

  /** For finding out whether a member is cheap to analyse. */
  static Budget forTrial() {
    return new Budget(TRIAL_STEPS, null, 0);
  }

  /** For working out one pending value, with all the members that it is made from. */
  static Budget forValue() {
    return new Budget(Limit.EVALUATION_STEPS.count(), null, 0);
  }

  int steps() {
    return steps;
  }

  boolean isSpent() {
    return steps >= maxSteps;
  }

  /** For one of several runs that share this budget. */
  Budget part() {
    return new Budget(maxSteps, this, 0);
  }

  void step(World world) {
    // A step takes time by the size of the heap.
    int cost = 1 + world.objects().size() / OBJECTS_PER_STEP;
    spend(cost);
    if (world.indexedEntries().size() > MAX_ENTRIES) {
      throw new Exhausted("handles more than " + MAX_ENTRIES + " temp entries at once; split it");
    }
    calleeSteps += deadlines.isEmpty() ? 0 : cost;
  }

  /** A call counts among the callees' steps even if the member itself makes it. */
  void call(World world) {
    calleeSteps += deadlines.isEmpty() ? 1 : 0;
    step(world);
  }

  private void spend(int cost) {
    steps += cost;
    if (whole != null) {
      whole.spend(cost);
    } else if (steps > maxSteps) {
      throw new Exhausted("needs more than " + maxSteps + " steps to analyse; split it");
    }
  }

  void hold(long words) {
    if (words > MAX_WORDS) {
      throw new Exhausted("keeps too many paths and routes at once to analyse; split it");
    }
  }

  /** The limit that forbids following a call with these inputs; null if none does. */
  @Nullable Limit refusal(List<Value> inputs, World world) {
    if (deadlines.size() >= Limit.CALL_DEPTH.count()) {
      return Limit.CALL_DEPTH;
    }
    Deadline deadline = deadlines.peek();
    // The member's own calls still get a little, so that a cleanup or a check at its end is seen.
    if (deadline == null && calleeSteps <= 2 * allowance(Limit.OWED_MEMBER_STEPS)) {
      return null;
    }
    boolean spent = calleeSteps > allowance(Limit.MEMBER_STEPS);
    if (!spent && (deadline == null || steps <= deadline.any())) {
      return null;
    }
    if (!leadToUndeleted(inputs, world)) {
      return spent ? cause(Limit.MEMBER_STEPS) : Limit.CALL_STEPS;
    }
    if (calleeSteps > allowance(Limit.OWED_MEMBER_STEPS)) {
      return cause(Limit.OWED_MEMBER_STEPS);
    }
    return deadline != null && steps > deadline.owed() ? Limit.OWED_CALL_STEPS : null;
  }

  private static boolean leadToUndeleted(List<Value> inputs, World world) {
    for (Value input : inputs) {
      if (world.leadsToUndeleted(input)) {
        return true;
      }
    }
    return false;
  }

  private int allowance(Limit limit) {
    return limit.count() >> halvings;
  }

  private Limit cause(Limit limit) {
    return halvings > 0 ? Limit.SPREAD_STEPS : limit;
  }

  void enter() {
    Deadline outer = Objects.requireNonNullElse(deadlines.peek(), new Deadline(maxSteps, maxSteps));
    int taper = Math.min(calleeSteps / TAPER, Integer.SIZE - 1);
    deadlines.push(
        new Deadline(
            Math.min(outer.any(), deadline(Limit.CALL_STEPS.count() >> taper, MIN_ALLOWANCE)),
            Math.min(
                outer.owed(),
                deadline(Limit.OWED_CALL_STEPS.count() >> (taper / 5), MIN_OWED_ALLOWANCE))));
  }

  private int deadline(int allowance, int least) {
    double share = StrictMath.pow(SHARE_OF_CALLER, deadlines.size());
    return steps + Math.max(least, (int) (allowance * share));
  }

  void leave() {
    deadlines.pop();
  }

  /** How many followed calls lead to the running body. */
  int depth() {
    return deadlines.size();
  }
}

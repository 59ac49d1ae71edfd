package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.World;

/**
 * The work that the analysis of one member may do. It counts the blocks that routes run through in
 * callees, so that statements which touch no temp path and do not branch cannot change a verdict.
 */
public final class Budget {
  /** The member is too large to analyse; the message says why, and what to do. */
  public static final class Exhausted extends RuntimeException {
    Exhausted(String excess) {
      super(excess, null, false, false);
    }
  }

  /** How much a call matters. Each kind is followed until {@code allowance / divisor} is used. */
  enum Priority {
    /** Any relevant call, even one that only borrows a path. */
    LOW(24),
    /** It may change a verdict. */
    MEDIUM(6),
    /** It may change a verdict on a path that the root itself decides. */
    HIGH(1);

    private final int divisor;

    Priority(int divisor) {
      this.divisor = divisor;
    }
  }

  private static final int MAX_STEPS = 2_000_000;

  /** Bounds the memory of one pass over a body, in words: some 50 MB. */
  private static final int MAX_WORDS = 12_000_000;

  /** A step or a block costs one more unit for each this many objects and entries in its world. */
  private static final int ITEMS_PER_UNIT = 8;

  /**
   * Deep calls cost more, since traces and addresses grow with the depth. With the default budget,
   * a chain of calls ends at a depth of about 60.
   */
  private static final int DEPTH_SQUARED_PER_UNIT = 64;

  /** The assumed cost of each member in a cleanup. The default budget thus allows eight. */
  private static final int COST_PER_CLEANUP_MEMBER = 360;

  private final int allowance;
  private final int maxBlocks;
  private int used;
  private int blocks;
  private int steps;
  private int depth;

  private Budget(int allowance, int maxBlocks) {
    this.allowance = allowance;
    this.maxBlocks = maxBlocks;
  }

  static Budget of(int allowance) {
    return new Budget(allowance, Integer.MAX_VALUE);
  }

  /** For working out one pending value, with all the members that it is made from. */
  static Budget forValue() {
    return new Budget(Integer.MAX_VALUE, Limit.EVALUATION.count());
  }

  /** Whether a member that has taken so many steps may be analysed once more. */
  static boolean hasRoomAfter(int steps) {
    return steps < MAX_STEPS / 2;
  }

  int steps() {
    return steps;
  }

  /** The blocks that routes have run through, in the member and its callees. */
  int blocks() {
    return blocks;
  }

  boolean allows(Priority priority) {
    return used < allowance / priority.divisor;
  }

  /** Whether a cleanup that takes a path through so many members is followed when all is used. */
  boolean allowsCleanup(int members) {
    return members <= allowance / COST_PER_CLEANUP_MEMBER;
  }

  boolean isExhausted() {
    return blocks > maxBlocks;
  }

  private static int cost(World world) {
    return 1 + (world.objects().size() + world.indexedEntries().size()) / ITEMS_PER_UNIT;
  }

  /** Charges for one route through one block. Only a callee's blocks use up the allowance. */
  void chargeBlock(World world, boolean inCallee) {
    used += inCallee ? cost(world) + depth * depth / DEPTH_SQUARED_PER_UNIT : 0;
    blocks++;
    if (isExhausted()) {
      throw new Exhausted(Limit.EVALUATION.excess());
    }
  }

  void chargeStep(World world) {
    steps += cost(world);
    if (steps > MAX_STEPS) {
      throw new Exhausted("needs more than " + MAX_STEPS + " steps to analyse; split it");
    }
  }

  void checkMemory(long words) {
    if (words > MAX_WORDS) {
      throw new Exhausted("keeps too many paths and branches at once to analyse; split it");
    }
  }

  void enter() {
    depth++;
  }

  void leave() {
    depth--;
  }

  /** How many followed calls lead to the running body. */
  int depth() {
    return depth;
  }
}

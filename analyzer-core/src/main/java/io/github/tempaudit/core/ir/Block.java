package io.github.tempaudit.core.ir;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A straight run of operations. It is filled while its body is lowered, and constant after. */
public final class Block {
  final List<Op> ops = new ArrayList<>();
  private final List<Op> view = Collections.unmodifiableList(ops);
  Exit exit = new Exit.Unwind();
  @Nullable Block handler;
  int order;
  int slotsInScope;
  BitSet live = new BitSet();
  boolean inLoop;

  Block() {}

  public List<Op> ops() {
    return view;
  }

  public Exit exit() {
    return exit;
  }

  /** The blocks that can come next if nothing is thrown. */
  public List<Block> successors() {
    if (exit instanceof Exit.Goto jump) {
      return List.of(jump.target());
    } else if (exit instanceof Exit.Branch branch) {
      return List.of(branch.ifTrue(), branch.ifFalse());
    } else if (exit instanceof Exit.NullBranch branch) {
      return List.of(branch.ifNull(), branch.otherwise());
    } else if (exit instanceof Exit.Next next) {
      return List.of(next.body(), next.done());
    } else if (exit instanceof Exit.Try attempt) {
      return List.of(attempt.body());
    }
    return exit instanceof Exit.Resume resume ? resume.continuations() : List.of();
  }

  /** Where an exception goes; null if it leaves the body. */
  public @Nullable Block handler() {
    return handler;
  }

  /** Its place in source order, which is a good order to visit blocks in. */
  public int order() {
    return order;
  }

  /** Whether the value that a slot holds when the block starts may still be read. */
  public boolean needs(int slot) {
    return live.get(slot);
  }

  public boolean inLoop() {
    return inLoop;
  }
}

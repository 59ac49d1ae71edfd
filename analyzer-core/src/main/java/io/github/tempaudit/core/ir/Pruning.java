package io.github.tempaudit.core.ir;

import java.util.Set;

/** Takes the code that never runs out of a body, before anything else has seen that body. */
final class Pruning {
  private Pruning() {}

  /** A block that never runs is left empty, and a route that enters it ends there. */
  static void remove(Set<Block> dead, Body body) {
    if (dead.isEmpty()) {
      return;
    }
    for (Block block : body.allBlocks()) {
      if (dead.contains(block)) {
        block.ops.clear();
        block.exit = new Exit.Unwind();
      } else if (block.exit instanceof Exit.Branch branch) {
        decide(block, branch.ifTrue(), branch.ifFalse(), dead);
      } else if (block.exit instanceof Exit.NullBranch branch) {
        decide(block, branch.ifNull(), branch.otherwise(), dead);
      }
    }
  }

  private static void decide(Block test, Block one, Block other, Set<Block> dead) {
    if (dead.contains(one) || dead.contains(other)) {
      test.exit = new Exit.Goto(dead.contains(one) ? other : one);
    }
  }
}

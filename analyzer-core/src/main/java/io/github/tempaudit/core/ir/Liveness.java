package io.github.tempaudit.core.ir;

import java.util.BitSet;
import java.util.List;

/**
 * Finds the slots that each block may still read, so that the engine can merge routes that differ
 * only in other slots.
 */
final class Liveness {
  private Liveness() {}

  static void compute(List<Block> blocks) {
    boolean grew = true;
    while (grew) {
      grew = false;
      for (int i = blocks.size() - 1; i >= 0; i--) {
        Block block = blocks.get(i);
        BitSet live = atStart(block);
        grew |= !live.equals(block.live);
        block.live = live;
      }
    }
  }

  static boolean readsThis(List<Block> blocks) {
    BitSet read = new BitSet();
    for (Block block : blocks) {
      block.ops.forEach(op -> before(op, read));
      if (block.exit instanceof Exit.Return result) {
        read(read, result.value());
      }
    }
    return read.get(Body.THIS);
  }

  private static BitSet atStart(Block block) {
    BitSet live = new BitSet();
    afterExit(block.exit, live);
    for (int i = block.ops.size() - 1; i >= 0; i--) {
      before(block.ops.get(i), live);
    }
    if (block.handler != null) {
      live.or(block.handler.live);
    }
    live.clear(Math.min(block.slotsInScope, live.length()), live.length());
    live.set(Body.THIS);
    return live;
  }

  private static void afterExit(Exit exit, BitSet live) {
    if (exit instanceof Exit.Goto jump) {
      reach(live, jump.target());
    } else if (exit instanceof Exit.Branch branch) {
      reach(live, branch.ifTrue(), branch.ifFalse());
      read(live, branch.condition(), branch.memo());
    } else if (exit instanceof Exit.NullBranch branch) {
      reach(live, branch.ifNull(), branch.otherwise());
      read(live, branch.value(), branch.memo());
    } else if (exit instanceof Exit.Next next) {
      reach(live, next.body());
      write(live, next.element());
      reach(live, next.done());
      read(live, next.remaining());
    } else if (exit instanceof Exit.Catch clause) {
      reach(live, clause.caught(), clause.otherwise());
    } else if (exit instanceof Exit.Try attempt) {
      reach(live, attempt.body());
      attempt.clauses().forEach(clause -> reach(live, clause.caught()));
    } else if (exit instanceof Exit.Resume resume) {
      resume.continuations().forEach(next -> reach(live, next));
      read(live, resume.selector());
    } else if (exit instanceof Exit.Throw failure) {
      read(live, failure.exception());
    } else if (exit instanceof Exit.Return result) {
      read(live, result.value());
    }
  }

  private static void before(Op op, BitSet live) {
    write(live, op.result());
    if (op instanceof Op.Call call) {
      read(live, call.receiver());
      call.arguments().forEach(slot -> read(live, slot));
    } else if (op instanceof Op.Copy copy) {
      read(live, copy.source());
    } else if (op instanceof Op.IsInstance test) {
      read(live, test.value());
    } else if (op instanceof Op.Load load) {
      read(live, load.object());
    } else if (op instanceof Op.Concat sum) {
      read(live, sum.left(), sum.right());
    } else if (op instanceof Op.Same same) {
      read(live, same.left(), same.right());
    } else if (op instanceof Op.Store store) {
      read(live, store.object(), store.source());
    } else if (op instanceof Op.Element element) {
      read(live, element.array(), element.index());
    } else if (op instanceof Op.Insert insert) {
      read(live, insert.array(), insert.element(), insert.index());
    } else if (op instanceof Op.Recapture write) {
      read(live, write.source(), Body.SELF);
    } else if (op instanceof Op.Forget forget) {
      read(live, forget.source());
    } else if (op instanceof Op.Mix mix) {
      mix.operands().forEach(slot -> read(live, slot));
    } else if (op instanceof Op.Collect array) {
      array.elements().forEach(slot -> read(live, slot));
    } else if (op instanceof Op.Capture capture) {
      capture.captured().forEach(slot -> read(live, slot));
      read(live, capture.base(), capture.code().usesThis() ? Body.THIS : Op.NONE);
    }
  }

  private static void reach(BitSet live, Block... successors) {
    for (Block successor : successors) {
      live.or(successor.live);
    }
  }

  private static void read(BitSet live, int... slots) {
    for (int slot : slots) {
      if (slot != Op.NONE) {
        live.set(slot);
      }
    }
  }

  private static void write(BitSet live, int slot) {
    if (slot != Op.NONE) {
      live.clear(slot);
    }
  }
}

package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.ir.Block;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.World;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a flag that lets a cleanup run only once, as in {@code if (closed) return;}. A call
 * that finds it set owes nothing, since an earlier call has deleted the entries in the fields.
 */
final class RunOnceFlags {
  private RunOnceFlags() {}

  /**
   * The world on one side of a test. If only the other side sets the tested field, this is the side
   * of a repeated call.
   */
  static World onSide(@Nullable Part tested, Block side, Block otherSide, World world) {
    return world.owesAny()
            && tested instanceof Part.Pending pending
            && pending.member() instanceof ProjectField flag
            && sets(flag, otherSide)
            && !sets(flag, side)
        ? afterEarlierCall(world)
        : world;
  }

  static World afterEarlierCall(World world) {
    return world.updateAll(
        entry -> entry.holder() == null ? entry : entry.discharged(Entry.Duty.NONE));
  }

  private static boolean sets(ProjectField flag, Block start) {
    Set<Block> seen = new HashSet<>(Set.of(start));
    Deque<Block> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Block block = open.pop();
      for (Op op : block.ops()) {
        if (op instanceof Op.Store store && store.field().target().get().field() == flag) {
          return true;
        }
      }
      block.successors().stream().filter(seen::add).forEach(open::push);
    }
    return false;
  }
}

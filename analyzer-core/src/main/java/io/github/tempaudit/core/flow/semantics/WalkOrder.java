package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;

/**
 * Tracks whether a loop over a directory walk can delete the directory. A walk gives the directory
 * before its content, so a delete in that order fails. Once the walk is sorted or reversed, the
 * order is assumed to be right.
 */
final class WalkOrder {
  private WalkOrder() {}

  /** The world in which a loop over the container starts. */
  static World beforeLoop(Value container, World world) {
    return marking(container, Elements.isOpen(container, world), world, world);
  }

  /** The world after that loop, which started in the earlier one. */
  static World afterLoop(Value container, World earlier, World world) {
    return marking(container, true, earlier, world);
  }

  private static World marking(Value container, boolean listed, World holding, World world) {
    List<Value> elements = world.owesAny() ? Elements.known(container, holding) : List.of();
    return elements.size() == 2
            && elements.get(0) instanceof Text directory
            && elements.get(1) instanceof Text below
            && below.has(Part.Listed.class)
            && Parts.isBelow(below.path(), directory.path())
        ? world.update(directory.path(), entry -> entry.with(DiskState.LISTED, listed))
        : world;
  }
}

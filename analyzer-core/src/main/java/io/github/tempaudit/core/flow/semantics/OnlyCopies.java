package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.value.Circumstance;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Marks the entries that may hold the only copy of a user's file: one that the file is moved to,
 * and those that exist when a file which was read is deleted or overwritten.
 */
final class OnlyCopies {
  private final Evaluator evaluator;

  /** The paths outside the temp directory that are read on some route. */
  private final Set<List<Part>> read = new HashSet<>();

  OnlyCopies(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /**
   * Marks the entries before a row's effects run, since even a write that fails may have emptied
   * the user's file.
   */
  Call before(Call start, Row row) {
    Call call = start;
    for (Effect effect : row.effects()) {
      call = before(call, effect);
    }
    return call;
  }

  private Call before(Call call, Effect effect) {
    EffectKind kind = effect.kind();
    if (kind.group() != EffectKind.Group.WRITE && kind != EffectKind.DELETE) {
      return call;
    }
    if ((kind == EffectKind.READ || kind == EffectKind.COPY)
        && isUsersFile(call.text(effect.operand(0)))) {
      read.add(call.text(effect.operand(0)).path());
    }
    if (read.isEmpty()
        || !read.contains(call.text(effect.operand(kind == EffectKind.COPY ? 1 : 0)).path())
        || !destroys(call, effect)) {
      return call;
    }
    World world = call.world();
    for (Map.Entry<List<Part>, Entry> known : call.world().entries().entrySet()) {
      world = marking(known.getKey(), world);
    }
    return call.in(world);
  }

  /**
   * Marks the target of a move from outside the temp directory. Only the route on which the move
   * succeeds gets the mark.
   */
  Call moving(Call call, Effect effect) {
    if (effect.kind() != EffectKind.MOVE || call.text(effect.operand(0)).isTemp()) {
      return call;
    }
    World world = call.world();
    for (List<Part> path : Parts.prefixes(call.text(effect.operand(1)).path())) {
      world = marking(path, world);
    }
    return call.in(world);
  }

  /** A path with an unknown part does not count, since two such paths need not be the same file. */
  private static boolean isUsersFile(Text path) {
    return !path.isTemp() && !path.parts().isEmpty() && !path.has(Part.Unknown.class);
  }

  private boolean destroys(Call call, Effect effect) {
    return switch (effect.kind()) {
      case DELETE -> !effect.has(Flag.AT_EXIT);
      case REPLACE -> true;
      case WRITE ->
          !call.arguments().contains(Value.Constant.TRUE) && !has(call, effect, 1, "APPEND");
      case COPY -> has(call, effect, 2, "REPLACE_EXISTING");
      default -> false;
    };
  }

  private boolean has(Call call, Effect effect, int operand, String option) {
    return Options.of(evaluator, call.values(effect.operand(operand)), call.world()).has(option);
  }

  private static World marking(List<Part> path, World world) {
    return world.update(path, entry -> entry.isOwed() ? entry.with(Circumstance.ONLY_COPY) : entry);
  }
}

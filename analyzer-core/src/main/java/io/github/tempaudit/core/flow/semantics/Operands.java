package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Splits a route so that an operation sees one alternative of each operand at a time. */
final class Operands {
  private Operands() {}

  /** Splits on the operands whose values the operation looks at, as opposed to moving them. */
  static List<State> split(State start, Op op) {
    List<State> states = List.of(start);
    if (op instanceof Op.Call call) {
      states = split(states, start, call.receiver());
      for (int i = 0; i < call.arguments().size(); i++) {
        states = split(states, start, call.arguments().get(i));
      }
      return states;
    } else if (op instanceof Op.Load load) {
      return split(states, start, load.object());
    } else if (op instanceof Op.IsInstance test) {
      return split(states, start, test.value());
    } else if (op instanceof Op.Store store) {
      return split(states, start, store.object());
    } else if (op instanceof Op.Concat sum) {
      return split(split(states, start, sum.left()), start, sum.right());
    } else if (op instanceof Op.Element element) {
      return split(states, start, element.array());
    }
    return op instanceof Op.Insert insert ? split(states, start, insert.array()) : states;
  }

  static List<State> split(State start, int slot) {
    return split(List.of(start), start, slot);
  }

  private static List<State> split(List<State> states, State start, int slot) {
    Value value = start.get(slot);
    if (!(value instanceof Value.OneOf) && resolved(value, start.world()) == null) {
      return states;
    }
    List<State> next = new ArrayList<>();
    for (State state : states) {
      for (Value alternative : Lattice.alternatives(state.get(slot))) {
        Value actual =
            Objects.requireNonNullElse(resolved(alternative, state.world()), alternative);
        Lattice.alternatives(actual).forEach(each -> next.add(state.set(slot, each)));
      }
    }
    return next;
  }

  private static @Nullable Value resolved(Value value, World world) {
    return value instanceof Text text && text.only(Part.Pending.class) != null
        ? world.objects().objectOf(value).get(Slot.Role.RESOLVED)
        : null;
  }
}

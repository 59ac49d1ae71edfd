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

  /** The operands whose values an operation looks at, as opposed to moving them. */
  static List<Integer> inspectedBy(Op op) {
    if (op instanceof Op.Call call) {
      List<Integer> slots = new ArrayList<>(call.arguments());
      slots.add(0, call.receiver());
      return slots;
    } else if (op instanceof Op.Load load) {
      return List.of(load.object());
    } else if (op instanceof Op.IsInstance test) {
      return List.of(test.value());
    } else if (op instanceof Op.Store store) {
      return List.of(store.object());
    } else if (op instanceof Op.Concat sum) {
      return List.of(sum.left(), sum.right());
    } else if (op instanceof Op.Element element) {
      return List.of(element.array());
    }
    return op instanceof Op.Insert insert ? List.of(insert.array()) : List.of();
  }

  static List<State> split(State start, List<Integer> slots) {
    List<State> states = List.of(start);
    for (int slot : slots) {
      Value value = start.get(slot);
      if (value instanceof Value.OneOf || resolved(value, start.world()) != null) {
        List<State> next = new ArrayList<>();
        for (State state : states) {
          for (Value alternative : Lattice.alternatives(state.get(slot))) {
            Value actual =
                Objects.requireNonNullElse(resolved(alternative, state.world()), alternative);
            Lattice.alternatives(actual).forEach(each -> next.add(state.set(slot, each)));
          }
        }
        states = next;
      }
    }
    return states;
  }

  private static @Nullable Value resolved(Value value, World world) {
    return value instanceof Text text && text.only(Part.Pending.class) != null
        ? world.objects().objectOf(value).get(Slot.Role.RESOLVED)
        : null;
  }
}

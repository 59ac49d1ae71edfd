package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The code that a call runs, with the values that it gets.
 *
 * @param members the implementations, of which one runs; none for a closure or an object's
 *     callbacks
 * @param closure the body, if it is a closure's
 * @param inputs as the body's first slots: the receiver, the running closure and the arguments
 */
record Callee(List<? extends Member> members, @Nullable Body closure, List<Value> inputs) {

  static Callee of(Member member, List<Value> inputs) {
    return new Callee(List.of(member), null, inputs);
  }

  /** Whether it gets a parameter of the analysed member, or an untrusted name. */
  boolean getsOutside(World world) {
    return inputs.stream()
        .anyMatch(
            input ->
                Text.from(input).has(Part.Outside.class)
                    || world.texts(input).stream()
                        .anyMatch(text -> text.has(Part.Untrusted.class)));
  }

  /** Null unless there is just one. */
  @Nullable Member member() {
    return members.size() == 1 ? members.get(0) : null;
  }
}

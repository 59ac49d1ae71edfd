package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.stream.Stream;

/** A call in progress on one route; the state's result slot holds the result so far. */
record Call(Frame frame, Op.Call op, Value receiver, List<Value> arguments, State state) {
  CallSite site() {
    return op.site();
  }

  Span span() {
    return op.site().span();
  }

  World world() {
    return state.world();
  }

  Value result() {
    return state.get(op.result());
  }

  Call in(State newState) {
    return new Call(frame, op, receiver, arguments, newState);
  }

  Call in(World world) {
    return in(state.with(world));
  }

  Call giving(Value result) {
    return in(state.set(op.result(), result));
  }

  /** The call as the callee left it. */
  Call after(Outcome outcome) {
    return in(state.with(outcome.world()).throwing(outcome.thrown())).giving(outcome.value());
  }

  boolean isResultUsed() {
    return site().use() == CallSite.Use.KEPT
        || (site().use() == CallSite.Use.RETURNED && frame.resultUsed());
  }

  boolean hasThrown() {
    return state.thrown() != null;
  }

  List<Value> inputs() {
    return Stream.concat(Stream.of(receiver), arguments.stream()).toList();
  }

  /** The values that a model's operand names; none if the call has no such argument. */
  List<Value> values(Ref ref) {
    if (ref instanceof Ref.Argument argument && argument.index() < arguments.size()) {
      int end = argument.andRest() ? arguments.size() : argument.index() + 1;
      return arguments.subList(argument.index(), end);
    } else if (ref instanceof Ref.Receiver) {
      return List.of(receiver);
    } else if (ref instanceof Ref.Result) {
      return List.of(result());
    } else if (ref instanceof Ref.Quoted quoted) {
      return List.of(Text.of(Parts.of(quoted.text())));
    }
    return List.of();
  }

  Value value(Ref ref) {
    List<Value> values = values(ref);
    return values.isEmpty() ? Text.UNKNOWN : values.get(0);
  }

  List<Value> values(List<Ref> refs) {
    return refs.stream().flatMap(ref -> values(ref).stream()).toList();
  }
}

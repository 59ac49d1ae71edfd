package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.history.UnfollowedCall;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A call in progress on one route; the state's result slot holds the result so far. */
public record Call(Frame frame, Op.Call op, Value receiver, List<Value> arguments, State state) {
  public CallSite site() {
    return op.site();
  }

  public Span span() {
    return op.site().span();
  }

  public World world() {
    return state.world();
  }

  public Value result() {
    return state.get(op.result());
  }

  public Call in(State newState) {
    return new Call(frame, op, receiver, arguments, newState);
  }

  public Call in(World world) {
    return in(state.with(world));
  }

  public Call on(Value newReceiver) {
    return new Call(frame, op, newReceiver, arguments, state);
  }

  /** The same call with this result. */
  public Call giving(Value result) {
    return in(state.set(op.result(), result));
  }

  /** Makes the result a new object, allocated at this call. */
  public Call allocating(HeapObject object, Type type) {
    Address address = world().nextAddress(frame.site(span()));
    return in(world().with(address, object)).giving(new Value.Reference(address, type, null));
  }

  public boolean isResultUsed() {
    return site().use() == CallSite.Use.KEPT
        || (site().use() == CallSite.Use.RETURNED && frame.resultUsed());
  }

  public boolean hasThrown() {
    return state.thrown() != null;
  }

  public List<Value> inputs() {
    List<Value> inputs = new ArrayList<>(arguments.size() + 1);
    inputs.add(receiver);
    for (int i = 0; i < arguments.size(); i++) {
      inputs.add(arguments.get(i));
    }
    return inputs;
  }

  public boolean anyArgument(Predicate<Value> test) {
    for (int i = 0; i < arguments.size(); i++) {
      if (test.test(arguments.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Takes a further step on each route that has not thrown. */
  public static List<Call> then(List<Call> routes, Function<Call, List<Call>> step) {
    if (routes.size() == 1 && !routes.get(0).hasThrown()) {
      return step.apply(routes.get(0));
    }
    List<Call> next = new ArrayList<>();
    for (Call route : routes) {
      next.addAll(route.hasThrown() ? List.of(route) : step.apply(route));
    }
    return next;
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

  /** The values of an effect's operands, starting at the index {@code from}. */
  List<Value> values(Effect effect, int from) {
    List<Value> values = new ArrayList<>();
    for (int i = from; i < effect.operands().size(); i++) {
      values.addAll(values(effect.operand(i)));
    }
    return values;
  }

  Value value(Ref ref) {
    List<Value> values = values(ref);
    return values.isEmpty() ? Text.UNKNOWN : values.get(0);
  }

  Text text(Ref ref) {
    return Texts.of(value(ref), world());
  }

  /** The variable that an operand comes from, if any. */
  int slot(Ref ref) {
    if (ref instanceof Ref.Argument argument && argument.index() < op.arguments().size()) {
      return op.arguments().get(argument.index());
    }
    return ref instanceof Ref.Receiver
        ? op.receiver()
        : ref instanceof Ref.Result ? op.result() : Op.NONE;
  }

  /**
   * Describes this call in the terms of a model row, so that a user can write one for it.
   *
   * @param argument the index of the argument that holds the path, or -1 for the receiver
   */
  public UnfollowedCall open(Target target, int argument) {
    int position = Math.min(argument, arguments().size() - 1);
    Value value = position < 0 ? receiver() : arguments().get(position);
    Type owner = target.method() != null ? target.method().owner().type() : target.owner();
    return new UnfollowedCall(
        owner.isUnknown() ? Row.ANY : owner.name(),
        target.name().equals(Target.CONSTRUCTOR) ? Row.CONSTRUCTOR : target.name(),
        arguments().size(),
        position,
        !Text.from(value).isTempPath());
  }
}

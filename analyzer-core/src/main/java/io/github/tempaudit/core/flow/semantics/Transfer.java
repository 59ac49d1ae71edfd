package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Joins;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What each operation does to a route. One that throws gives a state with an exception. */
public record Transfer(
    Callees callees, Texts texts, Fields fields, Containers containers, Unseen unseen) {
  public List<State> apply(Frame frame, Op op, State state) {
    if (op instanceof Op.Copy copy) {
      return List.of(state.set(copy.result(), state.get(copy.source())));
    }
    List<State> routes = Operands.split(state, op);
    if (routes.size() == 1) {
      return applyToOne(frame, op, routes.get(0));
    }
    List<State> results = new ArrayList<>();
    routes.forEach(route -> results.addAll(applyToOne(frame, op, route)));
    return results;
  }

  /** The same, on a route that has one value for each operand. */
  private List<State> applyToOne(Frame frame, Op op, State route) {
    if (op instanceof Op.Call call) {
      List<Call> done =
          callees.call(
              new Call(
                  frame,
                  call,
                  route.get(call.receiver()),
                  values(call.arguments(), route),
                  route.set(call.result(), Text.UNKNOWN)));
      List<State> results = new ArrayList<>(done.size());
      for (int i = 0; i < done.size(); i++) {
        results.add(done.get(i).state());
      }
      return results;
    } else if (op instanceof Op.Load load) {
      return fields.load(load, route);
    } else if (op instanceof Op.Element element) {
      return elements(element, route).stream()
          .map(value -> route.set(element.result(), value))
          .toList();
    }
    Value value = value(op, route);
    return List.of(value != null ? route.set(op.result(), value) : update(frame, op, route));
  }

  /** The result of an operation that changes nothing else; null for the others. */
  private @Nullable Value value(Op op, State state) {
    World world = state.world();
    if (op instanceof Op.Text text) {
      return texts.literal(text.text(), text.span());
    } else if (op instanceof Op.Numeral numeral) {
      return Text.of(new Part.Symbol(numeral.digits()));
    } else if (op instanceof Op.Truth truth) {
      return Value.Constant.of(truth.value());
    } else if (op instanceof Op.Null) {
      return Value.Constant.NULL;
    } else if (op instanceof Op.Unknown) {
      return Text.UNKNOWN;
    } else if (op instanceof Op.Concat sum) {
      return texts.concat(
          Texts.of(state.get(sum.left()), world),
          Texts.of(state.get(sum.right()), world),
          sum.span());
    } else if (op instanceof Op.Mix mix) {
      Text bits = Options.combined(values(mix.operands(), state));
      Text mixed = bits != null ? bits : Joins.mix(values(mix.operands(), state));
      return mixed.parts().equals(List.of(new Part.Guessable(""))) ? Comparisons.COUNTER : mixed;
    } else if (op instanceof Op.Same same) {
      return Comparisons.same(state.get(same.left()), state.get(same.right()), fields.evaluator());
    } else if (op instanceof Op.IsInstance test) {
      return Comparisons.isInstance(state.get(test.value()), test.type(), fields.sources());
    }
    return op instanceof Op.Suspend suspend ? new Value.Continuation(suspend.continuation()) : null;
  }

  private State update(Frame frame, Op op, State state) {
    World world = state.world();
    if (op instanceof Op.Store store) {
      ProjectField field = store.field().target().get().field();
      Value value = state.get(store.source());
      return state.with(
          field == null
              ? unseen.keep(frame, value, store.span(), world)
              : fields.write(field, state.get(store.object()), value, store.span(), world));
    } else if (op instanceof Op.Collect array) {
      return array(frame, array, state);
    } else if (op instanceof Op.Insert insert) {
      return containers.put(
          frame,
          state.get(insert.array()),
          insert.array(),
          state.get(insert.index()),
          state.get(insert.element()),
          insert.span(),
          state);
    } else if (op instanceof Op.Forget forget) {
      return state.with(unseen.keep(frame, state.get(forget.source()), forget.span(), world));
    } else if (op instanceof Op.Capture capture) {
      return closure(frame, capture, state);
    } else if (op instanceof Op.Recapture write) {
      Address self = Address.of(state.get(Body.SELF));
      return self == null
          ? state
          : state.with(
              world.with(
                  world
                      .objects()
                      .store(self, new Slot.Captured(write.name()), state.get(write.source()))));
    }
    return state
        .set(((Op.Hold) op).result(), Objects.requireNonNull(state.thrown()))
        .throwing(null);
  }

  private List<Value> elements(Op.Element element, State state) {
    Value array = state.get(element.array());
    Value index = state.get(element.index());
    if (Text.from(index).has(Part.Random.class) && !state.world().isTracked(array)) {
      return List.of(Joins.mix(List.of(index)));
    }
    List<Value> values = new ArrayList<>(containers.get(array, index, state.world()));
    if (values.remove(Value.Unset.VALUE)
        && (values.isEmpty() || Elements.isOpen(array, state.world()))) {
      values.add(Elements.unknown(array));
    }
    return values;
  }

  /** An array without an initializer has a length that is not known. */
  private State array(Frame frame, Op.Collect array, State state) {
    List<Value> elements = values(array.elements(), state);
    Span span = Objects.requireNonNullElse(array.span(), frame.body().member().span());
    World world = Containers.collected(elements, state.world());
    Address address = world.nextAddress(frame.site(span));
    HeapObject object =
        containers.of(
            elements,
            elements.isEmpty() ? HeapObject.Extent.ANY : HeapObject.Extent.EXACT,
            span,
            world);
    return state
        .with(world.with(address, object))
        .set(array.result(), new Value.Reference(address, Type.UNKNOWN, null));
  }

  /** An instance of an anonymous class is the object that its superclass's constructor made. */
  private State closure(Frame frame, Op.Capture capture, State state) {
    Span span = Objects.requireNonNullElse(capture.span(), frame.body().member().span());
    World world = state.world();
    Value.Reference base = state.get(capture.base()) instanceof Value.Reference made ? made : null;
    Address address = base != null ? base.address() : world.nextAddress(frame.site(span));
    Map<Slot, Value> slots =
        new LinkedHashMap<>(base == null ? Map.of() : world.objects().at(address).slots());
    if (capture.code().usesThis()) {
      slots.put(Slot.Role.OUTER, state.get(Body.THIS));
    }
    for (int i = 0; i < capture.captured().size(); i++) {
      Value value = state.get(capture.captured().get(i));
      world = Elements.exposed(value, world);
      slots.put(new Slot.Captured(capture.code().captures().get(i)), value);
    }
    world = world.with(address, new HeapObject(slots, HeapObject.Extent.ANY));
    Value.Reference closure =
        new Value.Reference(address, base == null ? Type.UNKNOWN : base.type(), capture.code());
    callees.made(frame, closure, world);
    return state.with(world).set(capture.result(), closure);
  }

  private static List<Value> values(List<Integer> slots, State state) {
    List<Value> values = new ArrayList<>(slots.size());
    for (int i = 0; i < slots.size(); i++) {
      values.add(state.get(slots.get(i)));
    }
    return values;
  }
}

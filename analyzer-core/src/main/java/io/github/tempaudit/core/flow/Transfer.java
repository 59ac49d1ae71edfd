package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.value.Joins;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What each operation does to a route. One that throws gives a state with an exception. */
final class Transfer {
  private final Run run;

  Transfer(Run run) {
    this.run = run;
  }

  List<State> apply(Frame frame, Op op, State state) {
    if (op instanceof Op.Call call) {
      Call started =
          new Call(frame, call, state.get(call.receiver()), values(call.arguments(), state), state);
      return run.dispatch.call(started.giving(Text.UNKNOWN)).stream().map(Call::state).toList();
    } else if (op instanceof Op.Load load) {
      return run.fields.load(load, state);
    } else if (op instanceof Op.Element element) {
      Text index = Text.from(state.get(element.index()));
      if (index.has(Part.Random.class) && !state.world().isTracked(state.get(element.array()))) {
        return List.of(state.set(element.result(), Joins.mix(List.of(index))));
      }
      return Bags.elements(state.get(element.array())).stream()
          .map(value -> state.set(element.result(), value))
          .toList();
    }
    return List.of(applyPlain(frame, op, state));
  }

  private State applyPlain(Frame frame, Op op, State state) {
    if (op instanceof Op.Copy copy) {
      return state.set(copy.result(), state.get(copy.source()));
    } else if (op instanceof Op.Text text) {
      return state.set(text.result(), run.seeds.literal(text.text(), text.span()));
    } else if (op instanceof Op.Numeral numeral) {
      return state.set(numeral.result(), Text.of(new Part.Symbol(numeral.digits())));
    } else if (op instanceof Op.Truth truth) {
      return state.set(truth.result(), Value.Constant.of(truth.value()));
    } else if (op instanceof Op.Null none) {
      return state.set(none.result(), Value.Constant.NULL);
    } else if (op instanceof Op.Unknown unknown) {
      return state.set(unknown.result(), Text.UNKNOWN);
    } else if (op instanceof Op.Concat sum) {
      Text text = run.texts.concat(state.get(sum.left()), state.get(sum.right()), sum.span());
      return state.set(sum.result(), text);
    } else if (op instanceof Op.Mix mix) {
      return state.set(mix.result(), arithmetic(values(mix.operands(), state)));
    } else if (op instanceof Op.Same same) {
      return state.set(
          same.result(), Comparisons.same(state.get(same.left()), state.get(same.right())));
    } else if (op instanceof Op.Store store) {
      return run.fields.store(frame, store, state);
    }
    return applyRare(frame, op, state);
  }

  private State applyRare(Frame frame, Op op, State state) {
    if (op instanceof Op.Collect array) {
      List<Value> elements = values(array.elements(), state);
      return state
          .with(Bags.collected(elements, state.world()))
          .set(array.result(), Value.Bag.of(elements));
    } else if (op instanceof Op.Insert insert) {
      List<Value> added = List.of(state.get(insert.element()));
      return new Bags(run)
          .add(frame, state.get(insert.array()), insert.home(), added, insert.span(), state);
    } else if (op instanceof Op.Forget forget) {
      return state.with(
          run.unseen.keep(frame, state.get(forget.source()), forget.span(), state.world()));
    } else if (op instanceof Op.Capture capture) {
      Value.Closure closure =
          new Value.Closure(
              capture.code(), state.get(Body.THIS), values(capture.captured(), state));
      run.closures.made(frame, closure, state.world());
      return state.set(capture.result(), closure);
    } else if (op instanceof Op.Suspend suspend) {
      return state.set(suspend.result(), new Value.Continuation(suspend.continuation()));
    }
    return state
        .set(((Op.Hold) op).result(), Objects.requireNonNull(state.thrown()))
        .throwing(null);
  }

  private static List<Value> values(List<Integer> slots, State state) {
    List<Value> values = new ArrayList<>(slots.size());
    for (int slot : slots) {
      values.add(state.get(slot));
    }
    return values;
  }

  private static Value arithmetic(List<Value> operands) {
    Text mixed = Joins.mix(operands);
    return mixed.parts().equals(List.of(new Part.Guessable("")))
        ? Text.of(new Part.Guessable("a counter"))
        : mixed;
  }
}

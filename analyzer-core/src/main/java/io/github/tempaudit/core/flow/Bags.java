package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Home;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.StateSet;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Arrays, collections, streams and optionals. */
record Bags(Run run) {
  /** The values that reading one element can give. */
  static List<Value> elements(Value all) {
    if (!(all instanceof Value.Bag bag) || bag.elements().isEmpty()) {
      return List.of(someElement(all));
    }
    return bag.open()
        ? Stream.concat(bag.elements().stream(), Stream.of(Text.UNKNOWN)).distinct().toList()
        : bag.elements();
  }

  /** An element of a collection that is not known one by one. */
  static Value someElement(Value all) {
    return all instanceof Text text
            && !text.isTemp()
            && text.parts().size() == 1
            && text.has(Part.Outside.class)
        ? text
        : Text.UNKNOWN;
  }

  /** A value's texts, or those of its elements. */
  static List<Text> texts(Value value) {
    if (value instanceof Value.Bag bag) {
      return bag.elements().stream().flatMap(element -> texts(element).stream()).toList();
    }
    return value instanceof Text text ? List.of(text) : List.of();
  }

  static World collected(List<Value> values, World start) {
    World world = start;
    for (Value value : values) {
      for (Text text : start.texts(value)) {
        world =
            world.update(
                text.path(),
                entry -> entry.isOwed() ? entry.with(Entry.Mark.IN_COLLECTION) : entry);
      }
    }
    return world;
  }

  List<Call> apply(Call call, Effect effect) {
    Value first = call.value(effect.operand(0));
    return switch (effect.kind()) {
      case COLLECT -> List.of(collect(call, effect));
      case ADD -> {
        List<Value> added = flatten(call.values(effect.operands()));
        yield List.of(
            call.in(
                add(
                    call.frame(),
                    call.receiver(),
                    call.site().home(),
                    added,
                    call.span(),
                    call.state())));
      }
      case ELEMENT ->
          isSettings(first)
              ? setting(call)
              : (effect.has("keyed")
                      ? lookUp(first, call.value(effect.operand(1)))
                      : elements(first))
                  .stream().map(call::giving).toList();
      case EACH -> each(call, effect, first);
      case CALL ->
          run.closures.apply(
              call,
              first,
              call.values(effect.operands().subList(1, effect.operands().size())),
              false);
      default -> orElse(call, first, call.value(effect.operand(1)));
    };
  }

  /** A map's bag holds each key just before its value. */
  private static List<Value> lookUp(Value map, Value key) {
    if (!(map instanceof Value.Bag bag) || Parts.constant(Text.from(key).parts()) == null) {
      return elements(map);
    }
    int index = bag.elements().indexOf(key);
    return List.of(
        index >= 0 && index + 1 < bag.elements().size()
            ? bag.elements().get(index + 1)
            : Text.UNKNOWN);
  }

  /** {@code System.getenv()} and {@code System.getProperties()} are maps too. */
  private static boolean isSettings(Value map) {
    return Text.from(map).parts().equals(List.of(new Part.Symbol("settings")));
  }

  private List<Call> setting(Call call) {
    boolean isRoot = call.arguments().stream().map(run.pendings::force).anyMatch(run.seeds::isKey);
    return List.of(isRoot ? call.giving(Seeds.sharedRoot(call.span())) : call);
  }

  private static Call collect(Call call, Effect effect) {
    List<Value> values = flatten(call.values(effect.operands()));
    values = values.stream().filter(value -> value != Value.Constant.NULL).toList();
    boolean exact = effect.has("fixed") && !values.isEmpty();
    return call.giving(exact ? Value.Bag.of(values) : Value.Bag.ANYTHING.plus(values));
  }

  private static List<Value> flatten(List<Value> values) {
    return values.stream()
        .flatMap(
            value -> value instanceof Value.Bag bag ? bag.elements().stream() : Stream.of(value))
        .toList();
  }

  State add(Frame frame, Value bag, Home home, List<Value> values, Span span, State start) {
    State state = start.with(collected(values, start.world()));
    boolean ours =
        home instanceof Home.Field || (home instanceof Home.Local && bag instanceof Value.Bag);
    if (!ours) {
      for (Value value : values) {
        state = state.with(run.unseen.keep(frame, value, span, state.world()));
      }
    }
    Value.Bag known = bag instanceof Value.Bag held ? held : Value.Bag.ANYTHING;
    boolean worthKeeping =
        bag instanceof Value.Bag || values.stream().anyMatch(state.world()::isTracked);
    return worthKeeping ? writeBack(home, known.plus(values), span, state) : state;
  }

  /** Stores a changed builder or collection where it lives. */
  State writeBack(Home home, Value changed, Span span, State state) {
    if (home instanceof Home.Local local) {
      return state.set(local.slot(), changed);
    } else if (home instanceof Home.Borrowed borrowed) {
      return state.set(borrowed.slot(), changed);
    } else if (home instanceof Home.Field holder) {
      ProjectField field = holder.field().target().get().field();
      if (field != null && state.world().isTracked(changed)) {
        Value object = state.get(holder.object());
        return state.with(run.fields.write(field, object, true, changed, span, state.world()));
      }
    }
    return state;
  }

  /** Calls a function on each element in turn; the state's result slot gathers the results. */
  private List<Call> each(Call call, Effect effect, Value all) {
    Value function = call.value(effect.operand(1));
    List<Value> elements =
        all instanceof Value.Bag bag && !bag.elements().isEmpty()
            ? bag.elements()
            : List.of(someElement(all));
    List<Call> routes = List.of(call.giving(Value.Bag.ANYTHING));
    for (Value element : elements) {
      List<State> next = new ArrayList<>();
      for (Call route : routes) {
        if (route.hasThrown()) {
          next.add(route.state());
          continue;
        }
        Value.Bag gathered = route.result() instanceof Value.Bag bag ? bag : Value.Bag.ANYTHING;
        for (Call after : run.closures.apply(route, function, arguments(function, element), true)) {
          boolean dropped = effect.has("filter") && after.result() == Value.Constant.FALSE;
          Value kept = effect.has("keep") || effect.has("filter") ? element : after.result();
          next.add(
              after.giving(dropped ? gathered : gathered.plus(flatten(List.of(kept)))).state());
        }
      }
      routes = StateSet.merge(next).stream().map(call::in).toList();
    }
    return routes;
  }

  /** A map's function takes a key and a value, and a bag does not tell them apart. */
  private static List<Value> arguments(Value function, Value element) {
    return function instanceof Value.Closure closure && closure.code().body("", 1) == null
        ? List.of(element, element)
        : List.of(element);
  }

  private List<Call> orElse(Call call, Value first, Value otherwise) {
    List<Call> routes = new ArrayList<>();
    for (Value present : first instanceof Value.Bag ? elements(first) : List.of(first)) {
      if (present != Value.Constant.NULL) {
        routes.add(call.giving(present instanceof Text text ? text.withMayBeNull(false) : present));
      }
    }
    if (Bags.texts(first).stream().noneMatch(text -> text.has(Part.Fresh.class))) {
      routes.addAll(
          otherwise instanceof Value.Closure
              ? run.closures.apply(call, otherwise, List.of(), false)
              : List.of(
                  call.giving(otherwise instanceof Text text ? Texts.asDefault(text) : otherwise)));
    }
    return routes;
  }
}

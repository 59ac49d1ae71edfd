package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Calls a function value, be it a closure, an object, a composition or unknown. */
public record Functions(Callees callees, Unseen unseen) {
  public List<Call> apply(Call call, Value function, List<Value> arguments, boolean repeats) {
    List<Call> routes = new ArrayList<>();
    for (Value alternative : Lattice.alternatives(function)) {
      Slot.Composed how = composition(alternative, call.world());
      List<Call> followed =
          how != null
              ? composed(call, alternative, how, arguments, repeats)
              : callees.invoke(call, alternative, "", arguments, repeats);
      routes.addAll(
          followed != null ? followed : List.of(unseen.callBack(call, alternative, arguments)));
    }
    return routes;
  }

  /** How the value was composed of other functions; null if it was not. */
  public static Slot.@Nullable Composed composition(Value value, World world) {
    for (Slot slot : world.objects().objectOf(value).slots().keySet()) {
      if (slot instanceof Slot.Composed how) {
        return how;
      }
    }
    return null;
  }

  /** Whether it is known to be something that can be called. */
  static boolean isFunction(Value value, World world) {
    return (value instanceof Value.Reference object && object.code() != null)
        || composition(value, world) != null;
  }

  private List<Call> composed(
      Call call, Value function, Slot.Composed how, List<Value> arguments, boolean repeats) {
    HeapObject object = call.world().objects().objectOf(function);
    Value first = object.get(new Slot.Element(0));
    Value second = Objects.requireNonNull(object.get(how));
    if (first == null) {
      return List.of(call.giving(arguments.isEmpty() ? Text.UNKNOWN : arguments.get(0)));
    }
    // A loop can compose a function with itself. Removing the composition while it runs keeps the
    // recursion finite.
    Address address = Objects.requireNonNull(Address.of(function));
    Call inside =
        call.in(call.world().with(address, object.without(Slot.Composed.class::isInstance)));
    List<Call> routes =
        Call.then(
            apply(inside, first, arguments, repeats),
            route ->
                switch (how) {
                  case THEN -> apply(route, second, List.of(route.result()), repeats);
                  case ALSO -> apply(route, second, arguments, repeats);
                  case NOT -> List.of(route.giving(Comparisons.not(route.result())));
                  case AND -> shortCircuit(Value.Constant.FALSE, route, second, arguments, repeats);
                  case OR -> shortCircuit(Value.Constant.TRUE, route, second, arguments, repeats);
                });
    return routes.stream().map(route -> route.in(route.world().with(address, object))).toList();
  }

  /** Calls the second function, except on the routes where the first gave the decisive answer. */
  private List<Call> shortCircuit(
      Value decisive, Call route, Value second, List<Value> arguments, boolean repeats) {
    List<Call> routes = new ArrayList<>();
    if (route.result() == decisive || !(route.result() instanceof Value.Constant)) {
      routes.add(route.giving(decisive));
    }
    if (route.result() != decisive) {
      routes.addAll(apply(route, second, arguments, repeats));
    }
    return routes;
  }
}

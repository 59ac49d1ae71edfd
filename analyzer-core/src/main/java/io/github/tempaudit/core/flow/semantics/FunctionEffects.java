package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.StateSet;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The effects that call a function which they are given. */
record FunctionEffects(
    Functions functions,
    Callees callees,
    Containers containers,
    Texts texts,
    Disk disk,
    Recorder recorder) {
  List<Call> apply(Call call, Effect effect) {
    Value first = call.value(effect.operand(0));
    return switch (effect.kind()) {
      case EACH ->
          orFailedBefore(call, effect, each(call, effect, first, call.value(effect.operand(1))));
      case CALL -> run(call, effect, first, call.values(effect, 1), false);
      case LATER ->
          List.of(
              call.in(
                  callees.mayRunLater(
                      call.frame(), first, call.values(effect, 1), call.span(), call.world())));
      case COMPOSE -> List.of(compose(call, effect));
      case GATHER -> gather(call, effect, first, call.value(effect.operand(1)));
      case CLOSE -> close(call, effect);
      default -> orElse(call, first, call.value(effect.operand(1)));
    };
  }

  private List<Call> run(
      Call call, Effect effect, Value function, List<Value> arguments, boolean repeats) {
    List<Call> routes = functions.apply(call, function, arguments, repeats);
    return effect.has(Flag.ASYNC)
        ? routes.stream().map(route -> inOtherThread(call.world(), route)).toList()
        : routes;
  }

  /** A task's exception stays in its future, and what it deletes may still be there for a while. */
  private static Call inOtherThread(World before, Call route) {
    World world = route.world();
    for (Map.Entry<List<Part>, Entry> known : before.entries().entrySet()) {
      if (known.getValue().is(DiskState.EXISTS)) {
        world =
            world.update(
                known.getKey(),
                entry -> entry.with(DiskState.EXISTS).with(DiskState.VACATED, false));
      }
    }
    return route.in(route.state().with(world).throwing(null));
  }

  /**
   * Calls a function on each element in turn; the result slot holds the container of the results.
   */
  private List<Call> each(Call call, Effect effect, Value all, Value function) {
    World world = call.world();
    List<Value> elements = Elements.compact(Elements.known(all, world));
    boolean open =
        Elements.isOpen(all, world) || elements.size() < Elements.known(all, world).size();
    boolean repeats = open || elements.size() > 1;
    Value keys =
        Objects.requireNonNullElse(world.objects().objectOf(all).get(Slot.Role.KEYS), Text.UNKNOWN);
    Call start =
        call.allocating(
            HeapObject.empty(open ? HeapObject.Extent.ANY : HeapObject.Extent.EXACT), Type.UNKNOWN);
    Value results = start.result();
    List<Call> routes = List.of(start.in(WalkOrder.beforeLoop(all, start.world())));
    for (Value element : elements.isEmpty() && open ? List.of(Elements.unknown(all)) : elements) {
      List<Value> arguments =
          arguments(effect, function, keys, element, call.value(effect.operand(2)));
      List<State> next = new ArrayList<>();
      for (Call after :
          Call.then(
              routes,
              route ->
                  effect.operands().size() == 1
                      ? run(route, effect, element, List.of(), repeats)
                      : run(route, effect, function, arguments, repeats))) {
        next.add(
            (after.hasThrown() ? after : gathered(after, effect, results, element))
                .giving(results)
                .state());
      }
      routes =
          StateSet.merge(next, recorder.losses(call.span(), world)).stream().map(call::in).toList();
    }
    return routes.stream()
        .map(route -> route.in(WalkOrder.afterLoop(all, world, route.world())))
        .toList();
  }

  /** Adds the route on which an earlier stage fails, if the function would have cleaned up. */
  private static List<Call> orFailedBefore(Call call, Effect effect, List<Call> routes) {
    Value stage = call.value(effect.operand(0));
    boolean matters =
        effect.has(Flag.ON_SUCCESS)
            && Elements.isOpen(stage, call.world())
            && call.world().owesAny()
            && routes.stream().noneMatch(route -> route.world().owesAny());
    return matters
        ? Stream.concat(
                routes.stream(),
                Stream.of(
                    call.in(
                            call.world()
                                .interrupted(call.span(), "does not run if an earlier stage fails"))
                        .giving(stage)))
            .toList()
        : routes;
  }

  /** A map's function takes a key and a value; another may take a second argument. */
  private static List<Value> arguments(
      Effect effect, Value function, Value key, Value element, Value second) {
    if (effect.has(Flag.PAIRS)) {
      return List.of(key, element);
    }
    Code code = function instanceof Value.Reference closure ? closure.code() : null;
    return code != null && code.body("", 1) == null ? List.of(element, second) : List.of(element);
  }

  private Call gathered(Call after, Effect effect, Value results, Value element) {
    World world = after.world();
    Address address = Objects.requireNonNull(Address.of(results));
    HeapObject object = world.objects().at(address);
    Value result = after.result();
    List<Value> added =
        List.of(effect.has(Flag.KEEP) || effect.has(Flag.FILTER) ? element : result);
    if (effect.has(Flag.FILTER)) {
      added = result == Value.Constant.FALSE ? List.of() : added;
      object = result instanceof Value.Constant ? object : object.atMost(HeapObject.Extent.ANY);
    } else if (!effect.has(Flag.KEEP)
        && !effect.has(Flag.WHOLE)
        && !Text.from(result).isTracked()) {
      object = Elements.isOpen(result, world) ? object.atMost(HeapObject.Extent.ANY) : object;
      added = Elements.isContainer(result, world) ? Elements.known(result, world) : added;
    }
    object = object.appending(added, false, recorder.losses(after.span(), world));
    return after.in(
        Containers.collected(object.extent() == HeapObject.Extent.ANY ? added : List.of(), world)
            .with(address, object));
  }

  private static Call compose(Call call, Effect effect) {
    Slot.Composed how =
        effect.has(Flag.KEEP)
            ? Slot.Composed.ALSO
            : effect.has(Flag.ALL)
                ? Slot.Composed.AND
                : effect.has(Flag.ANY)
                    ? Slot.Composed.OR
                    : effect.has(Flag.NEGATED) ? Slot.Composed.NOT : Slot.Composed.THEN;
    HeapObject object =
        HeapObject.UNKNOWN
            .withElements(call.values(effect.operand(0)))
            .with(how, call.value(effect.operand(1)));
    return call.allocating(object, Type.UNKNOWN);
  }

  /**
   * Runs {@code collect}. A joining collector is modelled as a builder, a mapping one as a
   * function.
   */
  private List<Call> gather(Call call, Effect effect, Value all, Value collector) {
    World world = call.world();
    if (Functions.isFunction(collector, world)) {
      return each(call, effect, all, collector);
    }
    if (!Texts.isBuilder(collector, world)) {
      return List.of(call.giving(all));
    }
    Value separator =
        Objects.requireNonNullElse(
            world.objects().objectOf(collector).get(Slot.Role.SEPARATOR), Text.EMPTY);
    return List.of(
        call.giving(texts.joinWith(separator, Elements.texts(List.of(all), world), call.span())));
  }

  private List<Call> close(Call call, Effect effect) {
    List<Call> routes = List.of(call);
    for (Value value : Elements.spread(call.values(effect, 0), call.world())) {
      routes =
          Call.then(
              routes,
              route ->
                  Objects.requireNonNullElse(
                      callees.invoke(route, value, "close", List.of(), false),
                      List.of(route.in(disk.close(value, route.span(), route.world())))));
    }
    return routes;
  }

  private List<Call> orElse(Call call, Value first, Value otherwise) {
    World world = call.world();
    List<Call> routes = new ArrayList<>();
    // A model may name an object as its own fallback: a subclass of ThreadLocal can override the
    // method that gives the initial value.
    boolean own = first.equals(otherwise);
    boolean container = own || Elements.isContainer(first, world);
    boolean empty =
        container && !Elements.isOpen(first, world) && Elements.known(first, world).isEmpty();
    boolean certain = !empty;
    for (Value present :
        empty ? List.<Value>of() : container ? Elements.any(first, world) : List.of(first)) {
      certain &= present instanceof Value.Reference || Text.from(present).has(Part.Fresh.class);
      if (present != Value.Constant.NULL) {
        routes.add(call.giving(present instanceof Text text ? text.withMayBeNull(false) : present));
      }
    }
    if (!certain && (!own || routes.isEmpty() || Functions.isFunction(otherwise, world))) {
      routes.addAll(
          Functions.isFunction(otherwise, world)
              ? functions.apply(call, otherwise, List.of(), false)
              : List.of(call.giving(Texts.asDefault(otherwise, call.span()))));
    }
    return routes;
  }
}

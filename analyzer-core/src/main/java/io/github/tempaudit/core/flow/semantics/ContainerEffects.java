package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Losses;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The effects that make, fill and read containers. */
record ContainerEffects(Containers containers, Recorder recorder, Settings settings) {
  List<Call> apply(Call call, Effect effect) {
    return switch (effect.kind()) {
      case COLLECT -> List.of(collect(call, effect));
      case ADD -> List.of(add(call, effect, new Ref.Receiver(), 0));
      case ADD_TO -> List.of(add(call, effect, effect.operand(0), 1));
      case PUT -> List.of(put(call, effect));
      case KEYS -> List.of(keys(call, call.value(effect.operand(0))));
      // A map entry has no object of its own: the map is used in its place.
      case ENTRIES -> List.of(entries(call, call.value(effect.operand(0))));
      default -> effect.has(Flag.KEYED) ? lookUp(call, effect) : element(call, effect);
    };
  }

  private Call collect(Call call, Effect effect) {
    boolean exact = effect.has(Flag.FIXED) || effect.operands().isEmpty();
    HeapObject empty = HeapObject.empty(exact ? HeapObject.Extent.EXACT : HeapObject.Extent.PREFIX);
    List<Value> values = call.values(effect, 0);
    if (effect.has(Flag.PAIRS)) {
      Call made = call.allocating(empty, Type.UNKNOWN);
      for (int i = 0; i + 1 < values.size(); i += 2) {
        made =
            made.in(
                containers.put(
                    call.frame(),
                    made.result(),
                    Op.NONE,
                    values.get(i),
                    values.get(i + 1),
                    call.span(),
                    made.state()));
      }
      return made;
    }
    HeapObject object = adding(empty, values, effect, false, call);
    boolean single = effect.has(Flag.FIXED) && object.elements().size() == 1;
    return call.in(single ? call.world() : Containers.collected(values, call.world()))
        .allocating(object, Type.UNKNOWN);
  }

  private Call add(Call call, Effect effect, Ref target, int from) {
    List<Value> values = call.values(effect, from);
    Value container = call.value(target);
    UnaryOperator<HeapObject> change =
        object -> {
          HeapObject base =
              effect.has(Flag.ONLY) ? HeapObject.empty(HeapObject.Extent.EXACT) : object;
          HeapObject changed =
              adding(base, values, effect, call.frame().repeats() && !effect.has(Flag.ONLY), call);
          return effect.has(Flag.ANY) ? changed.atMost(HeapObject.Extent.ANY) : changed;
        };
    return call.in(
        containers.update(
            call.frame(),
            container,
            call.slot(target),
            values,
            values.stream().anyMatch(Lattice::isDistinct),
            change,
            call.span(),
            call.state()));
  }

  /**
   * Adds each value as it is if the effect says {@code whole}, and otherwise a container's content.
   */
  private HeapObject adding(
      HeapObject start, List<Value> values, Effect effect, boolean repeats, Call call) {
    World world = call.world();
    Losses losses = recorder.losses(call.span(), world);
    HeapObject object = start;
    List<Value> added = new ArrayList<>();
    for (Value value : values) {
      if (!effect.has(Flag.WHOLE) && Elements.isContainer(value, world)) {
        HeapObject source = world.objects().objectOf(value);
        added.addAll(source.elements());
        object = object.atMost(source.extent());
        for (Map.Entry<Slot, Value> slot : source.slots().entrySet()) {
          if (slot.getKey() instanceof Slot.Key || slot.getKey() == Slot.Role.KEYS) {
            object = object.with(slot.getKey(), slot.getValue());
          }
        }
      } else if (value != Value.Constant.NULL) {
        added.add(value);
        // An unknown value may itself be a container, with any number of elements.
        boolean single =
            effect.has(Flag.WHOLE)
                || value instanceof Value.Constant
                || Lattice.isDistinct(value)
                || values.size() > 1
                || Parts.constant(Text.from(value).parts()) != null;
        object = single ? object : object.atMost(HeapObject.Extent.ANY);
      }
    }
    if (effect.has(Flag.FIRST)) {
      added.addAll(object.elements());
      object = object.withElements(List.of());
    } else if (object.extent() == HeapObject.Extent.PREFIX && !object.elements().isEmpty()) {
      object = object.atMost(HeapObject.Extent.ANY);
    }
    return object.appending(added, repeats, losses);
  }

  private Call put(Call call, Effect effect) {
    Value map = call.value(effect.operand(0));
    Value key = call.value(effect.operand(1));
    if (effect.has(Flag.IF_ABSENT)
        && !containers.get(map, key, call.world()).contains(Value.Unset.VALUE)) {
      return call;
    }
    return call.in(
        containers.put(
            call.frame(),
            map,
            call.slot(effect.operand(0)),
            key,
            call.value(effect.operand(2)),
            call.span(),
            call.state()));
  }

  private Call keys(Call call, Value map) {
    Value keys = call.world().objects().objectOf(map).get(Slot.Role.KEYS);
    return keys == null
        ? call.giving(Elements.unknown(map))
        : call.allocating(
            containers.of(
                Lattice.alternatives(keys), HeapObject.Extent.ANY, call.span(), call.world()),
            Type.UNKNOWN);
  }

  private Call entries(Call call, Value map) {
    return call.world().isTracked(map) && !(map instanceof Text text && text.isTracked())
        ? call.allocating(
            containers.of(List.of(map), HeapObject.Extent.EXACT, call.span(), call.world()),
            Type.UNKNOWN)
        : call.giving(Elements.unknown(map));
  }

  private List<Call> lookUp(Call call, Effect effect) {
    Value container = call.value(effect.operand(0));
    Value key = call.value(effect.operand(1));
    List<Value> fallback = call.values(effect.operand(2));
    if (Address.of(container) instanceof Address.Global) {
      return settings.lookUp(call, container, key, fallback);
    }
    List<Call> routes = new ArrayList<>();
    List<Value> values = containers.get(container, key, call.world());
    // The key may give any of the values, so a deletion of the result may hit any of them.
    Call found =
        values.contains(Value.Unset.VALUE)
            ? call.in(Containers.collected(values, call.world()))
            : call;
    for (Value value : values) {
      if (value != Value.Unset.VALUE) {
        routes.add(taking(found, value));
      } else {
        fallback.forEach(
            otherwise -> routes.add(call.giving(Texts.asDefault(otherwise, call.span()))));
        if (Elements.isOpen(container, call.world()) || routes.isEmpty()) {
          routes.add(call.giving(Elements.unknown(container)));
        }
      }
    }
    return routes;
  }

  private List<Call> element(Call call, Effect effect) {
    Value container = call.value(effect.operand(0));
    Address address = Address.of(container);
    HeapObject object = call.world().objects().at(address);
    List<Value> elements = object.elements();
    boolean first = effect.has(Flag.FIRST) && object.extent() != HeapObject.Extent.ANY;
    boolean last = effect.has(Flag.LAST) && object.extent() == HeapObject.Extent.EXACT;
    if (address == null || elements.isEmpty() || !(first || last)) {
      World world =
          address != null && effect.has(Flag.REMOVE) && !object.slots().isEmpty()
              ? call.world().with(address, object.atMost(HeapObject.Extent.ANY))
              : call.world();
      return Elements.any(container, world).stream()
          .map(value -> taking(call.in(world), value))
          .toList();
    }
    Value taken = elements.remove(first ? 0 : elements.size() - 1);
    return List.of(
        taking(
            effect.has(Flag.REMOVE)
                ? call.in(call.world().with(address, object.withElements(elements)))
                : call,
            taken));
  }

  private static Call taking(Call call, Value element) {
    return (call.frame().repeats()
            ? call.in(Containers.taken(List.of(element), call.world()))
            : call)
        .giving(element);
  }
}

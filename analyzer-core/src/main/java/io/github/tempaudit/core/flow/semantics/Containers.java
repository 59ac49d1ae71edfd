package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.Duties;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Heap;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Losses;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes and looks up the slots of arrays, collections and maps. */
public record Containers(Evaluator evaluator, Recorder recorder, Unseen unseen) {
  /** A new container's object. */
  public HeapObject of(List<Value> elements, HeapObject.Extent extent, Span span, World world) {
    return HeapObject.empty(extent).appending(elements, false, recorder.losses(span, world));
  }

  /** Marks the owed entries among the values, since a loop over them may delete them. */
  public static World collected(List<Value> values, World start) {
    return Duties.markOwed(values, Uncertainty.IN_COLLECTION, start);
  }

  /**
   * Marks the owed entries that a loop takes by key, index or iterator. Such a loop is not known to
   * visit every element.
   */
  static World taken(List<Value> values, World start) {
    return Duties.markOwed(values, Uncertainty.TAKEN, collected(values, start));
  }

  /**
   * Changes a container. One that unseen code made gets an address now, if it needs one.
   *
   * @param slot the variable that holds it
   * @param added the elements that the change puts into it
   * @param matters whether the change stores a value that the analysis must keep
   */
  State update(
      Frame frame,
      Value container,
      int slot,
      List<Value> added,
      boolean matters,
      UnaryOperator<HeapObject> change,
      Span span,
      State start) {
    State state = start;
    World world = collected(added, start.world());
    Address address = Address.of(container);

    if (address == null || address instanceof Address.Global) {
      for (Value value : added) {
        world =
            address == null
                ? unseen.keep(frame, value, span, world)
                : unseen.give(frame, value, span, world);
      }
    }
    if (address == null) {
      if (!matters || slot == Op.NONE || Text.from(container).isTracked()) {
        return state.with(world);
      }
      address = world.nextAddress(frame.site(span));
      world = world.with(address, HeapObject.UNKNOWN);
      state = state.set(slot, new Value.Reference(address, Type.UNKNOWN, null));
    }
    if (world.objects().at(address).get(Slot.Role.OWNER) != null) {
      return state.with(unseen.takeOver(added, span, world));
    }
    Heap heap = world.objects();
    if (!matters && !(address instanceof Address.Global) && !heap.objects().containsKey(address)) {
      return state.with(world);
    }
    heap = heap.with(address, change.apply(heap.at(address)));
    return state.with(world.with(matters ? heap.withAccessPath(address) : heap));
  }

  /**
   * The slot for a constant key or index; null for any other.
   *
   * @param worthEvaluating whether to work out the key first if it is pending
   */
  Slot.@Nullable Key key(Value key, boolean worthEvaluating) {
    Text text = Text.from(worthEvaluating ? evaluator.force(key) : key);
    if (key instanceof Value.Reference object
        && object.address() instanceof Address.Held held
        && held.slot() instanceof Slot.Field constant
        && constant.field().isEnumConstant()) {
      return new Slot.Key(List.of(new Part.Symbol(constant.field().name())));
    }
    String spelled = Parts.constant(text.parts());
    if (spelled != null && !text.isTemp()) {
      return new Slot.Key(Parts.of(spelled));
    }
    return text.only(Part.Symbol.class) != null ? new Slot.Key(text.parts()) : null;
  }

  /** The position that an index names in an object whose elements are in order, or -1. */
  static int position(Slot.@Nullable Key index, HeapObject object) {
    String digits =
        index == null || index.key().size() != 1
            ? null
            : index.key().get(0) instanceof Part.Symbol number
                ? number.name()
                : Parts.constant(index.key());
    if (digits != null && object.extent() != HeapObject.Extent.ANY && digits.matches("\\d{1,2}")) {
      int position = Integer.parseInt(digits);
      return object.get(new Slot.Element(position)) != null ? position : -1;
    }
    return -1;
  }

  /**
   * The element after the key. A model without the flag {@code pairs} stores a map's keys and
   * values as alternating elements.
   */
  private @Nullable Value afterKey(Slot.Key wanted, HeapObject object) {
    List<Value> elements =
        object.extent() == HeapObject.Extent.EXACT ? object.elements() : List.of();
    for (int i = 0; i + 1 < elements.size(); i += 2) {
      if (wanted.equals(key(elements.get(i), false))) {
        return elements.get(i + 1);
      }
    }
    return null;
  }

  /** Stores under a key or at an index: a strong update if that is constant, else a weak one. */
  State put(
      Frame frame, Value container, int slot, Value key, Value value, Span span, State state) {
    World world = state.world();
    Slot.Key constant = key(key, world.isTracked(value) || world.isTracked(container));
    Losses losses = recorder.losses(span, world);
    UnaryOperator<HeapObject> change =
        object -> {
          int position = position(constant, object);
          if (position >= 0) {
            return object.with(new Slot.Element(position), value);
          }
          if (constant != null
              && (Lattice.isDistinct(value)
                  || object.get(constant) != null
                  || object.slots().size() < Limit.ELEMENTS.count())) {
            return object.with(constant, value);
          }
          HeapObject changed = object.appending(List.of(value), true, losses);
          Value keys = object.get(Slot.Role.KEYS);
          return Lattice.isDistinct(key)
              ? changed.with(Slot.Role.KEYS, keys == null ? key : Lattice.join(keys, key, losses))
              : changed;
        };
    return update(
        frame,
        container,
        slot,
        constant == null ? List.of(key, value) : List.of(value),
        Lattice.isDistinct(value) || (constant == null && Lattice.isDistinct(key)),
        change,
        span,
        state);
  }

  /**
   * What a key or an index may give. {@link Value.Unset} stands for what was not seen to be stored.
   */
  List<Value> get(Value container, Value key, World world) {
    HeapObject object = world.objects().objectOf(container);
    List<Value> values = new ArrayList<>();
    Slot.Key constant = object.slots().isEmpty() ? null : key(key, world.isTracked(container));
    int position = position(constant, object);
    Value held =
        position >= 0
            ? object.get(new Slot.Element(position))
            : constant == null ? null : object.get(constant);
    held = held == null && constant != null ? afterKey(constant, object) : held;
    if (held != null) {
      return Lattice.alternatives(held);
    }
    // A system property is read by its own name, so an unknown key gives none of those set here.
    if (!(Address.of(container) instanceof Address.Global)) {
      values.addAll(
          Elements.compact(
              constant == null ? Elements.known(container, world) : object.elements()));
    }
    values.add(Value.Unset.VALUE);
    return values;
  }
}

package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Joins;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads the content of arrays, collections, maps, streams, optionals and futures. */
public final class Elements {

  private Elements() {}

  /** The elements that the analysed code is known to have put there, in order. */
  public static List<Value> known(Value container, World world) {
    if (container instanceof Value.Bag bag) {
      return bag.elements();
    }
    List<Value> known = new ArrayList<>();
    for (Value held : world.objects().objectOf(container).content()) {
      for (Value alternative : Lattice.alternatives(held)) {
        if (alternative != Value.Unset.VALUE) {
          known.add(alternative);
        }
      }
    }
    return known;
  }

  /** Whether it may hold more than is known. */
  public static boolean isOpen(Value container, World world) {
    return container instanceof Value.Bag bag
        ? bag.open()
        : world.objects().objectOf(container).extent() != HeapObject.Extent.EXACT;
  }

  /** Whether it is a library's object or an array, whose slots hold only content. */
  public static boolean isContainer(Value value, World world) {
    if (value instanceof Value.Reference object) {
      return object.code() == null
          && object.type().declared() == null
          && !Texts.isBuilder(value, world);
    }
    return value instanceof Value.Bag || world.objects().objectOf(value).hasContent();
  }

  /** The values that reading any one element can give. */
  static List<Value> any(Value container, World world) {
    List<Value> values = new ArrayList<>(compact(known(container, world)));
    if (values.isEmpty() || isOpen(container, world)) {
      values.add(unknown(container));
    }
    return values;
  }

  /** Joins the values that are not worth telling apart into one, at the end. */
  static List<Value> compact(List<Value> values) {
    Set<Value> distinct = new LinkedHashSet<>();
    Value plain = null;
    for (Value value : values) {
      if (Lattice.isDistinct(value)) {
        distinct.add(value);
      } else {
        plain = plain == null ? value : Joins.join(plain, value);
      }
    }
    if (plain != null) {
      distinct.add(plain);
    }
    return List.copyOf(distinct);
  }

  /**
   * The value of an element that was not seen to be stored. The elements of a value from outside
   * are from outside too. A model may give a temp path in place of a container that holds just it.
   */
  static Value unknown(Value container) {
    return container instanceof Text text
            && (text.isTempPath() || text.only(Part.Outside.class) != null)
        ? text
        : Text.UNKNOWN;
  }

  /** The values, with each container replaced by its elements. */
  public static List<Value> spread(List<Value> values, World world) {
    List<Value> spread = new ArrayList<>();
    spread(values, world, new ArrayList<>(0), spread);
    return spread;
  }

  /** Containers can hold themselves, so those that are being opened are remembered. */
  private static void spread(List<Value> values, World world, List<Value> open, List<Value> into) {
    for (int i = 0; i < values.size(); i++) {
      Value value = values.get(i);
      if (!isContainer(value, world)) {
        into.addAll(Lattice.alternatives(value));
      } else if (!open.contains(value)) {
        open.add(value);
        spread(known(value, world), world, open, into);
        open.remove(open.size() - 1);
      }
    }
  }

  /** The texts among the values and their elements. */
  static List<Text> texts(List<Value> values, World world) {
    List<Text> texts = new ArrayList<>();
    for (Value value : spread(values, world)) {
      if (value instanceof Text || Texts.isBuilder(value, world)) {
        texts.add(Texts.of(value, world));
      }
    }
    return texts;
  }

  /** Notes that code which is not followed can reach the container, and may add to it. */
  public static World exposed(Value container, World world) {
    if (container instanceof Value.Reference object
        && world.objects().at(object.address()).extent() == HeapObject.Extent.EXACT) {
      return world.with(
          object.address(), world.objects().at(object.address()).atMost(HeapObject.Extent.PREFIX));
    }
    return world;
  }
}

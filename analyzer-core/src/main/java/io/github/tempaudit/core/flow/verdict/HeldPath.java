package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.flow.effect.Carrier;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.ArrayMap;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Stored;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A tracked text that a value leads to, and the access path from the value to the text.
 *
 * @param direct false if the steps pass through an object that was already reached another way, or
 *     start at a field instead of a value
 */
public record HeldPath(Text text, List<Carrier.Step> steps, boolean direct) {

  /** Each tracked text that a value leads to. */
  public static List<HeldPath> in(Value value, World world) {
    if (!world.isTracked(value)) {
      return List.of();
    }
    Walk walk = new Walk(world);
    walk.visit(value, null);
    return walk.found;
  }

  /** The way to a text that was left in a field, from the field's value. */
  public static HeldPath of(Text text, List<Stored.Link> accessPath) {
    List<Carrier.Step> steps = new ArrayList<>();
    for (Stored.Link link : accessPath) {
      Carrier.Step step = step(link.slot(), link.code(), link.type().declared());
      if (step != null) {
        steps.add(step);
      }
    }
    return new HeldPath(text, List.copyOf(steps), true);
  }

  public static Carrier.Relation relationOf(Text text) {
    if (text.isTempPath() || text.has(Part.Key.class)) {
      boolean isBare =
          text.root() == null && text.has(Part.Fresh.class) && Parts.lastSlash(text.path()) < 0;
      return isBare ? Carrier.Relation.PIECE : Carrier.Relation.SAME;
    }
    return text.has(Part.Untrusted.class) ? Carrier.Relation.OTHER : Carrier.Relation.QUOTED;
  }

  /**
   * Whether {@link #carrier} has all the steps from the value. Otherwise it has only the last, and
   * stands for any holder of the text.
   */
  public boolean hasAllSteps() {
    return direct && steps.size() <= Limit.ACCESS_PATH.count();
  }

  public Carrier carrier() {
    return new Carrier(
        hasAllSteps() || steps.isEmpty() ? steps : List.of(steps.get(steps.size() - 1)),
        relationOf(text));
  }

  /** The access path alone, for asking whether code follows it, whatever it does with the text. */
  public Carrier way() {
    return new Carrier(
        List.copyOf(steps.subList(0, Math.min(steps.size(), Limit.ACCESS_PATH.count()))),
        Carrier.Relation.ACCESS_ONLY);
  }

  /** The same text, from whoever reads a field that holds the value. */
  public HeldPath in(ProjectField field) {
    List<Carrier.Step> longer = new ArrayList<>(steps);
    longer.add(0, new Carrier.InField(field, null));
    return new HeldPath(text, List.copyOf(longer), false);
  }

  /** The field that holds the text itself, if one does. */
  public @Nullable ProjectField field() {
    return !steps.isEmpty() && steps.get(steps.size() - 1) instanceof Carrier.InField step
        ? step.field()
        : null;
  }

  /** Null for a slot of a container, which counts as what it holds. */
  private static Carrier.@Nullable Step step(
      Slot slot, @Nullable Code code, @Nullable ProjectType type) {
    if (slot instanceof Slot.Field held) {
      return new Carrier.InField(held.field(), type);
    } else if (code != null && slot instanceof Slot.Captured variable) {
      return new Carrier.InClosure(code, code.captures().indexOf(variable.name()));
    }
    return code != null && slot == Slot.Role.OUTER ? new Carrier.InClosure(code, -1) : null;
  }

  private static final class Walk {
    /** A text that was found in an object, and how many steps lead to that object. */
    private record Sample(HeldPath path, int depth) {}

    private final World world;
    private final List<HeldPath> found = new ArrayList<>(2);
    private final List<Carrier.Step> steps = new ArrayList<>();
    private final Map<Address, List<Sample>> entered = new HashMap<>();

    Walk(World world) {
      this.world = world;
    }

    /**
     * Collects the texts in a value.
     *
     * @param inner the type of the inner object whose enclosing instance the value is, if it is one
     */
    void visit(Value value, @Nullable ProjectType inner) {
      if (value instanceof Text text && text.isTracked()) {
        found.add(new HeldPath(text, List.copyOf(steps), true));
      } else if (value instanceof Value.OneOf choice) {
        choice.alternatives().forEach(each -> visit(each, inner));
      } else if (value instanceof Value.Bag cursor) {
        cursor.elements().forEach(each -> visit(each, inner));
      } else if (Address.of(value) != null) {
        enter(value, Objects.requireNonNull(Address.of(value)), inner);
      }
    }

    private void enter(Value value, Address address, @Nullable ProjectType inner) {
      List<Sample> known = entered.putIfAbsent(address, List.of());
      if (known != null) {
        for (Sample sample : known) {
          List<Carrier.Step> way = new ArrayList<>(steps);
          way.addAll(sample.path.steps.subList(sample.depth, sample.path.steps.size()));
          found.add(new HeldPath(sample.path.text, List.copyOf(way), false));
        }
        return;
      }
      int first = found.size();
      Value.Reference object = value instanceof Value.Reference reference ? reference : null;
      Code code = object == null ? null : object.code();
      ProjectType type = inner != null || object == null ? inner : object.type().declared();
      ArrayMap<Slot, Value> slots = world.objects().at(address).slots();
      for (int i = 0; i < slots.size(); i++) {
        Carrier.Step step = step(slots.key(i), code, type);
        if (step != null) {
          steps.add(step);
        }
        visit(slots.value(i), step == null && slots.key(i) == Slot.Role.OUTER ? type : null);
        if (step != null) {
          steps.remove(steps.size() - 1);
        }
      }
      entered.put(
          address,
          found.subList(first, found.size()).stream()
              .filter(HeldPath::direct)
              .map(path -> new Sample(path, steps.size()))
              .toList());
    }
  }
}

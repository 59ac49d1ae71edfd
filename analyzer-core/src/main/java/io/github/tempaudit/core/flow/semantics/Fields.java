package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.FieldFacts;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.FieldTarget;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.syntax.TypeName;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Heap;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Stored;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes fields. A field that this route has not written holds what other members store
 * in it.
 */
public record Fields(
    Hierarchy hierarchy,
    Sources sources,
    Evaluator evaluator,
    FieldFacts facts,
    Recorder recorder,
    FieldReads found) {

  /**
   * The object as the receiver of a pending field or call; unknown if it has no address, or its
   * access path is too long.
   */
  public static Value asReceiver(Value object) {
    Part.Pending inner = Text.from(object).only(Part.Pending.class);
    boolean named =
        Address.of(object) != null && (inner == null || inner.depth() < Limit.ACCESS_PATH.count());
    return named ? object : Text.UNKNOWN;
  }

  /** Adds a step to the trace of a tracked value. Its label is the words, then the member. */
  public static Value traced(Value value, Span span, String words, Member member) {
    if (value instanceof Value.OneOf choice) {
      List<Value> alternatives = new ArrayList<>(choice.alternatives());
      alternatives.replaceAll(each -> traced(each, span, words, member));
      return new Value.OneOf(List.copyOf(alternatives));
    }
    return value instanceof Text text && text.isTracked()
        ? text.withTrace(text.trace().then(new Step(span, words + member, true)))
        : value;
  }

  /** The object, or the enclosing instance of it, that has the members of a type. */
  public Value instanceOf(ProjectType type, Value start, World world) {
    Value object = start;
    for (int i = 0; i < world.objects().size() && object instanceof Value.Reference inner; i++) {
      Value outer = world.objects().at(inner.address()).get(Slot.Role.OUTER);
      if (outer == null
          || inner.type().declared() == null
          || hierarchy.isSubtype(inner.type(), type.type().name())) {
        break;
      }
      object = outer;
    }
    return object;
  }

  List<State> load(Op.Load load, State state) {
    FieldTarget target = load.field().target().get();
    ProjectField field = target.field();
    Value object = state.get(load.object());
    Span span = load.field().span();
    if (field != null) {
      return read(
          field,
          instanceOf(field.owner(), object, state.world()),
          span,
          load.result(),
          state.world().indexedEntries().isEmpty()
              ? state
              : state.with(
                  StoredValues.takenFrom(facts.storedIn(field, span.file()), state.world())));
    }
    Value captured = state.world().objects().objectOf(object).get(new Slot.Captured(target.name()));
    return List.of(
        state.set(load.result(), captured != null ? captured : libraryField(target, object, span)));
  }

  private Value libraryField(FieldTarget target, Value object, Span span) {
    Row row = sources.models().field(target.owner(), target.name());
    if (row != null && row.effects().get(0).kind() == EffectKind.PLATFORM) {
      return new Value.Platform(!row.effects().get(0).has(Flag.POSIX));
    }
    Text modelled = row == null ? null : sources.modelled(row, List.of(), span);
    if (modelled != null) {
      return modelled;
    }
    return !hasLowerCase(target.name())
        ? Text.of(new Part.Symbol(target.name()))
        : sources.partOf(object, target.name(), Type.UNKNOWN);
  }

  private static boolean hasLowerCase(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLowerCase(name.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private List<State> read(ProjectField field, Value object, Span span, int result, State state) {
    Address own = field.isStatic() ? Address.Global.STATICS : Address.ofInstance(object);
    Address address = own == null ? Address.Global.STATICS : own;
    Slot slot = new Slot.Field(field);

    Value held = state.world().objects().at(address).get(slot);
    List<State> states = new ArrayList<>(2);
    boolean unwritten = held == null;
    for (Value value : held == null ? List.<Value>of() : Lattice.alternatives(held)) {
      if (value == Value.Unset.VALUE) {
        unwritten = true;
      } else {
        states.add(state.set(result, traced(value, span, "read from ", field)));
      }
    }
    if (!unwritten) {
      return states;
    }
    Part.Pending pending =
        new Part.Pending(
            field, List.of(), field.isStatic() ? Text.UNKNOWN : asReceiver(object), null);
    Set<Stored> stored = facts.storedIn(field, span.file());
    if (Boolean.FALSE.equals(state.world().conditions().get(pending))
        && !stored.isEmpty()
        && !pending.receiver().equals(Text.UNKNOWN)) {
      // The route has found the field null.
      return List.of(state.set(result, unknown(field, object, pending)));
    }
    this.found.add(address, pending, stored);
    for (StoredValues.Found found :
        StoredValues.of(stored, new Address.Held(address, slot), state.world())) {
      recorder.used(field, state.world());
      boolean isDefault = found.initial() && !field.isFinal();
      World world = isDefault ? withFlagsUnset(pending, found.world()) : found.world();
      if (world != null) {
        Value value =
            isDefault && found.value() instanceof Text text
                ? Texts.defaultAt(text, field.span())
                : found.value();
        world = world.with(world.objects().store(address, slot, value).withAccessPath(address));
        states.add(state.with(world).set(result, traced(value, span, "read from ", field)));
      }
    }
    if (states.isEmpty() || stored.isEmpty() || mayHoldSomethingElse(field)) {
      Value value = unknown(field, object, pending);
      // Put "not null" into the value itself, since a join may drop the condition.
      boolean notNull =
          Boolean.TRUE.equals(state.world().conditions().get(pending))
              && sources.isPathType(field.type());
      states.add(state.set(result, notNull && value instanceof Text text ? text.asLocal() : value));
    }
    return states;
  }

  /**
   * The world in which a field still has its initial value, so the flags that are set together with
   * it are false. Null if the route has seen one of them true.
   */
  private @Nullable World withFlagsUnset(Part.Pending read, World start) {
    World world = start;
    for (ProjectField flag : evaluator.setTogetherWith((ProjectField) read.member())) {
      Part name = new Part.Pending(flag, List.of(), read.receiver(), null);
      if (Boolean.TRUE.equals(world.conditions().get(name))) {
        return null;
      }
      world = world.given(name, false);
    }
    return world;
  }

  /** False for a final field with an initializer, and for one that a modelled annotation fills. */
  private boolean mayHoldSomethingElse(ProjectField field) {
    return field.code() != null
        ? !field.isFinal() && !field.isEnumConstant()
        : sources.declared(field.owner().scope(), field.modifiers(), Type.UNKNOWN, field.span())
            == null;
  }

  private Value unknown(ProjectField field, Value object, Part.Pending pending) {
    if (field.isEnumConstant()) {
      // A constant with a body of its own is an object, so that calls on it find that body.
      return field.constantClass().equals(field.owner().simpleName())
          ? Text.of(new Part.Symbol(field.name()))
          : new Value.Reference(
              new Address.Held(Address.Global.STATICS, new Slot.Field(field)),
              field.owner().scope().type(TypeName.of(field.constantClass())),
              null);
    }
    Text modelled =
        field.code() == null ? sources.modelledInstance(field.type(), field.span()) : null;
    if (modelled != null) {
      return modelled;
    }
    return field.isStatic() ? Text.of(pending) : sources.property(object, field.type(), pending);
  }

  private static boolean isCounter(ProjectField field, Value value) {
    return field.type().name().equals("int")
        && !field.isFinal()
        && !Text.from(value).has(Part.Random.class);
  }

  World write(ProjectField field, Value object, Value value, Span span, World start) {
    Address own =
        field.isStatic()
            ? Address.Global.STATICS
            : Address.ofInstance(instanceOf(field.owner(), object, start));
    World world =
        Elements.exposed(value, start)
            .forgetting(part -> part instanceof Part.Pending pending && pending.member() == field);
    boolean matters = value instanceof Value.Reference || world.isTracked(value);
    if (own == null && !matters) {
      return world;
    }
    // A counter changes in every turn of a loop, which would then reach no fixed point.
    Value kept = isCounter(field, value) ? Comparisons.COUNTER : value;
    for (Text text : Elements.texts(List.of(value), start)) {
      for (List<Part> path : text.isTracked() ? start.entriesIn(text) : List.<List<Part>>of()) {
        // An entry from another field keeps that holder, so that its removal counts for it.
        world =
            world.update(
                path,
                entry ->
                    entry.holder() == null || (entry.born() != null && path.equals(text.path()))
                        ? entry.heldBy(field)
                        : entry);
      }
    }
    Address address = own == null ? Address.Global.STATICS : own;
    Heap heap =
        world
            .objects()
            .store(address, new Slot.Field(field), traced(kept, span, "kept in ", field));
    return world.with(matters ? heap.withAccessPath(address) : heap);
  }
}

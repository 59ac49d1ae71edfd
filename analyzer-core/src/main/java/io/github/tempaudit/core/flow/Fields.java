package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.FieldTarget;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads and writes fields, and tells other runs which temp paths a field can hold. */
final class Fields {
  /** The generation of an entry that was made before the analysed member was called. */
  private static final int INHERITED = -1;

  /** A path is followed through this many fields. Each one adds objects that it never reaches. */
  private static final int MAX_FIELDS = 3;

  private final Run run;

  Fields(Run run) {
    this.run = run;
  }

  List<State> load(Op.Load load, State state) {
    FieldTarget target = load.field().target().get();
    ProjectField field = target.field();
    Value object = state.get(load.object());
    if (field == null) {
      return List.of(state.set(load.result(), libraryField(target, object, load.field().span())));
    }
    return read(
        field, object, load.object() == Body.THIS, load.field().span(), load.result(), state);
  }

  private Value libraryField(FieldTarget target, Value object, Span span) {
    Row row = run.program.models().field(target.owner(), target.name());
    if (row != null && row.effects().get(0).kind() == EffectKind.PLATFORM) {
      return new Value.Platform(!row.effects().get(0).has("posix"));
    }
    Text modelled = row == null ? null : run.seeds.modelled(row, List.of(), span);
    if (modelled != null) {
      return modelled;
    }
    return target.name().chars().noneMatch(Character::isLowerCase)
        ? Text.of(new Part.Symbol(target.name()))
        : Text.from(object).has(Part.Outside.class)
            ? partOf(object, target.name(), Type.UNKNOWN)
            : Text.UNKNOWN;
  }

  /** A field or property of an object that came from outside is from outside too. */
  Text partOf(Value object, String name, Type type) {
    Text whole = Text.from(object);
    Part.Untrusted untrusted = whole.only(Part.Untrusted.class);
    if (untrusted != null) {
      return run.seeds.canHoldText(type)
          ? whole.withParts(List.of(untrusted.property(name)))
          : Text.UNKNOWN;
    }
    Part.Parameter parameter = whole.first(Part.Parameter.class);
    return parameter == null || whole.isTemp() ? Text.UNKNOWN : Text.of(parameter.indirect());
  }

  List<State> read(
      ProjectField field, Value object, boolean own, Span span, int result, State state) {
    World.Cell cell = cell(field, object);
    Value held = state.world().heap().get(cell);
    if (held != null
        && (own || cell.object() != null || state.world().isTracked(held) || field.isStatic())) {
      return List.of(state.set(result, traced(held, span, "read from " + field)));
    }
    run.notes.consulted.add(field);
    List<State> states = new ArrayList<>();
    for (Stored stored : run.program.knowledge().storedIn(field, span.file())) {
      run.observer.used(field, state.world());
      World world = inherit(stored, field, state.world()).store(cell, stored.value());
      states.add(state.with(world).set(result, traced(stored.value(), span, "read from " + field)));
    }
    if (states.isEmpty() || mayHoldSomethingElse(field)) {
      states.add(state.set(result, unset(field, object, own)));
    }
    return states;
  }

  /** A final field with an initializer, or one that an annotation fills, has no other value. */
  private boolean mayHoldSomethingElse(ProjectField field) {
    return field.code() != null
        ? !field.isFinal()
        : run.seeds.declared(field.owner().scope(), field.modifiers(), Type.UNKNOWN, field.span())
            == null;
  }

  private Value unset(ProjectField field, Value object, boolean own) {
    if (field.isEnumConstant()) {
      return Text.of(new Part.Symbol(field.name()));
    }
    Row ofType = run.program.models().field(field.type(), Row.INSTANCE);
    Text typical = ofType == null ? null : run.seeds.modelled(ofType, List.of(), field.span());
    if (typical != null && field.code() == null) {
      return typical;
    }
    // The argument keeps what is assumed of this object's field from applying to another's.
    Part.Pending pending =
        new Part.Pending(field, own || field.isStatic() ? List.of() : List.of(Text.UNKNOWN));
    return field.isStatic()
        ? Text.of(pending)
        : fromOutside(object, field.type(), Text.of(pending));
  }

  /** A pending value of an object, marked if that object came from outside. */
  Text fromOutside(Value object, Type type, Text pending) {
    Text outside =
        partOf(
            object,
            Objects.requireNonNull(pending.first(Part.Pending.class)).member().name(),
            type);
    if (outside.has(Part.Untrusted.class)) {
      return outside;
    }
    return outside.has(Part.Parameter.class) && type.equals(Type.STRING)
        ? Text.of(Parts.concat(outside.parts(), pending.parts()))
        : pending;
  }

  private static World inherit(Stored stored, ProjectField field, World start) {
    World world = start;
    for (Map.Entry<List<Part>, Set<Entry.Mark>> known : stored.entries().entrySet()) {
      if (world.entry(known.getKey()) == null) {
        world =
            world.with(
                known.getKey(),
                new Entry(
                    null, Entry.Duty.NONE, known.getValue(), field, Trace.EMPTY, Trace.EMPTY));
      }
    }
    return world;
  }

  State store(Frame frame, Op.Store store, State state) {
    ProjectField field = store.field().target().get().field();
    Value value = state.get(store.source());
    if (field == null) {
      return state.with(run.unseen.keep(frame, value, store.span(), state.world()));
    }
    Value object = state.get(store.object());
    boolean own = store.object() == Body.THIS;
    return state.with(write(field, object, own, value, store.span(), state.world()));
  }

  World write(ProjectField field, Value object, boolean own, Value value, Span span, World start) {
    World.Cell cell = cell(field, object);
    World world = start;
    boolean tracked = world.isTracked(value);
    if (!tracked && !own && cell.object() == null && !field.isStatic()) {
      return world;
    }
    Value kept = traced(value, span, keptIn(field));
    if (tracked || (field.isFinal() && run.seeds.isKey(value))) {
      for (Text text : Bags.texts(kept)) {
        for (List<Part> path : world.entriesIn(text)) {
          Entry entry = Objects.requireNonNull(world.entry(path));
          ProjectField before = entry.holder();
          if (before != null && before != field) {
            if (entry.born() == null) {
              run.notes.handle(before, Notes.Handling.REMOVED);
            } else {
              run.notes.sharing.add(List.of(before, field));
            }
          }
          world =
              before == null || path.equals(text.path())
                  ? world.with(path, entry.heldBy(field))
                  : world;
        }
      }
    }
    return world.store(cell, kept);
  }

  /** A field with no initializer may get its value from an annotation. */
  void inject(ProjectField field) {
    Text value =
        run.seeds.declared(field.owner().scope(), field.modifiers(), field.type(), field.span());
    if (value != null && value.isTemp()) {
      publish(field, value, World.EMPTY);
    }
  }

  /** Publishes the temp paths in the fields of one outcome. */
  void publishAll(World world) {
    world.heap().forEach((cell, value) -> publish(cell.field(), value, world));
  }

  void publish(ProjectField field, Value value, World world) {
    List<Text> texts = Bags.texts(value).stream().filter(Text::isTempPath).toList();
    if (run.observer.isMuted()) {
      return;
    }
    if (field.isFinal() && field.isStatic() && run.seeds.isKey(value)) {
      texts = List.of(Text.from(value));
    }
    for (Text held : texts) {
      Text text = Containment.settled(held, world);
      if (!belongsTo(field, text)) {
        // What the class does with it stays unknown.
        run.notes.handle(field, Notes.Handling.EXPOSED);
        continue;
      }
      Map<List<Part>, Set<Entry.Mark>> entries = new LinkedHashMap<>();
      for (List<Part> prefix : Parts.prefixes(text.path())) {
        Entry entry = world.entry(prefix);
        if (entry != null && (entry.is(Entry.Mark.CLAIMED) || Parts.freshName(prefix) != null)) {
          entries.put(inherited(prefix), lasting(entry));
        }
      }
      boolean constant = field.isStatic() && field.isFinal();
      Text path =
          text.withParts(inherited(text.parts()))
              .withTrace(constant ? text.trace() : text.trace().throughField());
      run.notes
          .stored
          .computeIfAbsent(field, key -> new LinkedHashSet<>())
          .add(
              new Stored(
                  value instanceof Text ? path : Value.Bag.ANYTHING.plus(List.of(path)), entries));
    }
  }

  /**
   * A class that wraps any path at all, such as a resource or a pair, would make every path in the
   * program a temp path. So a field is said to hold one only if its own class came up with it, or
   * few others use the class.
   */
  private boolean belongsTo(ProjectField field, Text text) {
    SourceFile home = field.owner().file();
    List<Step> steps = text.trace().steps();
    Hierarchy hierarchy = run.program.hierarchy();
    boolean ofOneConstant =
        field.owner().isEnum()
            && !field.isStatic()
            && run.root instanceof ProjectField constant
            && constant.isEnumConstant();
    if (ofOneConstant
        || !home.canUse(run.root.owner().file())
        || text.trace().fields() >= MAX_FIELDS) {
      return false;
    }
    return run.root.owner().file() == home
        || steps.isEmpty()
        || steps.get(0).span().file() == home
        || hierarchy.isSubtype(run.root.owner().type(), field.owner().type().name())
        || run.program.knowledge().hasFewUsers(field.owner());
  }

  private static Set<Entry.Mark> lasting(Entry entry) {
    Set<Entry.Mark> marks =
        EnumSet.of(Entry.Mark.DIRECTORY, Entry.Mark.OWNER_ONLY, Entry.Mark.CLAIMED);
    marks.retainAll(entry.marks());
    marks.add(Entry.Mark.EXISTS);
    return marks;
  }

  private static List<Part> inherited(List<Part> parts) {
    return parts.stream()
        .map(
            part ->
                part instanceof Part.Fresh fresh
                    ? new Part.Fresh(
                        new Site(fresh.site().span(), null),
                        INHERITED,
                        fresh.directory(),
                        fresh.ownerOnly())
                    : part)
        .toList();
  }

  private static World.Cell cell(ProjectField field, Value object) {
    return new World.Cell(
        !field.isStatic() && object instanceof Value.Instance instance ? instance.site() : null,
        field);
  }

  static Value traced(Value value, Span span, String label) {
    return value instanceof Text text && text.isTracked() ? text.then(span, label) : value;
  }

  static String keptIn(ProjectField field) {
    return "kept in " + field;
  }
}

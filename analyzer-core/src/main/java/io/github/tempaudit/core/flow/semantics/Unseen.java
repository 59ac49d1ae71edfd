package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.program.Vocabulary;
import io.github.tempaudit.core.flow.verdict.Duties;
import io.github.tempaudit.core.flow.verdict.Handling;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Joins;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Calls of code that has neither a model nor source in the scan. Such code is assumed to borrow a
 * path: it may read, write and remember it, but does not delete it.
 */
public final class Unseen {
  private final Callees callees;
  private final Sources sources;
  private final Exceptions exceptions;
  private final Disk disk;
  private final Recorder recorder;
  private final Uses uses;
  private final Vocabulary vocabulary;

  Unseen(
      Callees callees,
      Sources sources,
      Exceptions exceptions,
      Disk disk,
      Recorder recorder,
      Uses uses,
      Vocabulary vocabulary) {
    this.callees = callees;
    this.sources = sources;
    this.exceptions = exceptions;
    this.disk = disk;
    this.recorder = recorder;
    this.uses = uses;
    this.vocabulary = vocabulary;
  }

  public List<Call> call(Call call, Target target) {
    Value wrapped = wrapped(call, target);
    if (!vocabulary.isClosing(call.site())
        || !Elements.isContainer(call.receiver(), call.world())) {
      uses.unseen(call, target, wrapped != null);
    }
    if (wrapped != null) {
      return exceptions.orFailure(call, target, false, List.of(call.giving(wrapped)));
    }
    Value receiver = call.receiver();
    if (vocabulary.isClosing(call.site())) {
      return List.of(call.in(disk.close(receiver, call.span(), call.world())));
    }
    World world = Elements.exposed(receiver, call.world());
    boolean involved = receiver instanceof Value.Handle;
    for (int i = 0; i < call.arguments().size(); i++) {
      Value argument = call.arguments().get(i);
      if (world.isTracked(argument)) {
        recorder.passing(call.span(), call.open(target, i));
      }
      involved |= argument instanceof Value.Handle || world.isTracked(argument);
      world = give(call.frame(), argument, call.span(), world);
    }
    if (receiver instanceof Value.Reference object
        && (object.code() != null
            || (object.type().declared() != null && target.method() == null))) {
      // An inherited method, such as a thread's start, may call those that override the library's.
      world = callees.mayRunLater(call.frame(), object, List.of(), call.span(), world);
    } else if (target.signature() == null && call.op().receiver() != Body.THIS) {
      world = borrowed(receiver, world);
    }
    if (involved && isCallback(receiver, target)) {
      world = calledBack(call.arguments(), world);
    } else if (involved && (mayBeDeletedFromField(receiver, call) || isKeptForSubclass(call))) {
      world = Duties.markOwed(call.arguments(), Uncertainty.MAY_BE_DELETED, world);
    }
    Call done = call.in(world);
    return exceptions.orFailure(
        call.in(withoutRecreation(call.world(), world)),
        target,
        involved,
        List.of(done.giving(result(call, target))));
  }

  /** A call that fails is not known to have made the entry whose name it was given. */
  private static World withoutRecreation(World before, World after) {
    if (!before.hasEntry(DiskState.VACATED)) {
      return after;
    }
    World world = after;
    for (Map.Entry<List<Part>, Entry> known : before.entries().entrySet()) {
      if (known.getValue().is(DiskState.VACATED) && !known.getValue().is(DiskState.EXISTS)) {
        world = world.with(known.getKey(), known.getValue());
      }
    }
    return world;
  }

  /**
   * Whether a constructor passes an owed path to a library superclass, and another member of its
   * class deletes files. That member may get the path back and delete it.
   */
  private boolean isKeptForSubclass(Call call) {
    Member caller = call.frame().body().member();
    return call.frame().isConstructor()
        && call.op().receiver() == Body.THIS
        && call.world().owesAny()
        && caller
            .owner()
            .allMembers()
            .anyMatch(member -> member != caller && vocabulary.mayDelete(member));
  }

  /** Ends the duty for the entries among the values, which a model says a library will delete. */
  World takeOver(List<Value> values, Span span, World start) {
    World world = start;
    for (Value value : values) {
      for (Text path :
          start.texts(value instanceof Value.Handle stream ? stream.source() : value)) {
        world = disk.release(path, Action.Removed.Way.BY_OWNER, span, world);
      }
      if (value instanceof Value.Reference container && Elements.isContainer(value, world)) {
        world =
            world.with(world.objects().store(container.address(), Slot.Role.OWNER, Text.UNKNOWN));
      }
    }
    return world;
  }

  /** Calls a function that nothing is known about. */
  Call callBack(Call call, Value function, List<Value> arguments) {
    uses.lent(call, arguments, "a function");
    World world = give(call.frame(), function, call.span(), call.world());
    for (Value argument : arguments) {
      world = give(call.frame(), argument, call.span(), world);
    }
    return call.in(
            Text.from(function).has(Part.Parameter.class) ? calledBack(arguments, world) : world)
        .giving(Text.UNKNOWN);
  }

  /**
   * Passes values to a function that is a parameter of the root. Only the root's callers know what
   * it does, so they must be analysed.
   */
  private World calledBack(List<Value> arguments, World world) {
    if (arguments.stream()
        .anyMatch(value -> value instanceof Value.Handle || world.isTracked(value))) {
      recorder.needCallers();
    }
    return Duties.markOwed(arguments, Uncertainty.CALLED_BACK, world);
  }

  private boolean isCallback(Value receiver, Target target) {
    return Text.from(receiver).only(Part.Parameter.class) != null && vocabulary.isFunction(target);
  }

  /**
   * Whether the receiver is a field, such as a cache, which other code of its class reads and
   * deletes from.
   */
  private boolean mayBeDeletedFromField(Value receiver, Call call) {
    Part.Pending pending = Text.from(receiver).only(Part.Pending.class);
    return pending != null
        && pending.member() instanceof ProjectField field
        && call.world().owesAny()
        && call.site().use() == CallSite.Use.DISCARDED
        && field
            .owner()
            .outermost()
            .allMembers()
            .anyMatch(
                member ->
                    member != call.frame().body().member()
                        && (member == field || member.identifiers().contains(field.name()))
                        && vocabulary.mayDelete(member));
  }

  /**
   * The stream that this constructor wraps, or null. The wrapper is represented by the same value,
   * since closing it closes the wrapped stream.
   */
  private @Nullable Value wrapped(Call call, Target target) {
    if (call.site().kind() != CallSite.Kind.NEW
        || call.arguments().isEmpty()
        || target.signature() == null
        || sources.models().terms(Term.CLOSEABLE_TYPE).stream()
            .noneMatch(type -> sources.hierarchy().isSubtype(target.owner(), type))) {
      return null;
    }
    Value first = call.arguments().get(0);
    Entry entry = call.world().entry(Text.from(first).path());
    return first instanceof Value.Handle
            || first instanceof Value.Content
            || (entry != null && entry.is(DiskState.CLOSEABLE))
            || (first instanceof Value.Reference && !Elements.isContainer(first, call.world()))
        ? first
        : null;
  }

  /**
   * The result of an unseen call. It is random if an input is, as after encoding or hashing.
   * Untrusted text is assumed to be sanitised, except by a getter.
   */
  private Value result(Call call, Target target) {
    Text receiver = Text.from(call.receiver());
    if (receiver.has(Part.Outside.class) && vocabulary.isGetter(call.site())) {
      return sources.partOf(receiver, target.name(), target.returns());
    }
    List<Value> inputs =
        call.op().receiver() == Op.NONE || call.receiver().equals(Text.THIS)
            ? call.arguments()
            : call.inputs();
    Text mixed = Joins.mix(List.copyOf(Elements.texts(inputs, call.world())));
    Part.Guessable guessable = mixed.only(Part.Guessable.class);
    boolean unknown =
        guessable != null
            && (guessable.ingredient().isEmpty()
                || target.signature() == null
                || call.receiver().equals(Text.THIS));
    return unknown ? Text.UNKNOWN : mixed;
  }

  /** Hands a value to unseen code, which may use it, keep it or run it. */
  public World give(Frame frame, Value value, Span span, World start) {
    World world = start;
    for (Text text : exposedTexts(value, start)) {
      world = disk.lend(text, span, world);
    }
    return keep(frame, value, span, world);
  }

  /** Puts a value where the analysis cannot follow it, and where other code may find it. */
  World keep(Frame frame, Value value, Span span, World start) {
    World world = Elements.exposed(value, start);
    for (Value element : Elements.spread(List.of(value), start)) {
      if (element instanceof Value.Reference object) {
        world = callees.mayRunLater(frame, object, List.of(), span, world);
        ProjectType type = object.type().declared();
        if (type != null && world.owesAny() && type.allMembers().anyMatch(vocabulary::mayDelete)) {
          world = Duties.markOwed(List.of(object), Uncertainty.MAY_BE_DELETED, world);
        }
      }
    }
    return borrowed(value, world);
  }

  /**
   * The tracked texts that unseen code can read from a value. It cannot read a closure's captures.
   */
  private static List<Text> exposedTexts(Value value, World world) {
    List<Text> texts = new ArrayList<>();
    for (Value element : Elements.spread(List.of(value), world)) {
      if (element instanceof Value.Reference object
          ? object.code() == null
          : Text.from(element).isTracked()) {
        texts.addAll(world.texts(element));
      }
    }
    return texts;
  }

  private World borrowed(Value value, World start) {
    World world = start;
    for (Text text : exposedTexts(value, start)) {
      for (List<Part> path : start.entriesIn(text)) {
        Entry entry = Objects.requireNonNull(start.entry(path));
        // Code that is given a file in a directory is not given the directory.
        boolean itself = !Parts.isBelow(text.path(), path);
        if (entry.is(DiskState.DIRECTORY) && (itself || start.entry(text.path()) == null)) {
          recorder.filled(entry, recorder.root().span());
        }
        if (entry.isOwed() || entry.born() == null) {
          world =
              world.with(
                  path,
                  entry
                      .with(Uncertainty.UNSEEN, itself || entry.is(Uncertainty.UNSEEN))
                      .with(
                          Uncertainty.MAY_BE_FILLED,
                          entry.isOwed() && entry.is(DiskState.DIRECTORY)));
        }
      }
    }
    return world;
  }

  /** Whether a value may be, or hold, a path that unseen code has borrowed. */
  static boolean mayBeHandedBack(Value value) {
    return value instanceof Value.Reference
        || (value instanceof Text path
            && !path.isTracked()
            && (path.has(Part.Unknown.class)
                || path.has(Part.Pending.class)
                || path.has(Part.Lost.class)
                || (path.only(Part.class) instanceof Part.Parameter given
                    && given.shape() == Part.Parameter.Shape.DERIVED)));
  }

  /** A method that is not followed may delete a path which unseen code has handed back. */
  public World afterSkippedCall(Call call, Member method) {
    return call.world().hasEntry(Uncertainty.UNSEEN)
            && vocabulary.mayDelete(method)
            && (call.arguments().isEmpty() || call.anyArgument(Unseen::mayBeHandedBack))
        ? afterUnknownDeletion(call.world())
        : call.world();
  }

  /**
   * Something of unknown origin is deleted, which may be a path that unseen code has handed back.
   */
  World afterUnknownDeletion(World start) {
    World world = start;
    for (Map.Entry<List<Part>, Entry> known : start.entries().entrySet()) {
      Entry entry = known.getValue();
      if (entry.is(Uncertainty.UNSEEN)) {
        recorder.handle(entry, Handling.LOST);
        world =
            entry.isOwed()
                ? world.with(known.getKey(), entry.with(Uncertainty.MAY_BE_DELETED))
                : world;
      }
    }
    return world;
  }

  /**
   * Stops tracking the paths among the values, and records that as the reason for an undecided
   * verdict.
   */
  public World lose(
      List<Value> values, Action.Lost.Cause cause, String detail, Span span, World start) {
    World world = start;
    for (Value value : values) {
      for (Text text : start.texts(value)) {
        recorder.lose(text, cause, detail, span, start);
        world = world.update(text.path(), entry -> entry.discharged(Entry.Duty.NONE));
      }
      world = Elements.exposed(value, world);
    }
    return world;
  }
}

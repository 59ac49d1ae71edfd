package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Joins;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What to make of code that has neither a model nor source in the tree. */
final class Unseen {
  private final Run run;

  Unseen(Run run) {
    this.run = run;
  }

  List<Call> call(Call call, Target target) {
    Value wrapped = wrapped(call, target);
    if (wrapped != null) {
      return run.effects.orFailure(call, target, false, List.of(call.giving(wrapped)));
    }
    World world = call.world();
    boolean involved = call.receiver() instanceof Value.Handle;
    for (Value argument : call.arguments()) {
      involved |= argument instanceof Value.Handle || world.isTracked(argument);
      world = give(call.frame(), argument, call.span(), world);
    }
    if (call.receiver() instanceof Value.Closure closure) {
      world = run.closures.mayRunLater(call.frame(), closure, world);
    } else if (target.signature() == null && !(call.receiver() instanceof Value.Instance)) {
      world = forgetEntries(call.receiver(), world);
    }
    // The member's own callback is code that its callers can show.
    run.notes.needsCallers |= involved && isCallback(call, target);

    Call done = call.in(world);
    return run.effects.orFailure(
        done, target, involved, List.of(done.giving(result(call, target))));
  }

  private static boolean isCallback(Call call, Target target) {
    ProjectMethod method = target.method();
    return Text.from(call.receiver()).only(Part.Parameter.class) != null
        && (target.owner().name().startsWith("java.util.function.")
            || (method != null
                && method.owner().isInterface()
                && method.owner().methods().size() == 1));
  }

  /** A JDK stream around another stream stands for it: closing the one closes the other. */
  private @Nullable Value wrapped(Call call, Target target) {
    if (call.site().kind() != CallSite.Kind.NEW
        || call.arguments().isEmpty()
        || target.signature() == null
        || !run.program.hierarchy().isSubtype(target.owner(), "java.lang.AutoCloseable")) {
      return null;
    }
    Value first = call.arguments().get(0);
    return first instanceof Value.Handle
            || first instanceof Value.Instance
            || first instanceof Value.Closure
        ? first
        : null;
  }

  /** Randomness survives encoding and hashing; an attacker's text is taken to be cleaned. */
  private Value result(Call call, Target target) {
    Text receiver = Text.from(call.receiver());
    boolean getter = call.arguments().isEmpty() && call.site().name().startsWith("get");
    if (getter && receiver.has(Part.Outside.class)) {
      return run.fields.partOf(receiver, target.name(), target.returns());
    }
    Text mixed = Joins.mix(call.op().receiver() == Op.NONE ? call.arguments() : call.inputs());
    Part.Guessable guessable = mixed.only(Part.Guessable.class);
    if (guessable != null && (guessable.ingredient().isEmpty() || target.signature() == null)) {
      return Text.UNKNOWN;
    }
    return mixed;
  }

  /** Hands a value to unseen code, which may use it, keep it or run it. */
  World give(Frame frame, Value value, Span span, World start) {
    World world = start;
    if (!(value instanceof Value.Closure)) {
      for (Text text : world.texts(value)) {
        world = run.disk.leavesSight(text, span, world);
      }
    }
    return keep(frame, value, span, world);
  }

  /** Puts a value where the analysis loses it: whoever finds it there may remove its entries. */
  World keep(Frame frame, Value value, Span span, World world) {
    if (value instanceof Value.Closure closure) {
      return run.closures.mayRunLater(frame, closure, world);
    }
    return forgetEntries(value, world);
  }

  /** Nothing is claimed of the entries that go into a call which was too costly to follow. */
  World excuse(Call call) {
    World world = call.world();
    for (Value input : call.inputs()) {
      for (Text text : call.world().texts(input)) {
        world = world.update(text.path(), entry -> entry.discharged(Entry.Duty.NONE));
      }
    }
    return world;
  }

  private World forgetEntries(Value value, World start) {
    World world = start;
    for (Text text : start.texts(value)) {
      for (List<Part> path : start.entriesIn(text)) {
        Entry entry = Objects.requireNonNull(start.entry(path));
        boolean directory = entry.is(Entry.Mark.DIRECTORY);
        // Code that is given a file in a directory is not given the directory.
        boolean itself =
            !Parts.isBelow(text.path(), path) && (text.isTempPath() || !(value instanceof Text));
        // Code that is given an object can do with its fields only what its methods do.
        if (!(value instanceof Value.Instance)) {
          run.observer.handle(entry, itself ? Notes.Handling.EXPOSED : Notes.Handling.FILLED);
        }
        if (entry.isOwed()) {
          world =
              world.with(
                  path,
                  (itself ? entry.with(Entry.Mark.UNSEEN) : entry)
                      .with(Entry.Mark.MAY_BE_FILLED, directory));
        }
      }
    }
    return world;
  }
}

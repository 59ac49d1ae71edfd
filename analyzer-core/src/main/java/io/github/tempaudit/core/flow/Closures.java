package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Runs lambdas and anonymous classes: when they are called, handed to unseen code, or neither. */
final class Closures {
  private record Made(Frame frame, Value.Closure closure, World world) {}

  private static final int MAX_KEPT_PER_CLOSURE = 4;

  private final Run run;
  private final Map<Code, List<Made>> made = new LinkedHashMap<>();
  private final Set<Body> called = new HashSet<>();

  Closures(Run run) {
    this.run = run;
  }

  void made(Frame frame, Value.Closure closure, World world) {
    if (!run.observer.isMuted() && matters(frame, closure, world)) {
      List<Made> versions = made.computeIfAbsent(closure.code(), code -> new ArrayList<>());
      if (versions.size() < MAX_KEPT_PER_CLOSURE
          && versions.stream().noneMatch(other -> other.closure().equals(closure))) {
        versions.add(new Made(frame, closure, world));
      }
    }
  }

  /** A callee's closure that holds no path is analysed with the callee, if that matters at all. */
  private boolean matters(Frame frame, Value.Closure closure, World world) {
    return frame.body().member() == run.root || world.isTracked(closure);
  }

  List<Call> call(
      Call call, Value.Closure closure, Body body, List<Value> arguments, boolean repeats) {
    called.add(body);
    List<Value> inputs = Stream.concat(Stream.of(closure.self()), arguments.stream()).toList();
    return run.summaries.call(call, body, inputs, closure, repeats);
  }

  /** Calls a function value, whatever its method is named. */
  List<Call> apply(Call call, Value function, List<Value> arguments, boolean repeats) {
    if (function instanceof Value.Closure closure) {
      Body body = closure.code().body("", arguments.size());
      if (body != null) {
        return call(call, closure, body, arguments, repeats);
      }
    }
    World world = call.world();
    for (Value value : Stream.concat(Stream.of(function), arguments.stream()).toList()) {
      world = run.unseen.give(call.frame(), value, call.span(), world);
    }
    run.notes.needsCallers |=
        Text.from(function).has(Part.Parameter.class)
            && arguments.stream().anyMatch(call.world()::isTracked);
    return List.of(call.in(world).giving(Text.UNKNOWN));
  }

  World mayRunLater(Call call) {
    World world = call.world();
    for (Value argument : call.arguments()) {
      if (argument instanceof Value.Closure closure) {
        world = mayRunLater(call.frame(), closure, world);
      }
    }
    return world;
  }

  /**
   * Runs a closure as unseen code might, at some unknown time. What it deletes counts as taken care
   * of, but is still there for the code that follows.
   */
  World mayRunLater(Frame frame, Value.Closure closure, World start) {
    if (run.observer.isMuted() || !matters(frame, closure, start)) {
      return start;
    }
    World world = start;
    for (Body body : closure.code().bodies()) {
      for (Outcome outcome : runDetached(frame, closure, body, start)) {
        for (Map.Entry<List<Part>, Entry> after : outcome.world().entries().entrySet()) {
          world = world.update(after.getKey(), entry -> promised(entry, after.getValue()));
        }
      }
    }
    return world;
  }

  private static Entry promised(Entry now, Entry later) {
    if (later.duty() == Entry.Duty.MET
        || (later.is(Entry.Mark.AT_EXIT) && !now.is(Entry.Mark.AT_EXIT))) {
      return now.discharged(Entry.Duty.MET);
    }
    return now.isOwed() && later.is(Entry.Mark.UNSEEN) ? now.with(Entry.Mark.UNSEEN) : now;
  }

  private List<Outcome> runDetached(Frame frame, Value.Closure closure, Body body, World world) {
    called.add(body);
    Frame detached =
        new Frame(
            body,
            frame.site(body.member().span()),
            List.of(closure.self()),
            frame.repeats(),
            true,
            false);
    List<Outcome> outcomes = run.summaries.summary(frame, detached, closure, world);
    for (Outcome outcome : outcomes) {
      run.fields.publishAll(outcome.world());
      Entry returned = outcome.world().entry(Text.from(outcome.value()).path());
      if (returned != null) {
        run.observer.handle(returned, Notes.Handling.EXPOSED);
      }
    }
    return outcomes;
  }

  /** Closures that were only stored or returned still hold code. */
  void runUncalled() {
    while (!made.isEmpty()) {
      Code code = made.keySet().iterator().next();
      List<Made> versions = Objects.requireNonNull(made.remove(code));
      for (Body body : code.bodies()) {
        if (!called.contains(body)) {
          versions.forEach(one -> runDetached(one.frame(), one.closure(), body, one.world()));
        }
      }
    }
  }
}

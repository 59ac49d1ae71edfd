package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.StateSet;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Follows calls. A summary is what a body does given abstract arguments and a world; it is computed
 * when first needed, kept for the rest of the run, and iterated to a fixed point under recursion.
 */
final class Summaries {

  private static final int MAX_NESTING = 3;
  private static final int MAX_ITERATIONS = 6;

  /** The context is part of the key only if the result names something made in that context. */
  private record Key(
      Body body,
      List<Value> inputs,
      Value closure,
      World world,
      boolean repeats,
      boolean resultUsed,
      boolean muted,
      @Nullable Site context) {
    Key in(Site site) {
      return new Key(body, inputs, closure, world, repeats, resultUsed, muted, site);
    }
  }

  private static final class Attempt {
    List<Outcome> outcomes = List.of();
    boolean consulted;
  }

  private final Run run;
  private final Map<Key, List<Outcome>> finished = new HashMap<>();
  private final Map<Key, Attempt> inProgress = new HashMap<>();
  private final List<Body> stack = new ArrayList<>();
  private int allocations;
  private int openAssumptions;

  Summaries(Run run) {
    this.run = run;
  }

  /** How many followed calls lead to the running body. */
  int depth() {
    return stack.size();
  }

  boolean isOutOfDepth() {
    return stack.size() >= run.depthLimit();
  }

  /** Notes that a value was made whose identity depends on the calling context. */
  void allocated() {
    allocations++;
  }

  /** The arguments as the method receives them, with any varargs in one array. */
  static List<Value> parameters(Call call, ProjectMethod method) {
    List<Value> arguments = call.arguments();
    int last = method.parameters().size() - 1;
    if (!method.isVarargs()
        || arguments.size() < last
        || (arguments.size() == last + 1
            && (arguments.get(last) instanceof Value.Bag
                || call.site().argumentTypes().get(last).get().dimensions() > 0))) {
      return arguments;
    }
    Value rest = new Value.Bag(List.copyOf(arguments.subList(last, arguments.size())), false);
    return Stream.concat(arguments.subList(0, last).stream(), Stream.of(rest)).toList();
  }

  /** The routes out of a project member; null if it cannot be followed. */
  @Nullable List<Call> call(Call call, Member member) {
    if (stack.size() >= Run.MAX_DEPTH) {
      run.notes.gaps.add(
          Gap.at(
              run.root.span(),
              run.root
                  + " passes a temp path through more than "
                  + Run.MAX_DEPTH
                  + " nested calls; the deeper ones were not followed"));
    }
    Body body = isOutOfDepth() ? null : run.program.bodies().of(member);
    // What was left out of a body may be the cleanup.
    if (body == null || !body.isComplete()) {
      return null;
    }
    if (member != run.root) {
      run.observer.used(member, call.world());
    }
    List<Value> inputs = new ArrayList<>(List.of(call.receiver()));
    if (member instanceof ProjectMethod method && !method.isBlock()) {
      parameters(call, method)
          .forEach(value -> inputs.add(Fields.traced(value, call.span(), "passed to " + method)));
    }
    List<Call> routes = new ArrayList<>();
    for (Call route : call(call, body, inputs, Text.UNKNOWN, false)) {
      routes.add(route.giving(returned(call, member, route.result())));
    }
    return routes;
  }

  /** A helper that only joins what it was given did not choose the name: its caller did. */
  private Value returned(Call call, Member member, Value result) {
    if (result instanceof Text text
        && text.namedAt() != null
        && !run.notes.sawFrom(text.namedAt())
        && Bags.texts(Value.Bag.of(call.arguments())).stream()
            .anyMatch(given -> given.root() != null && given.path().size() == 1)
        && call.arguments().size() > 1) {
      return text.joinedAt(call.span(), text.taintedAt() == null ? null : call.span())
          .then(call.span(), "named here");
    }
    return Fields.traced(result, call.span(), "returned by " + member);
  }

  List<Call> call(Call call, Body body, List<Value> inputs, Value closure, boolean repeats) {
    Frame frame =
        new Frame(
            body,
            call.frame().site(call.span()),
            inputs,
            repeats || call.frame().repeats(),
            false,
            call.isResultUsed());
    List<Outcome> outcomes =
        Alternatives.likely(call.world(), summary(call.frame(), frame, closure, call.world()));
    Exceptions exceptions = new Exceptions(run.program.hierarchy());
    Set<List<Part>> removed = removedBy(outcomes, call.world());
    List<State> merged = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      World world = outcome.world();
      Value.Thrown thrown = outcome.thrown();
      if (thrown == null) {
        for (List<Part> path : removed) {
          world = world.update(path, entry -> entry.discharged(Entry.Duty.MET));
        }
      } else if (call.site().inCleanup() || exceptions.signalsBug(thrown.type())) {
        world = world.forgiven();
      } else {
        String label = "may throw before the cleanup";
        world =
            world.updateAll(
                entry ->
                    entry.isOwed() && !entry.is(Entry.Mark.NOT_EMPTY)
                        ? entry.after(call.span(), label)
                        : entry);
        thrown = new Value.Thrown(thrown.type(), Trace.of(call.span(), label));
      }
      merged.add(State.of(List.of(outcome.value()), world).throwing(thrown));
    }
    return StateSet.merge(merged).stream()
        .map(
            state ->
                call.after(new Outcome(state.get(0), state.world(), state.thrown(), call.span())))
        .toList();
  }

  /** A helper that removes an entry on some route is trusted to know when that is due. */
  private static Set<List<Part>> removedBy(List<Outcome> outcomes, World before) {
    Set<List<Part>> removed = new LinkedHashSet<>();
    before
        .entries()
        .forEach(
            (path, entry) -> {
              for (Outcome outcome : outcomes) {
                Entry after = outcome.world().entry(path);
                if (entry.isOwed()
                    && outcome.thrown() == null
                    && after != null
                    && after.duty() == Entry.Duty.MET) {
                  removed.add(path);
                }
              }
            });
    return removed;
  }

  List<Outcome> summary(Frame caller, Frame frame, Value closure, World world) {
    Slice slice = new Slice(run, frame, closure, world);
    List<Outcome> outcomes = new ArrayList<>();
    for (Outcome outcome : summary(frame, closure, slice.part())) {
      outcomes.add(outcome.with(slice.putBack(outcome, caller.body().member())));
    }
    return outcomes;
  }

  private List<Outcome> summary(Frame frame, Value closure, World world) {
    Key key =
        new Key(
            frame.body(),
            frame.inputs(),
            closure,
            world,
            frame.repeats(),
            frame.resultUsed(),
            run.observer.isMuted(),
            null);
    Key inContext = key.in(Objects.requireNonNull(frame.context()));
    List<Outcome> known = finished.get(key);
    if (known == null && finished.containsKey(inContext)) {
      allocated();
      known = finished.get(inContext);
    }
    if (known != null) {
      return known;
    }
    Attempt outer = inProgress.get(key);
    if (outer != null) {
      openAssumptions += outer.consulted ? 0 : 1;
      outer.consulted = true;
      return outer.outcomes;
    }
    if (Collections.frequency(stack, frame.body()) >= MAX_NESTING) {
      return List.of(new Outcome(Text.UNKNOWN, world, null, frame.body().member().span()));
    }
    int allocationsBefore = allocations;
    List<Outcome> outcomes = fixedPoint(key, frame, closure, world);
    if (openAssumptions == 0) {
      boolean portable =
          allocations == allocationsBefore
              || outcomes.stream().allMatch(outcome -> isPortable(outcome, world));
      finished.put(portable ? key : inContext, outcomes);
    }
    return outcomes;
  }

  private static boolean isPortable(Outcome outcome, World before) {
    return (outcome.value() instanceof Text
            || outcome.value() instanceof Value.Constant
            || outcome.value() instanceof Value.Handle)
        && outcome.world().entries().keySet().equals(before.entries().keySet())
        && outcome.world().heap().equals(before.heap());
  }

  private List<Outcome> fixedPoint(Key key, Frame frame, Value closure, World world) {
    List<Value> captured = closure instanceof Value.Closure known ? known.captured() : List.of();
    Attempt attempt = new Attempt();
    inProgress.put(key, attempt);
    stack.add(frame.body());
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      List<Outcome> assumed = attempt.outcomes;
      attempt.outcomes = run.interpreter.run(frame, closure, captured, world);
      if (!attempt.consulted || new HashSet<>(assumed).containsAll(attempt.outcomes)) {
        break;
      }
    }
    stack.remove(stack.size() - 1);
    inProgress.remove(key);
    openAssumptions -= attempt.consulted ? 1 : 0;
    return attempt.outcomes;
  }
}

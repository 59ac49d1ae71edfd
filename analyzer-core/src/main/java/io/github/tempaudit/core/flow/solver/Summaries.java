package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.ArrayMap;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Losses;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Reach;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A summary is what a body does, given abstract arguments and its footprint. It is computed when
 * first needed, kept while one member is analysed, and iterated to a fixed point under recursion.
 */
final class Summaries {
  /** The context is part of the key only if the result names something made in that context. */
  private record Key(
      Body body,
      List<Value> inputs,
      World world,
      boolean repeats,
      boolean resultUsed,
      boolean top,
      @Nullable Site context) {
    Key in(@Nullable Site site) {
      return new Key(body, inputs, world, repeats, resultUsed, top, site);
    }
  }

  private static final class Approximation {
    List<Outcome> outcomes = List.of();
    boolean consulted;
  }

  private final Program program;
  private final Budget budget;
  private final BiFunction<Frame, World, List<Outcome>> solve;
  private final Map<Key, List<Outcome>> finished = new HashMap<>();
  private final Map<Key, Approximation> inProgress = new HashMap<>();
  private final List<Frame> stack = new ArrayList<>();
  private final Set<Body> run = new HashSet<>();
  private final Recorder recorder;
  private int openAssumptions;

  Summaries(
      Program program,
      Budget budget,
      Recorder recorder,
      BiFunction<Frame, World, List<Outcome>> solve) {
    this.recorder = recorder;
    this.program = program;
    this.budget = budget;
    this.solve = solve;
  }

  boolean hasRun(Body body) {
    return run.contains(body);
  }

  /** The ways a call can end, in the caller's whole world. */
  List<Outcome> apply(Frame caller, Frame callee, World world) {
    // A known summary also takes time to find and to apply.
    budget.chargeStep(world);
    budget.chargeBlock(world, true);
    run.add(callee.body());
    Footprint footprint = new Footprint(program, callee, world);
    WriteBack writeBack = new WriteBack(footprint, caller.body().member());
    List<Outcome> outcomes = new ArrayList<>();
    for (Outcome outcome : summary(callee, footprint.part())) {
      outcomes.add(outcome.with(writeBack.worldAfter(outcome)));
    }
    return outcomes;
  }

  private List<Outcome> summary(Frame frame, World world) {
    Key key =
        new Key(
            frame.body(),
            frame.inputs(),
            world,
            frame.repeats(),
            frame.resultUsed(),
            frame.top(),
            null);
    List<Outcome> known = finished.get(key);
    known = known != null ? known : finished.get(key.in(frame.context()));
    if (known != null) {
      return known;
    }
    Approximation outer = inProgress.get(key);
    if (outer != null) {
      openAssumptions += outer.consulted ? 0 : 1;
      outer.consulted = true;
      return outer.outcomes;
    }
    if (isTooDeepInRecursion(frame.body(), frame.inputs())) {
      return List.of(new Outcome(Text.UNKNOWN, world, null, frame.body().member().span()));
    }
    List<Outcome> outcomes = fixedPoint(key, frame, world);
    if (openAssumptions == 0) {
      boolean inAnyContext =
          outcomes.stream().allMatch(outcome -> holdsInAnyContext(outcome, frame, world));
      finished.put(inAnyContext ? key : key.in(frame.context()), outcomes);
    }
    return outcomes;
  }

  /** Whether the outcome names nothing that was made during this particular call. */
  private static boolean holdsInAnyContext(Outcome outcome, Frame frame, World before) {
    ArrayMap<List<Part>, Entry> after = outcome.world().indexedEntries();
    for (int i = 0; i < after.size(); i++) {
      if (before.indexedEntries().indexOfKeyIn(after, i) < 0) {
        return false;
      }
    }
    List<Value> local = new ArrayList<>();
    Consumer<Value> look =
        value -> {
          if (local.isEmpty() && isLocal(value, frame)) {
            local.add(value);
          }
        };
    Reach reach = outcome.world().objects().reach();
    reach.from(outcome.value(), look);
    reach.fromObjects(address -> local.isEmpty(), look);
    return local.isEmpty();
  }

  private static boolean isLocal(Value value, Frame frame) {
    Address address = Address.of(value);
    return (address != null && !frame.outlives(address))
        || (Text.from(value).only(Part.class) instanceof Part.Opaque named
            && named.site().isWithin(frame.context()));
  }

  /** Whether this call would pass {@link Limit#RECURSION}. */
  boolean isTooDeepInRecursion(Body body, List<Value> inputs) {
    int alike = 0;
    for (Frame outer : stack) {
      alike +=
          outer.body() == body && inputOrigins(outer.inputs()).equals(inputOrigins(inputs)) ? 1 : 0;
    }
    int limit = Limit.RECURSION.count();
    return alike >= limit
        || (alike == limit - 1 && inputs.stream().noneMatch(input -> Text.from(input).isTracked()));
  }

  /** For each input, where its path comes from. */
  private static List<Object> inputOrigins(List<Value> inputs) {
    List<Object> inputOrigins = new ArrayList<>();
    for (Value input : inputs) {
      Text text = Text.from(input);
      Part.Fresh fresh = text.first(Part.Fresh.class);
      inputOrigins.add(
          fresh != null
              ? fresh.site().span()
              : List.of(text.isTemp(), text.has(Part.Untrusted.class)));
    }
    return inputOrigins;
  }

  private List<Outcome> fixedPoint(Key key, Frame frame, World world) {
    Approximation approximation = new Approximation();
    inProgress.put(key, approximation);
    stack.add(frame);
    budget.enter();
    boolean settled = false;
    for (int i = 0; !settled && i < Limit.ITERATIONS.count(); i++) {
      List<Outcome> assumed = approximation.outcomes;
      approximation.outcomes = solve.apply(frame, world);
      settled =
          !approximation.consulted || new HashSet<>(assumed).containsAll(approximation.outcomes);
    }
    if (!settled) {
      Losses losses = recorder.losses(frame.body().member().span(), world);
      frame.inputs().forEach(input -> losses.lose(input, Limit.ITERATIONS));
    }
    budget.leave();
    stack.remove(stack.size() - 1);
    inProgress.remove(key);
    openAssumptions -= approximation.consulted ? 1 : 0;
    return approximation.outcomes;
  }
}

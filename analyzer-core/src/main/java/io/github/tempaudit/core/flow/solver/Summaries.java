package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.ArrayMap;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Reach;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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

  private static final class Attempt {
    List<Outcome> outcomes = List.of();
    boolean consulted;
  }

  private final Program program;
  private final Budget budget;
  private final BiFunction<Frame, World, List<Outcome>> solve;
  private final Map<Key, List<Outcome>> finished = new HashMap<>();
  private final Map<Key, Attempt> inProgress = new HashMap<>();
  private final List<Body> stack = new ArrayList<>();
  private int openAssumptions;

  Summaries(Program program, Budget budget, BiFunction<Frame, World, List<Outcome>> solve) {
    this.program = program;
    this.budget = budget;
    this.solve = solve;
  }

  /** The ways a call can end, in the caller's whole world. */
  List<Outcome> apply(Frame caller, Frame callee, World world) {
    // A known summary also takes time to find and to apply.
    budget.call(world);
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
    Attempt outer = inProgress.get(key);
    if (outer != null) {
      openAssumptions += outer.consulted ? 0 : 1;
      outer.consulted = true;
      return outer.outcomes;
    }
    boolean descends = frame.inputs().stream().anyMatch(input -> Text.from(input).isTracked());
    if (Collections.frequency(stack, frame.body())
        >= Limit.RECURSION.count() - (descends ? 0 : 1)) {
      // Deeper levels run the same code on the same kind of path as those above.
      return List.of(new Outcome(Text.UNKNOWN, world, null, frame.body().member().span()));
    }
    List<Outcome> outcomes = fixedPoint(key, frame, world);
    if (openAssumptions == 0) {
      boolean portable = outcomes.stream().allMatch(outcome -> isPortable(outcome, frame, world));
      finished.put(portable ? key : key.in(frame.context()), outcomes);
    }
    return outcomes;
  }

  /** Whether the outcome names nothing that was made during this particular call. */
  private static boolean isPortable(Outcome outcome, Frame frame, World before) {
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

  private List<Outcome> fixedPoint(Key key, Frame frame, World world) {
    Attempt attempt = new Attempt();
    inProgress.put(key, attempt);
    stack.add(frame.body());
    budget.enter();
    for (int i = 0; i < Limit.ITERATIONS.count(); i++) {
      List<Outcome> assumed = attempt.outcomes;
      attempt.outcomes = solve.apply(frame, world);
      if (!attempt.consulted || new HashSet<>(assumed).containsAll(attempt.outcomes)) {
        break;
      }
    }
    budget.leave();
    stack.remove(stack.size() - 1);
    inProgress.remove(key);
    openAssumptions -= attempt.consulted ? 1 : 0;
    return attempt.outcomes;
  }
}

package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Block;
import io.github.tempaudit.core.ir.Exit;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.StateSet;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Runs one body's graph to a fixed point. */
final class Interpreter {
  private static final int MAX_ENTRIES = 500;

  /** Bounds the memory of one pass, in words: some 50 MB. */
  private static final int MAX_HELD = 12_000_000;

  private final Run run;

  Interpreter(Run run) {
    this.run = run;
  }

  /** The ways the body can end, after the entries that it dropped have been judged. */
  List<Outcome> run(Frame frame, Value closure, List<Value> captured, World world) {
    List<Value> slots = new ArrayList<>(List.of(frame.inputs().get(0), closure));
    for (int i = 1; i <= frame.body().parameters(); i++) {
      slots.add(i < frame.inputs().size() ? frame.inputs().get(i) : Text.UNKNOWN);
    }
    slots.addAll(captured);
    Pass pass = new Pass(frame);
    List<Outcome> outcomes = pass.from(State.of(slots, world));
    if (outcomes.stream().allMatch(outcome -> outcome.thrown() != null)) {
      run.ownership.settle(frame, captured, world, pass.inEndlessLoops());
    }
    return run.ownership.settle(frame, captured, world, outcomes);
  }

  private final class Pass implements Exits.Router {
    private final Frame frame;
    private final Map<Block, StateSet> arrivals = new HashMap<>();
    private final NavigableSet<Block> pending =
        new TreeSet<>(Comparator.comparingInt(Block::order));
    private final Map<Span, StateSet> endings = new LinkedHashMap<>();
    private final Map<Exit.Catch, List<State>> tried = new LinkedHashMap<>();

    private long held;

    Pass(Frame frame) {
      this.frame = frame;
    }

    List<Outcome> from(State start) {
      Exits exits = new Exits(run, this);
      go(frame.body().blocks().get(0), start);
      while (!pending.isEmpty()) {
        while (!pending.isEmpty()) {
          Block block = Objects.requireNonNull(pending.pollFirst());
          Frame here = frame.inLoop(block.inLoop());
          for (State state : execute(here, block)) {
            run.step(frame);
            exits.take(block, state);
          }
        }
        visitUnreachedCatches(exits);
      }
      List<Outcome> outcomes = new ArrayList<>();
      endings.forEach(
          (exit, states) ->
              states
                  .states()
                  .forEach(s -> outcomes.add(new Outcome(s.get(0), s.world(), s.thrown(), exit))));
      return outcomes;
    }

    /** A loop that never ends has no outcome to be judged by, yet can pile up entries. */
    List<Outcome> inEndlessLoops() {
      return frame.body().blocks().stream()
          .filter(block -> block.inLoop() && arrivals.containsKey(block))
          .flatMap(block -> Objects.requireNonNull(arrivals.get(block)).states().stream())
          .map(
              state ->
                  state
                      .world()
                      .updateAll(
                          entry ->
                              entry.is(Entry.Mark.PILES_UP)
                                  ? entry
                                  : entry.discharged(Entry.Duty.NONE)))
          .filter(World::owesAny)
          .map(world -> new Outcome(Text.UNKNOWN, world, null, frame.body().member().span()))
          .toList();
    }

    private List<State> execute(Frame here, Block block) {
      List<State> states = Objects.requireNonNull(arrivals.get(block)).takeChanged();
      for (Op op : block.ops()) {
        List<State> next = new ArrayList<>();
        for (State state : states) {
          run.step(frame);
          if (state.world().entries().size() > MAX_ENTRIES) {
            throw new Run.TooComplex(
                "handles more than " + MAX_ENTRIES + " temp entries at once; split it");
          }
          for (State result : run.transfer.apply(here, op, state)) {
            if (result.thrown() != null && state.thrown() == null) {
              unwind(block.handler(), result);
            } else {
              next.add(result);
            }
          }
        }
        states = next.size() > states.size() ? StateSet.merge(next) : next;
      }
      return states;
    }

    /** A catch clause for an exception that no call is known to throw still holds code. */
    private void visitUnreachedCatches(Exits exits) {
      Map<Exit.Catch, List<State>> clauses = new LinkedHashMap<>(tried);
      tried.clear();
      clauses.forEach(
          (clause, states) -> {
            if (!arrivals.containsKey(clause.caught())) {
              states.forEach(state -> exits.enterUnlikely(clause, state));
            }
          });
    }

    @Override
    public void go(Block target, State state) {
      StateSet routes = arrivals.computeIfAbsent(target, block -> new StateSet());
      int before = routes.size();
      State arriving = state.entering(target);
      if (routes.add(arriving)) {
        pending.add(target);
      }
      held += routes.size() > before ? arriving.weight() : 0;
      if (held > MAX_HELD) {
        throw new Run.TooComplex("keeps too many paths and routes at once to analyse; split it");
      }
    }

    @Override
    public void unwind(@Nullable Block handler, State state) {
      if (handler != null) {
        go(handler, state);
      } else {
        Step origin =
            Objects.requireNonNull(Objects.requireNonNull(state.thrown()).origin().last());
        finish(origin.span(), Text.UNKNOWN, state);
      }
    }

    @Override
    public void finish(Span exit, Value value, State state) {
      endings
          .computeIfAbsent(exit, span -> new StateSet())
          .add(State.of(List.of(value), state.world()).throwing(state.thrown()));
    }

    @Override
    public void mayCatch(Exit.Catch clause, State state) {
      tried.computeIfAbsent(clause, key -> new ArrayList<>()).add(state);
    }
  }
}

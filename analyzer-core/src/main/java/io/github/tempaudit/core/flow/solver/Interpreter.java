package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.semantics.Exits;
import io.github.tempaudit.core.flow.semantics.Transfer;
import io.github.tempaudit.core.flow.semantics.Uses;
import io.github.tempaudit.core.flow.verdict.Duties;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.ir.Block;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Exit;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Losses;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.StateSet;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs one body's graph to a fixed point. */
record Interpreter(
    Transfer transfer,
    Exits exits,
    Budget budget,
    EscapedObjects escaped,
    Recorder recorder,
    Uses uses) {
  /**
   * The fixed point.
   *
   * @param blockStates the routes at the start of each block that was reached
   */
  record Solution(Frame frame, List<Outcome> outcomes, BlockStates blockStates) {
    /**
     * If the body never returns, an outcome for each route in a loop on which entries pile up.
     * There is no exit at which to find those leaks.
     */
    List<Outcome> inEndlessLoops() {
      for (Outcome outcome : outcomes) {
        if (outcome.thrown() == null) {
          return List.of();
        }
      }
      return frame.body().blocks().stream()
          .filter(block -> block.inLoop())
          .flatMap(block -> blockStates.at(block).stream())
          .map(state -> Duties.inEndlessLoop(state.world()))
          .filter(World::owesAny)
          .map(world -> new Outcome(Text.UNKNOWN, world, null, frame.body().member().span()))
          .toList();
    }
  }

  Solution solve(Frame frame, World world) {
    List<Value> slots = new ArrayList<>();
    for (int i = 0; i < Body.FIRST_PARAMETER + frame.body().parameters(); i++) {
      slots.add(i < frame.inputs().size() ? frame.inputs().get(i) : Text.UNKNOWN);
    }
    if (slots.get(Body.SELF) instanceof Value.Reference closure && closure.code() != null) {
      HeapObject captured = world.objects().at(closure.address());
      for (String name : closure.code().captures()) {
        slots.add(Objects.requireNonNullElse(captured.get(new Slot.Captured(name)), Text.UNKNOWN));
      }
    }
    return new Pass(this, frame).from(State.of(slots, world));
  }

  private static final class Pass implements Exits.Router, Losses {
    private final Interpreter interpreter;
    private final Frame frame;
    private final BlockStates blockStates;
    private final BitSet pending = new BitSet();
    private final Map<Span, StateSet> endings = new LinkedHashMap<>();
    private final Map<Exit.Catch, List<State>> tried = new LinkedHashMap<>();
    private long wordsHeld;

    // A path that a join loses is reported at this place.
    private Span lastCall;
    private World lastWorld = World.EMPTY;

    Pass(Interpreter interpreter, Frame frame) {
      this.interpreter = interpreter;
      this.frame = frame;
      this.blockStates = new BlockStates(frame.body());
      this.lastCall = frame.body().member().span();
    }

    Solution from(State start) {
      go(frame.body().blocks().get(0), start);
      while (!pending.isEmpty()) {
        while (!pending.isEmpty()) {
          Block block = frame.body().blocks().get(pending.nextSetBit(0));
          pending.clear(block.order());
          Frame here = frame.inLoop(block.inLoop());
          List<State> states = execute(here, block);
          for (int i = 0; i < states.size(); i++) {
            State state = states.get(i);
            interpreter.budget.chargeStep(state.world());
            interpreter.budget.chargeBlock(
                state.world(), frame.body().member() != interpreter.recorder.root());
            interpreter.exits.take(here, block, state, this);
          }
        }
        visitUnreachedCatches();
      }

      List<Outcome> outcomes = new ArrayList<>();
      endings.forEach(
          (exit, states) ->
              states
                  .states()
                  .forEach(s -> outcomes.add(new Outcome(s.get(0), s.world(), s.thrown(), exit))));
      interpreter.uses.ended(frame, outcomes);
      return new Solution(frame, outcomes, blockStates);
    }

    private List<State> execute(Frame here, Block block) {
      List<State> states = blockStates.of(block, this).takeChanged();
      List<Op> ops = block.ops();
      for (int i = 0; i < ops.size(); i++) {
        Op op = ops.get(i);
        lastCall = op instanceof Op.Call call ? call.site().span() : lastCall;
        List<State> next = new ArrayList<>(states.size());
        for (int j = 0; j < states.size(); j++) {
          step(here, block, op, states.get(j), next);
        }
        states = next.size() > states.size() ? StateSet.merge(next, this) : next;
      }
      return states;
    }

    private void step(Frame here, Block block, Op op, State state, List<State> next) {
      interpreter.budget.chargeStep(state.world());
      List<State> results = interpreter.transfer.apply(here, op, state);
      interpreter.uses.stepped(here, op, state, results);
      for (int i = 0; i < results.size(); i++) {
        State result =
            results
                .get(i)
                .with(interpreter.escaped.afterStep(state.world(), results.get(i).world()));
        lastWorld = result.world();
        if (result.thrown() != null && state.thrown() == null) {
          unwind(block.handler(), result);
        } else {
          next.add(result);
        }
      }
    }

    /**
     * Enters the catch clauses that no known exception reaches, since their code may have flaws
     * too.
     */
    private void visitUnreachedCatches() {
      if (tried.isEmpty()) {
        return;
      }
      Map<Exit.Catch, List<State>> clauses = new LinkedHashMap<>(tried);
      tried.clear();
      clauses.forEach(
          (clause, states) -> {
            if (!blockStates.isReached(clause.caught())) {
              states.forEach(state -> interpreter.exits.enterUnlikely(clause, state, this));
            }
          });
    }

    @Override
    public void lose(Value value, Limit limit) {
      interpreter.recorder.losses(lastCall, lastWorld).lose(value, limit);
    }

    @Override
    public void go(Block target, State state) {
      StateSet routes = blockStates.of(target, this);
      int before = routes.size();
      State arriving = state.entering(target).withoutGarbage(frame);
      lastWorld = arriving.world();
      if (routes.add(arriving)) {
        pending.set(target.order());
      }
      wordsHeld += routes.size() > before ? arriving.weight() : 0;
      interpreter.budget.checkMemory(wordsHeld);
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
      lastWorld = state.world();
      endings
          .computeIfAbsent(exit, span -> new StateSet(this))
          .add(
              State.of(List.of(value), state.world())
                  .throwing(state.thrown())
                  .withoutGarbage(frame));
    }

    @Override
    public void mayCatch(Exit.Catch clause, State state) {
      tried.computeIfAbsent(clause, key -> new ArrayList<>()).add(state);
    }
  }
}

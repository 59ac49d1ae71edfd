package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.core.flow.program.Constant.Plain;
import io.github.tempaudit.core.flow.program.ProbeEvaluation.Result;
import io.github.tempaudit.core.ir.Block;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Exit;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries constants and exceptions through one body, to find the blocks that can run. Unlike the
 * solver, it counts every exception that can be thrown, however unlikely.
 */
final class ConstantPass {
  /**
   * What holds on all the ways to a point.
   *
   * @param slots those that are known
   * @param assigned the fields that have been assigned
   * @param thrown in a handler, what may have been thrown
   * @param afterProbe in a handler, whether the code that it guards has a probe
   */
  private record State(
      Map<Integer, Constant> slots,
      Set<ProjectField> assigned,
      Set<Type> thrown,
      boolean afterProbe) {
    Constant get(int slot) {
      return slots.getOrDefault(slot, Plain.UNKNOWN);
    }

    State set(int slot, Constant value) {
      if (slot == Op.NONE || get(slot).equals(value)) {
        return this;
      }
      Map<Integer, Constant> changed = new HashMap<>(slots);
      changed.compute(slot, (key, old) -> value == Plain.UNKNOWN ? null : value);
      return new State(changed, assigned, thrown, afterProbe);
    }

    State assigning(ProjectField field) {
      return new State(slots, union(assigned, Set.of(field)), thrown, afterProbe);
    }

    State throwing(Set<Type> types, boolean probed) {
      return new State(slots, assigned, types, probed);
    }

    State join(State other) {
      Map<Integer, Constant> agreed = new HashMap<>(slots);
      agreed.entrySet().retainAll(other.slots.entrySet());
      Set<ProjectField> both = new HashSet<>(assigned);
      both.retainAll(other.assigned);
      return new State(agreed, both, union(thrown, other.thrown), afterProbe || other.afterProbe);
    }

    private static <T> Set<T> union(Set<T> one, Set<T> other) {
      Set<T> all = new HashSet<>(one);
      all.addAll(other);
      return all;
    }
  }

  private final ProbeEvaluation evaluation;
  private final Hierarchy hierarchy;
  private final Map<Block, State> blockStates = new HashMap<>();
  private final BitSet pending = new BitSet();
  private final Map<Body, ConstantPass> closures = new HashMap<>();
  private final Map<Op.Store, Constant> stores = new HashMap<>();
  private final Set<Type> escaping = new HashSet<>();

  /** The result is in slot 0. */
  private @Nullable State returned;

  private boolean probed;

  ConstantPass(
      ProbeEvaluation evaluation, Hierarchy hierarchy, Body body, List<Constant> arguments) {
    this.evaluation = evaluation;
    this.hierarchy = hierarchy;
    State start = new State(Map.of(), Set.of(), Set.of(), false);
    for (int i = 0; i < arguments.size(); i++) {
      start = start.set(Body.FIRST_PARAMETER + i, arguments.get(i));
    }
    go(body.blocks().get(0), start);
    while (!pending.isEmpty()) {
      Block block = body.blocks().get(pending.nextSetBit(0));
      pending.clear(block.order());
      State state = Objects.requireNonNull(blockStates.get(block));
      for (Op op : block.ops()) {
        state = step(block, op, state);
      }
      leave(block, state);
    }
  }

  Result result() {
    return new Result(returned == null ? Plain.UNKNOWN : returned.get(0), escaping, probed);
  }

  boolean reaches(Block block) {
    return blockStates.containsKey(block)
        || closures.values().stream().anyMatch(closure -> closure.reaches(block));
  }

  boolean alwaysAssigns(ProjectField field) {
    return returned != null && returned.assigned().contains(field);
  }

  List<Constant> storedIn(ProjectField field) {
    List<Constant> values = new ArrayList<>();
    stores.forEach(
        (store, value) -> {
          if (mayAssign(store, field)) {
            values.add(value);
          }
        });
    closures.values().forEach(closure -> values.addAll(closure.storedIn(field)));
    return values;
  }

  static boolean mayAssign(Op.Store store, ProjectField field) {
    ProjectField target = store.field().target().get().field();
    return target == null ? store.field().name().equals(field.name()) : target == field;
  }

  private State step(Block block, Op op, State state) {
    Result result = evaluate(op, state);
    probed |= result.probed();
    if (result.probed() || !result.thrown().isEmpty()) {
      unwind(block, state.throwing(result.thrown(), result.probed()));
    }
    if (op instanceof Op.Store store) {
      stores.merge(store, state.get(store.source()), Constant::join);
      ProjectField field = store.field().target().get().field();
      return field == null ? state : state.assigning(field);
    }
    return state.set(op.result(), result.value());
  }

  private Result evaluate(Op op, State state) {
    if (op instanceof Op.Call call) {
      return evaluation.ofCall(call.site(), call.arguments().stream().map(state::get).toList());
    } else if (op instanceof Op.Load load) {
      return evaluation.ofField(load.field().target().get().field());
    } else if (op instanceof Op.Text text) {
      return giving(new Constant.Literal(text.text()));
    } else if (op instanceof Op.Truth truth) {
      return giving(truth.value() ? Plain.TRUE : Plain.FALSE);
    } else if (op instanceof Op.Null) {
      return giving(Plain.NULL);
    } else if (op instanceof Op.Copy copy) {
      return giving(state.get(copy.source()));
    } else if (op instanceof Op.Capture capture) {
      for (Body body : capture.code().bodies()) {
        probed |=
            closures.computeIfAbsent(
                    body, key -> new ConstantPass(evaluation, hierarchy, key, List.of()))
                .probed;
      }
      return Result.UNKNOWN;
    }
    boolean cannotFail =
        op instanceof Op.Unknown
            || op instanceof Op.Numeral
            || (op instanceof Op.Store store
                && (store.object() == Body.THIS || store.object() == Op.NONE));
    return cannotFail ? giving(Plain.UNKNOWN) : Result.UNKNOWN;
  }

  private static Result giving(Constant value) {
    return new Result(value, Set.of(), false);
  }

  private void leave(Block block, State state) {
    Exit exit = block.exit();
    if (exit instanceof Exit.Branch branch) {
      Constant condition = state.get(branch.condition());
      goIf(condition != Plain.FALSE, branch.ifTrue(), state);
      goIf(condition != Plain.TRUE, branch.ifFalse(), state);
    } else if (exit instanceof Exit.NullBranch branch) {
      Constant value = state.get(branch.value());
      goIf(value == Plain.NULL || value == Plain.UNKNOWN, branch.ifNull(), state);
      goIf(value != Plain.NULL, branch.otherwise(), state);
    } else if (exit instanceof Exit.Try attempt) {
      go(attempt.body(), state);
      // Visit its catch clauses even if nothing in it throws: only a probe can make one dead.
      unwind(attempt.body(), state.throwing(Set.of(), false));
    } else if (exit instanceof Exit.Catch clause) {
      dispatch(clause, state);
    } else if (exit instanceof Exit.Next next) {
      unwind(block, state.throwing(Result.UNCHECKED, false));
      go(next.body(), state.set(next.element(), Plain.UNKNOWN));
      go(next.done(), state);
    } else if (exit instanceof Exit.Throw failure) {
      unwind(block, state.throwing(Set.of(failure.type().get()), false));
    } else if (exit instanceof Exit.Return result) {
      State end = state.set(0, state.get(result.value()));
      returned = returned == null ? end : returned.join(end);
    } else if (exit instanceof Exit.Unwind) {
      escaping.addAll(state.thrown());
    } else {
      block.successors().forEach(next -> go(next, state));
    }
  }

  private void dispatch(Exit.Catch clause, State state) {
    List<Type> caught = clause.types().stream().map(Supplier::get).toList();
    boolean runs = !state.afterProbe();
    Set<Type> uncaught = new HashSet<>(state.thrown());
    for (Type type : caught) {
      runs |= state.thrown().stream().anyMatch(thrown -> mayOverlap(thrown, type));
      uncaught.removeIf(thrown -> !thrown.isUnknown() && hierarchy.isSubtype(thrown, type.name()));
    }
    goIf(
        runs,
        clause.caught(),
        state.throwing(Set.of(), false).set(clause.variable(), Plain.UNKNOWN));
    go(clause.otherwise(), state.throwing(uncaught, state.afterProbe()));
  }

  private boolean mayOverlap(Type one, Type other) {
    return !hierarchy.isFullyKnown(one)
        || !hierarchy.isFullyKnown(other)
        || hierarchy.isSubtype(one, other.name())
        || hierarchy.isSubtype(other, one.name());
  }

  private void unwind(Block from, State state) {
    Block handler = from.handler();
    if (handler == null) {
      escaping.addAll(state.thrown());
    } else {
      go(handler, state);
    }
  }

  private void goIf(boolean possible, Block target, State state) {
    if (possible) {
      go(target, state);
    }
  }

  private void go(Block target, State state) {
    State before = blockStates.get(target);
    State after = before == null ? state : before.join(state);
    if (!after.equals(before)) {
      blockStates.put(target, after);
      pending.set(target.order());
    }
  }
}

package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Block;
import io.github.tempaudit.core.ir.Exit;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends a route on from the end of a block, with what the branch taken has taught it. */
final class Exits {
  /** Where routes go. */
  interface Router {
    void go(Block target, State state);

    void unwind(@Nullable Block handler, State state);

    void finish(Span exit, Value value, State state);

    void mayCatch(Exit.Catch clause, State state);
  }

  private final Run run;
  private final Router router;

  Exits(Run run, Router router) {
    this.run = run;
    this.router = router;
  }

  void take(Block block, State state) {
    Exit exit = block.exit();
    if (exit instanceof Exit.Goto jump) {
      router.go(jump.target(), state);
    } else if (exit instanceof Exit.Branch branch) {
      branch(branch, block.inLoop(), state);
    } else if (exit instanceof Exit.NullBranch branch) {
      nullBranch(branch, block.inLoop(), state);
    } else if (exit instanceof Exit.Return result) {
      router.finish(result.span(), state.get(result.value()), state);
    } else if (exit instanceof Exit.Next next) {
      next(next, state);
    } else if (exit instanceof Exit.Try attempt) {
      attempt.clauses().forEach(clause -> router.mayCatch(clause, state));
      router.go(attempt.body(), state);
    } else if (exit instanceof Exit.Catch clause) {
      dispatch(clause, state);
    } else if (exit instanceof Exit.Throw failure) {
      router.unwind(block.handler(), raise(failure, state));
    } else if (exit instanceof Exit.Resume resume) {
      if (state.get(resume.selector()) instanceof Value.Continuation chosen
          && chosen.index() != Op.NONE) {
        router.go(resume.continuations().get(chosen.index()), state);
      }
    } else if (state.thrown() != null) {
      router.unwind(null, state);
    }
  }

  private void branch(Exit.Branch branch, boolean inLoop, State start) {
    Value tested = start.get(branch.condition());
    State state = consulting(tested, start);
    Part.Pending pending = Text.from(tested).only(Part.Pending.class);
    Value value = pending != null ? run.pendings.asCondition(pending) : tested;
    Boolean known =
        value instanceof Value.Constant constant
            ? Boolean.valueOf(constant == Value.Constant.TRUE)
            : remembered(state, branch.memo(), inLoop ? null : pending, false);
    for (boolean answer : new boolean[] {true, false}) {
      if (known == null || known == answer) {
        State next = remember(state, branch.memo(), answer);
        if (value instanceof Value.Platform platform && platform.whenNotPosix() == answer) {
          next = next.with(next.world().withoutPosix());
        }
        next = assume(next, pending, answer);
        router.go(answer ? branch.ifTrue() : branch.ifFalse(), next);
      }
    }
  }

  private void nullBranch(Exit.NullBranch branch, boolean inLoop, State start) {
    Value value = start.get(branch.value());
    State state = consulting(value, start);
    if (!(value instanceof Text text) || text.isTemp() || text.local()) {
      router.go(value == Value.Constant.NULL ? branch.ifNull() : branch.otherwise(), state);
      return;
    }
    Part.Pending pending = text.only(Part.Pending.class);
    Boolean isNull =
        (Parts.constant(text.parts()) != null && !text.mayBeNull())
            ? Boolean.FALSE
            : remembered(state, branch.memo(), inLoop ? null : pending, true);
    if (isNull == null || isNull) {
      State next = assume(remember(state, branch.memo(), true), pending, false);
      router.go(branch.ifNull(), next.set(branch.value(), Value.Constant.NULL));
    }
    if (isNull == null || !isNull) {
      State next = assume(remember(state, branch.memo(), false), pending, true);
      router.go(branch.otherwise(), next.set(branch.value(), text.withMayBeNull(false)));
    }
  }

  /** A parameter, a field or a setting can say that files are to be kept. */
  private static State consulting(Value tested, State state) {

    return Comparisons.isOption(Text.from(tested)) && state.world().owesAny()
        ? state.with(
            state
                .world()
                .updateAll(entry -> entry.isOwed() ? entry.with(Entry.Mark.OPTIONAL) : entry))
        : state;
  }

  /** A method may answer differently next time, so only a field's answer rules a branch out. */
  private static @Nullable Boolean remembered(
      State state, int memo, Part.@Nullable Pending pending, boolean asksForNull) {
    if (state.get(memo) instanceof Value.Constant answer) {
      return answer == Value.Constant.TRUE;
    }
    Boolean truthy =
        (pending != null && pending.member() instanceof ProjectField)
            ? state.world().assumed().get(pending)
            : null;
    return truthy == null ? null : (truthy != asksForNull);
  }

  private static State remember(State state, int memo, boolean answer) {
    return memo == Op.NONE ? state : state.set(memo, Value.Constant.of(answer));
  }

  private static State assume(State state, Part.@Nullable Pending pending, boolean truthy) {
    return pending == null || !pending.arguments().isEmpty()
        ? state
        : state.with(state.world().assuming(pending, truthy));
  }

  private void next(Exit.Next next, State state) {
    Value all = state.get(next.remaining());
    if (all instanceof Value.Bag bag && !bag.elements().isEmpty()) {
      List<Value> elements = bag.elements();
      Value rest = new Value.Bag(elements.subList(1, elements.size()), bag.open());
      router.go(
          next.body(), state.set(next.remaining(), rest).set(next.element(), elements.get(0)));
      return;
    }
    router.go(next.done(), state);
    if (!(all instanceof Value.Bag bag) || bag.open()) {
      router.go(next.body(), state.set(next.element(), Bags.someElement(all)));
    }
  }

  private static State raise(Exit.Throw failure, State state) {
    if (state.get(failure.exception()) instanceof Value.Thrown again) {
      return state.throwing(again);
    }
    String label = "throws before the cleanup";
    return state
        .with(state.world().interrupted(failure.span(), label))
        .throwing(new Value.Thrown(failure.type().get(), Trace.of(failure.span(), label)));
  }

  private void dispatch(Exit.Catch clause, State state) {
    Value.Thrown thrown = Objects.requireNonNull(state.thrown());
    Exceptions exceptions = new Exceptions(run.program.hierarchy());
    List<Type> types = clause.types().stream().map(Supplier::get).toList();
    boolean always = types.stream().anyMatch(type -> exceptions.alwaysCatches(type, thrown.type()));
    if (always || types.stream().anyMatch(type -> exceptions.mayCatch(type, thrown.type()))) {
      router.go(clause.caught(), state.set(clause.variable(), thrown).throwing(null));
    }
    if (!always) {
      router.go(clause.otherwise(), state);
    }
  }

  void enterUnlikely(Exit.Catch clause, State state) {
    World world = state.world().forgiven();
    if (clause.types().stream().anyMatch(type -> Exceptions.meansNoPosix(type.get()))) {
      world = world.withoutPosix();
    }
    if (clause.types().stream().anyMatch(type -> Exceptions.meansRealDirectory(type.get()))) {
      for (Value value : state.values()) {
        Text path = Text.from(value);
        world =
            path.has(Part.Listed.class)
                ? world.knowing(new Fact(Fact.Kind.NOT_FOLLOWED, path.path()))
                : world;
      }
    }
    router.go(clause.caught(), state.with(world).set(clause.variable(), Text.UNKNOWN));
  }
}

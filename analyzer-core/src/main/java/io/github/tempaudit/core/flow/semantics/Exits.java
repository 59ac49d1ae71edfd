package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.ir.Block;
import io.github.tempaudit.core.ir.Exit;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends a route on from the end of a block. */
public record Exits(Branches branches, Exceptions exceptions) {
  /** Where routes go. */
  public interface Router {
    void go(Block target, State state);

    void unwind(@Nullable Block handler, State state);

    void finish(Span exit, Value value, State state);

    /** Notes a catch clause that the route passes, in case no exception leads into it. */
    void mayCatch(Exit.Catch clause, State state);
  }

  public void take(Frame frame, Block block, State state, Router router) {
    Exit exit = block.exit();
    if (exit instanceof Exit.Goto jump) {
      router.go(jump.target(), state);
    } else if (exit instanceof Exit.Branch branch) {
      branches.branch(frame, block, branch, state, router::go);
    } else if (exit instanceof Exit.NullBranch branch) {
      Operands.split(state, branch.value())
          .forEach(route -> branches.nullBranch(block, branch, route, router::go));
    } else if (exit instanceof Exit.Return result) {
      router.finish(result.span(), state.get(result.value()), state);
    } else if (exit instanceof Exit.Next next) {
      Operands.split(state, next.remaining()).forEach(route -> next(next, route, router));
    } else if (exit instanceof Exit.Try attempt) {
      attempt.clauses().forEach(clause -> router.mayCatch(clause, state));
      router.go(attempt.body(), state);
    } else if (exit instanceof Exit.Catch clause) {
      dispatch(clause, state, router);
    } else if (exit instanceof Exit.Throw failure) {
      Operands.split(state, failure.exception())
          .forEach(route -> router.unwind(block.handler(), raise(failure, route)));
    } else if (exit instanceof Exit.Resume resume) {
      if (state.get(resume.selector()) instanceof Value.Continuation chosen
          && chosen.index() != Op.NONE) {
        router.go(resume.continuations().get(chosen.index()), state);
      }
    } else if (state.thrown() != null) {
      router.unwind(null, state);
    }
  }

  /** Visits each temp path or object once, and any other element any number of times. */
  private static void next(Exit.Next next, State state, Router router) {
    Value all = state.get(next.remaining());
    World world = state.world();
    List<Value> elements = Elements.compact(Elements.known(all, world));
    boolean open = Elements.isOpen(all, world);
    if (!elements.isEmpty() && (all instanceof Value.Bag || Lattice.isDistinct(elements.get(0)))) {
      List<Value> order = all instanceof Value.Bag cursor ? cursor.elements() : elements;
      Value rest = new Value.Bag(order.subList(1, order.size()), open);
      router.go(
          next.body(),
          state
              .with(WalkOrder.beforeLoop(all, world))
              .set(next.remaining(), rest)
              .set(next.element(), order.get(0)));
      return;
    }
    router.go(next.done(), state);
    if (open || !elements.isEmpty()) {
      Elements.any(all, world)
          .forEach(element -> router.go(next.body(), state.set(next.element(), element)));
    }
  }

  /**
   * The state after a {@code throw}. An exception that holds a tracked value is kept for its catch.
   */
  private static State raise(Exit.Throw failure, State state) {
    if (state.get(failure.exception()) instanceof Value.Thrown again) {
      return state.throwing(again);
    }
    String label = "throws";
    Value exception = state.get(failure.exception());
    World world = state.world();
    if (exception instanceof Value.Reference && world.isTracked(exception)) {
      world =
          world.with(world.objects().store(Address.Global.STATICS, Slot.Role.THROWN, exception));
    }
    return state
        .with(world.interrupted(failure.span(), label))
        .throwing(new Value.Thrown(failure.type().get(), Trace.of(failure.span(), label)));
  }

  private void dispatch(Exit.Catch clause, State state, Router router) {
    Value.Thrown thrown = Objects.requireNonNull(state.thrown());
    List<Type> types = clause.types().stream().map(Supplier::get).toList();
    boolean always = types.stream().anyMatch(type -> exceptions.alwaysCatches(type, thrown.type()));
    if (always || types.stream().anyMatch(type -> exceptions.mayCatch(type, thrown.type()))) {
      HeapObject statics = state.world().objects().at(Address.Global.STATICS);
      Value object = statics.get(Slot.Role.THROWN);
      State caught =
          object == null
              ? state
              : state.with(
                  state
                      .world()
                      .with(
                          Address.Global.STATICS,
                          statics.without(slot -> slot == Slot.Role.THROWN)));
      router.go(
          clause.caught(),
          caught.set(clause.variable(), object == null ? thrown : object).throwing(null));
    }
    if (!always) {
      router.go(clause.otherwise(), state);
    }
  }

  /** Enters a catch clause for an exception that no call is known to throw. */
  public void enterUnlikely(Exit.Catch clause, State state, Router router) {
    World world = state.world().withoutDuties();
    if (exceptions.catches(clause, Term.THROWN_WITHOUT_POSIX)) {
      world = world.withoutPosix();
    }
    if (exceptions.catches(clause, Term.THROWN_BY_DIRECTORY)) {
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

package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.core.flow.effect.Carrier.Relation;
import io.github.tempaudit.core.flow.effect.DefUse.Def;
import io.github.tempaudit.core.flow.effect.Summary.Output;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.ir.FieldSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.value.Limit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows a value from definitions to their uses through one body, and collects its summary. */
final class Propagation {
  private record Reached(Def def, Carrier carrier) {}

  private final Equations equations;
  private final DefUse graph;
  private final Set<Reached> reached = new HashSet<>();
  private final Set<Reached> filled = new HashSet<>();
  private final Set<Reached> called = new HashSet<>();
  private final Deque<Reached> pending = new ArrayDeque<>();
  private final Set<PathEffect> effects = EnumSet.noneOf(PathEffect.class);
  private final Set<Output> outputs = new LinkedHashSet<>();
  private final UntrustedNames names;

  // The only order that is kept: a deletion before a write in the source gives RECREATED.
  private int firstDeletion = Integer.MAX_VALUE;
  private int lastWrite = -1;

  Propagation(Equations equations, DefUse graph) {
    this.equations = equations;
    this.graph = graph;
    this.names = new UntrustedNames(equations, graph);
  }

  DefUse graph() {
    return graph;
  }

  CallGraph calls() {
    return equations.calls();
  }

  Summary finish() {
    while (!pending.isEmpty() && !effects.contains(PathEffect.ANYTHING)) {
      Reached next = pending.poll();
      if (next.def.returned && next.carrier.relation() != Relation.QUOTED) {
        outputs.add(Output.returned(next.carrier));
      }
      for (Def user : next.def.users) {
        use(user, next.def, next.carrier);
      }
    }
    if (firstDeletion < lastWrite) {
      effects.add(PathEffect.RECREATED);
    }
    return names.summary().join(new Summary(effects, outputs));
  }

  void reach(Def def, Carrier carrier) {
    Reached next = new Reached(def, carrier);
    if (reached.add(next)) {
      pending.add(next);
    }
  }

  /** Notes something that happens to the path during an operation. */
  void note(Def at, PathEffect effect) {
    if (at.op instanceof Op.Capture) {
      noteLater(effect);
      return;
    }
    effects.add(effect);
    if (effect == PathEffect.DELETED) {
      firstDeletion = Math.min(firstDeletion, at.position);
    } else if (effect == PathEffect.CREATED || effect == PathEffect.WRITTEN) {
      lastWrite = Math.max(lastWrite, at.position);
    }
  }

  /** Adds the effects of code that runs at some other time. */
  private void noteLater(Summary summary) {
    summary.effects().forEach(this::noteLater);
  }

  private void noteLater(PathEffect effect) {
    effects.add(effect == PathEffect.DELETED ? PathEffect.DELETED_LATER : effect);
  }

  void unfollowed(Carrier carrier) {
    noteLater(equations.unfollowed(carrier));
  }

  /** Notes that the value of a definition is joined to the path as a name. */
  void joinedTo(Def name) {
    names.add(name);
  }

  private void use(Def user, Def value, Carrier carrier) {
    Op op = user.op;
    if (user.isCopy() || op instanceof Op.Collect || op instanceof Op.Element) {
      reach(user, carrier);
    } else if (op instanceof Op.Call call) {
      for (int slot = 0; slot < user.operands.size(); slot++) {
        if (user.operands.get(slot) == value) {
          pass(user, call, slot, carrier);
        }
      }
    } else if (op instanceof Op.Capture) {
      for (int slot = 0; slot < user.operands.size(); slot++) {
        if (user.operands.get(slot) == value) {
          capture(user, slot == Body.THIS ? -1 : slot - Body.FIRST_PARAMETER, carrier);
        }
      }
    } else if (op instanceof Op.Concat) {
      new RowTransfer(this, user, carrier).concat(user.operands, value);
    } else if (op instanceof Op.Load load) {
      load(user, load, carrier);
    } else if (op instanceof Op.Insert && user.operands.get(1) == value) {
      fill(user.operands.get(0), carrier);
    } else if (op instanceof Op.Store store) {
      if (user.operands.get(1) == value) {
        store(store.field().target().get().field(), carrier);
      } else if (leadsThrough(carrier, store.field())) {
        effects.add(PathEffect.ACCESSED);
      }
    } else if (op instanceof Op.Recapture) {
      unfollowed(carrier);
    } else if (op instanceof Op.Forget) {
      store(null, carrier);
    }
  }

  private void load(Def def, Op.Load load, Carrier carrier) {
    if (!carrier.isHolder()) {
      if (carrier.relation() == Relation.OTHER) {
        reach(def, carrier);
      }
    } else if (leadsThrough(carrier, load.field())) {
      Carrier inner = carrier.inner();
      if (!inner.isHolder()) {
        effects.add(PathEffect.ACCESSED);
      }
      if (inner.isHolder() || inner.relation() != Relation.ACCESS_ONLY) {
        reach(def, inner);
      }
    }
  }

  private static boolean leadsThrough(Carrier carrier, FieldSite field) {
    return carrier.isHolder()
        && carrier.accessPath().get(0) instanceof Carrier.InField step
        && step.field().name().equals(field.name());
  }

  /** Follows the value into a field, which is null if it is a library's. */
  private void store(@Nullable ProjectField field, Carrier carrier) {
    if (carrier.relation() == Relation.QUOTED) {
      return;
    }
    effects.add(field == null ? PathEffect.LENT : PathEffect.KEPT);
    if (carrier.isHolder()) {
      unfollowed(carrier);
    } else if (field != null && carrier.relation() != Relation.OTHER) {
      noteLater(equations.known().apply(new Place.Field(field, carrier)));
    }
  }

  /** Puts the value into a container, and so into wherever that came from. */
  void fill(Def container, Carrier carrier) {
    for (Def origin :
        filled.add(new Reached(container, carrier)) ? container.origins() : List.<Def>of()) {
      reach(origin, carrier);
      if (origin.input != Op.NONE && carrier.relation() != Relation.QUOTED) {
        outputs.add(new Output(Output.Kind.KEPT_IN, origin.input, carrier));
      } else if (origin.op instanceof Op.Load load) {
        store(load.field().target().get().field(), carrier);
      } else if (origin.op instanceof Op.Element) {
        fill(origin.operands.get(0), carrier);
      } else if (origin.op instanceof Op.Call call && call.site().kind() != CallSite.Kind.NEW) {
        if (calls().implementations(call.site()).isEmpty()) {
          fill(origin.operands.get(Body.THIS), carrier);
        } else {
          effects.add(PathEffect.KEPT);
          unfollowed(carrier);
        }
      }
    }
  }

  /**
   * Follows a captured value into the closure, which is assumed to run. The position of {@code
   * this} is -1.
   */
  void capture(Def def, int position, Carrier carrier) {
    Code code = ((Op.Capture) Objects.requireNonNull(def.op)).code();
    for (Body body : CallGraph.bodies(code)) {
      int slot = new Carrier.InClosure(code, position).slotIn(body);
      runClosure(def, body, equations.known().apply(new Place.Input(body, slot, carrier)), def);
    }
  }

  /**
   * Applies the summary of a closure's body.
   *
   * @param at gets its result: a call, or the closure itself, which then counts as a container
   */
  void runClosure(Def closure, Body body, Summary summary, Def at) {
    summary.effects().forEach(effect -> note(at, effect));
    for (Output output : summary.outputs()) {
      int captured = output.slot() == Body.THIS ? Body.THIS : output.slot() - body.parameters();
      if (output.kind() == Output.Kind.RETURNED) {
        reach(at, output.carrier());
      } else if (output.slot() == Body.SELF) {
        if (output.kind() != Output.Kind.JOINED_TO) {
          applyOutput(closure, output, at);
        }
      } else if (output.slot() == Body.THIS) {
        applyOutput(closure.operands.get(Body.THIS), output, at);
      } else if (captured >= Body.FIRST_PARAMETER && captured < closure.operands.size()) {
        applyOutput(closure.operands.get(captured), output, at);
      } else {
        // Its own parameter comes from what goes into the call that takes the closure.
        for (Def taker : closure.consumers()) {
          taker.operands.stream()
              .filter(operand -> !operand.origins().contains(closure))
              .forEach(operand -> applyOutput(operand, output, at));
        }
      }
    }
  }

  /** Carries on with a callee's output at one of its calls. */
  void resume(Def call, Output output) {
    CallSite site = ((Op.Call) Objects.requireNonNull(call.op)).site();
    if (output.kind() == Output.Kind.RETURNED) {
      reach(call, output.carrier());
    } else if (output.slot() == Body.THIS && site.kind() == CallSite.Kind.NEW) {
      applyOutput(call, output, call);
    } else {
      ProjectMethod method = site.target().get().method();
      boolean isRest =
          method != null
              && method.isVarargs()
              && output.slot() == Body.FIRST_PARAMETER + method.parameters().size() - 1;
      int size = call.operands.size();
      for (int i = output.slot(); i < (isRest ? size : Math.min(size, output.slot() + 1)); i++) {
        applyOutput(call.operands.get(i), output, call);
      }
    }
  }

  private void applyOutput(Def argument, Output output, Def at) {
    if (output.kind() == Output.Kind.KEPT_IN) {
      fill(argument, output.carrier());
    } else if (output.kind() == Output.Kind.JOINED_TO) {
      joinedTo(argument);
    } else {
      callBack(argument, output.carrier(), at, output.kind() == Output.Kind.PASSED_TO);
    }
  }

  /**
   * Calls a function with the value.
   *
   * @param mustBeKnown whether a function of unknown origin may do anything with the value; false
   *     if the caller accounts for it otherwise, as by following its implementations
   */
  void callBack(Def function, Carrier carrier, Def at, boolean mustBeKnown) {
    if (!called.add(new Reached(function, carrier))) {
      return;
    }
    for (Def origin : function.origins()) {
      if (origin.op instanceof Op.Capture closure) {
        for (Body body : CallGraph.bodies(closure.code())) {
          for (int i = 0; i < body.parameters(); i++) {
            Place input = new Place.Input(body, Body.FIRST_PARAMETER + i, carrier);
            runClosure(origin, body, equations.known().apply(input), at);
          }
        }
      } else if (origin.input != Op.NONE) {
        outputs.add(
            new Output(
                mustBeKnown ? Output.Kind.PASSED_TO : Output.Kind.SENT_TO, origin.input, carrier));
        if (mustBeKnown) {
          reach(at, carrier);
        }
      } else if (mustBeKnown && !(origin.op instanceof Op.Null)) {
        unfollowed(carrier);
      }
    }
    called.remove(new Reached(function, carrier));
  }

  /** Follows the value into a call, of which it is the receiver or an argument. */
  private void pass(Def def, Op.Call call, int slot, Carrier carrier) {
    CallSite site = call.site();
    Row row = calls().row(call);
    boolean isReceiver = slot == Body.THIS;
    List<ProjectMethod> callees = List.of();
    if (isReceiver && carrier.isHolder()) {
      if (carrier.accessPath().get(0) instanceof Carrier.InField step) {
        callees = calls().implementations(site, step);
      } else if (row == null) {
        equations.unfollowed(carrier).effects().forEach(effect -> note(def, effect));
      }
    } else if (row == null && carrier.relation() != Relation.QUOTED) {
      ProjectMethod declared = site.target().get().method();
      boolean isAbstract = declared == null || declared.code() == null;
      callees = isReceiver && isAbstract ? List.of() : calls().implementations(site);
      if (!isReceiver
          && isAbstract
          && call.receiver() != Op.NONE
          && site.kind() == CallSite.Kind.METHOD) {
        Def receiver = def.operands.get(Body.THIS);
        boolean isFunction = calls().isFunctionCall(site);
        if (site.target().get().owner().isUnknown() && mayBeInScan(receiver)) {
          unfollowed(carrier);
        } else if (isFunction
            || declared != null
            || receiver.origins().stream().anyMatch(origin -> origin.op instanceof Op.Capture)) {
          callBack(receiver, carrier, def, isFunction && callees.isEmpty());
        }
        if (isFunction && callees.isEmpty()) {
          return;
        }
      }
    }
    if (callees.size() > Limit.EFFECT_MEMBERS.count()) {
      unfollowed(carrier);
    } else if (!callees.isEmpty()) {
      callees.forEach(callee -> enter(def, callee, slot, carrier));
    } else if (row != null) {
      new RowTransfer(this, def, carrier).apply(row, slot);
    } else {
      passToUnseen(def, site, isReceiver, carrier);
    }
  }

  /**
   * Whether an object of unknown type may be of a class in the scan, as a lambda's parameter is.
   */
  private boolean mayBeInScan(Def receiver) {
    return receiver.origins().stream()
        .anyMatch(
            origin ->
                origin.input >= Body.FIRST_PARAMETER
                    || (origin.op instanceof Op.Call call
                        && call.site().target().get().method() != null));
  }

  private void enter(Def call, ProjectMethod callee, int slot, Carrier carrier) {
    if ((slot != Body.THIS || !callee.isStatic()) && equations.mayRead().test(callee)) {
      int input = Math.min(slot, Body.FIRST_PARAMETER + callee.parameters().size() - 1);
      Summary summary = equations.known().apply(new Place.Parameter(callee, input, carrier));
      summary.effects().forEach(effect -> note(call, effect));
      summary.outputs().forEach(output -> resume(call, output));
    }
  }

  /** Unseen code borrows the value, and may hand it back or call it back. */
  private void passToUnseen(Def def, CallSite site, boolean isReceiver, Carrier carrier) {
    if (carrier.relation() == Relation.QUOTED) {
      return;
    }
    Target target = site.target().get();
    boolean isPath = carrier.relation() != Relation.PIECE && carrier.relation() != Relation.OTHER;
    if (isPath && !isReceiver) {
      effects.add(PathEffect.LENT);
    } else if (isReceiver && calls().isClosing(site)) {
      effects.add(PathEffect.CLOSED);
    }
    if (carrier.isHolder() && target.method() == null) {
      unfollowed(carrier);
    } else if (!carrier.isHolder() && !target.returns().isPrimitive()) {
      reach(
          def,
          isReceiver || carrier.relation() == Relation.OTHER
              ? carrier
              : carrier.as(Relation.PIECE));
    }
  }
}

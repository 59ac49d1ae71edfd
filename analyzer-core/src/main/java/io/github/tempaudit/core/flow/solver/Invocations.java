package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.semantics.Branches;
import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.semantics.Elements;
import io.github.tempaudit.core.flow.semantics.Exceptions;
import io.github.tempaudit.core.flow.semantics.Fields;
import io.github.tempaudit.core.flow.semantics.Texts;
import io.github.tempaudit.core.flow.verdict.Duties;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.StateSet;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Enters a callee with a call's arguments, and turns its outcomes into the caller's routes. */
record Invocations(
    Program program,
    Summaries summaries,
    BudgetPolicy budgetPolicy,
    Exceptions exceptions,
    CutOffs cutOffs,
    Recorder recorder) {
  /** Follows a call of a project member; null if it has no body that parses whole. */
  @Nullable List<Call> follow(Call start, Member member) {
    Call call = start;
    List<Value> arguments = new ArrayList<>();
    if (member instanceof ProjectMethod method && !method.isBlock()) {
      arguments.addAll(call.arguments());
      call = namingBooleans(call, method, arguments);
      int last = method.parameters().size() - 1;
      if (hasLooseVarargs(call, method)) {
        List<Value> rest = List.copyOf(arguments.subList(last, arguments.size()));
        HeapObject array =
            HeapObject.empty(HeapObject.Extent.EXACT)
                .appending(rest, false, recorder.losses(call.span(), call.world()));
        call = call.allocating(array, Type.UNKNOWN);
        arguments.subList(last, arguments.size()).clear();
        arguments.add(call.result());
      }
    }
    return follow(call, member, call.receiver(), arguments, false);
  }

  /** An unknown boolean gets a name, so that the callee's tests of it and the caller's agree. */
  private static Call namingBooleans(Call start, ProjectMethod method, List<Value> arguments) {
    Call call = start;
    for (int i = 0; i < Math.min(arguments.size(), method.parameters().size()); i++) {
      int slot = call.op().arguments().get(i);
      if (method.parameters().get(i).type().name().equals("boolean")
          && call.state().get(slot).equals(arguments.get(i))) {
        call = call.in(Branches.named(call.state(), slot, call.frame().site(call.span()), i));
        arguments.set(i, call.state().get(slot));
      }
    }
    return call;
  }

  static boolean hasLooseVarargs(Call call, ProjectMethod method) {
    int last = method.parameters().size() - 1;
    int count = call.arguments().size();
    return method.isVarargs()
        && count >= last
        && !(count == last + 1
            && (Elements.isContainer(call.arguments().get(last), call.world())
                || call.site().argumentTypes().get(last).get().dimensions() > 0));
  }

  /** The same with a receiver and arguments of its own, one for each parameter. */
  @Nullable List<Call> follow(
      Call call, Member member, Value receiver, List<Value> arguments, boolean repeats) {
    List<Value> inputs = new ArrayList<>(Body.FIRST_PARAMETER + arguments.size());
    inputs.add(member.isStatic() ? Text.UNKNOWN : receiver);
    inputs.add(Text.UNKNOWN);
    arguments.forEach(
        value ->
            inputs.add(
                Fields.traced(
                    markedAsDefault(call, member, value), call.span(), "passed to ", member)));
    Callee callee = Callee.of(member, inputs);
    if (!budgetPolicy.allows(call.frame(), call, callee, call.world())) {
      return skip(call, member, callee, Limit.BUDGET);
    }
    Body body = program.bodies().of(member);
    // The part of a body that does not parse may be the cleanup.
    if (body == null || !body.isComplete()) {
      return null;
    }
    if (summaries.isTooDeepInRecursion(body, inputs) && cutOffs.mayDeleteOwedEntry(call, callee)) {
      return skip(call, member, callee, Limit.RECURSION);
    }
    recorder.used(member, call.world());
    List<Call> routes = new ArrayList<>();
    for (Call route : enter(call, body, inputs, repeats)) {
      routes.add(route.giving(returned(call, member, arguments, route.result())));
    }
    // A callee that gets no owed entry does not track exceptions, so add those that it declares.
    return member instanceof ProjectMethod method
            && !method.isBlock()
            && inputs.stream().noneMatch(call.world()::leadsToOwed)
        ? exceptions.orDeclaredFailure(call, method.signature(), routes)
        : routes;
  }

  List<Call> follow(
      Call call, Value.Reference closure, Body body, List<Value> arguments, boolean repeats) {
    List<Value> inputs = inputs(closure, arguments, call.world());
    Callee callee = new Callee(List.of(), body, inputs);
    return body.member() == recorder.root()
            || budgetPolicy.allows(call.frame(), call, callee, call.world())
        ? enter(call, body, inputs, repeats)
        : skip(call, callee, Limit.BUDGET);
  }

  /**
   * Marks a bare temp root as the default of a setting, if another file's constructor or setter
   * gets it.
   */
  private static Value markedAsDefault(Call call, Member callee, Value argument) {
    return argument instanceof Text text
            && text.root() != null
            && text.path().size() == 1
            && callee instanceof ProjectMethod method
            && (method.isConstructor() || (!method.isStatic() && method.parameters().size() == 1))
            && !method.owner().file().equals(call.span().file())
        ? Texts.defaultAt(text, call.span())
        : argument;
  }

  static List<Value> inputs(Value.Reference closure, List<Value> arguments, World world) {
    Value outer = world.objects().at(closure.address()).get(Slot.Role.OUTER);
    List<Value> inputs = new ArrayList<>(List.of(outer == null ? Text.UNKNOWN : outer, closure));
    inputs.addAll(arguments);
    return inputs;
  }

  /** Skips a call of a member, which may still throw what it declares. */
  private List<Call> skip(Call call, Member member, Callee callee, Limit limit) {
    List<Call> skipped = skip(call, callee, limit);
    return member instanceof ProjectMethod method && !method.isBlock()
        ? exceptions.orDeclaredFailure(skipped.get(0), method.signature(), skipped)
        : skipped;
  }

  private List<Call> skip(Call call, Callee callee, Limit limit) {
    World world = cutOffs.skip(call, callee, limit);
    return List.of(call.in(world).giving(Text.of(new Part.Lost(limit, call.span()))));
  }

  /**
   * The result as the caller gets it. If the callee only joined a name to a temp root that it was
   * given, the path counts as named at the call.
   */
  private Value returned(Call call, Member member, List<Value> arguments, Value result) {
    if (result instanceof Text text
        && text.namedAt() != null
        && !recorder.hasEventFor(text.namedAt())
        && call.arguments().size() > 1
        && arguments.stream()
            .flatMap(given -> call.world().texts(given).stream())
            .anyMatch(given -> given.root() != null && given.path().size() == 1)) {
      return text.joinedAt(call.span(), text.taintedAt() == null ? null : call.span())
          .then(call.span(), "named here");
    }
    return Fields.traced(result, call.span(), "returned by ", member);
  }

  private List<Call> enter(Call call, Body body, List<Value> inputs, boolean repeats) {
    recorder.uses().link(call.frame().body().member(), call.span(), body.member());
    Frame frame =
        new Frame(
            body,
            call.frame().site(call.span()),
            inputs,
            repeats || call.frame().repeats(),
            false,
            call.isResultUsed());
    List<Outcome> outcomes =
        Duties.likely(call.world(), summaries.apply(call.frame(), frame, call.world()));
    boolean givesOther = givesPathAndOther(outcomes);
    List<State> merged = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      World world = outcome.world();
      Value.Thrown thrown = outcome.thrown();
      if (thrown != null && (call.site().inCleanup() || exceptions.signalsBug(thrown.type()))) {
        world = world.withoutDuties();
      } else if (thrown != null) {
        String label = "may throw";
        world = Duties.afterThrow(world, call.span(), label);
        thrown = new Value.Thrown(thrown.type(), Trace.of(call.span(), label));
      }
      Value value = givesOther ? asAlternative(outcome, frame) : outcome.value();
      merged.add(State.of(List.of(value), world).throwing(thrown));
    }
    List<Call> routes = new ArrayList<>();
    for (State state : StateSet.merge(merged, recorder.losses(call.span(), call.world()))) {
      routes.add(
          call.in(call.state().with(state.world()).throwing(state.thrown())).giving(state.get(0)));
    }
    return routes;
  }

  /** Whether a callee returns a temp path on one route, and some other path on another. */
  private static boolean givesPathAndOther(List<Outcome> outcomes) {
    boolean temp = false;
    boolean other = false;
    for (Outcome outcome : outcomes) {
      for (Value value :
          outcome.thrown() == null ? Lattice.alternatives(outcome.value()) : List.<Value>of()) {
        temp |= value instanceof Text text && text.isTemp();
        other |= value instanceof Text text && !text.isTracked();
      }
    }
    return temp && other;
  }

  /**
   * The result of a callee that may also return a path that is no temp path. A temp root then
   * counts as the default of a setting, and a new entry as a substitute for a real file.
   */
  private Value asAlternative(Outcome outcome, Frame callee) {
    if (!(outcome.value() instanceof Text text) || !text.isTemp()) {
      return outcome.value();
    }
    Entry entry = outcome.world().entry(text.path());
    Site call = Objects.requireNonNull(callee.context());
    if (entry != null
        && entry.holder() == null
        && entry.born() != null
        && entry.born().isWithin(call)) {
      recorder.returnedInPlaceOfRealFile(entry.born(), call);
    }
    Part.Root root = text.root();
    boolean isOwnRoot =
        root != null
            && text.path().size() == 1
            && callee.inputs().stream().noneMatch(input -> Text.from(input).isTracked());
    return isOwnRoot && !text.trace().steps().isEmpty()
        ? Texts.defaultAt(text, text.trace().steps().get(0).span())
        : text;
  }
}

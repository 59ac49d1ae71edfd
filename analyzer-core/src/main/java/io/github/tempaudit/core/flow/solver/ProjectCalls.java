package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.semantics.Elements;
import io.github.tempaudit.core.flow.semantics.Semantics;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.ArrayMap;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows a call into each implementation that matters, and passes over the others. */
record ProjectCalls(
    Program program,
    TreeFacts facts,
    Dependencies dependencies,
    Relevance relevance,
    Invocations invocations,
    Callbacks callbacks,
    EscapedObjects escaped,
    Semantics semantics,
    Recorder recorder) {
  List<Call> call(Call written, ProjectMethod method, Target target) {
    dependencies.called(method);
    Call call = skipOtherOverloads(written, target);
    Callee any = callee(method.isStatic() ? call.on(Text.UNKNOWN) : call, null);
    boolean needsAllImplementations =
        (method.isOverridable() || method.code() == null)
            && (facts.isNameOfTrackedMember(method.spelling())
                || relevance.getsContentOrPathSupplier(call)
                || !relevance.effects().given(any, call.world()).isEmpty());
    List<ProjectMethod> targets =
        needsAllImplementations ? implementations(call, method, target) : List.of(method);
    if (targets.size() > Limit.IMPLEMENTATIONS.count()) {
      World world =
          invocations
              .cutOffs()
              .skip(call, new Callee(targets, null, any.inputs()), Limit.IMPLEMENTATIONS);
      return passOver(call.in(world), method, target);
    }
    List<Call> results = new ArrayList<>();
    boolean passesOver = false;
    for (ProjectMethod implementation : targets) {
      List<Call> followed =
          implementation.code() == null ? null : follow(call, implementation, target);
      passesOver |= followed == null;
      results.addAll(followed == null ? List.of() : followed);
    }
    if (targets.isEmpty()) {
      return carriesPath(call)
          ? semantics.unseen().call(call, target)
          : passOver(call, method, target);
    } else if (passesOver) {
      results.addAll(passOver(call, method, target));
    }
    return results;
  }

  /**
   * If the types do not tell which overload gets a temp path, each of the others counts as a
   * skipped call.
   */
  private Call skipOtherOverloads(Call start, Target target) {
    Call call = start;
    if (call.anyArgument(value -> Text.from(value).isTempPath())) {
      for (ProjectMethod rival :
          program.hierarchy().ambiguousOverloads(target, call.site().argumentTypes())) {
        call = call.in(invocations.cutOffs().skip(call, callee(call, rival), Limit.OVERLOADS));
      }
    }
    return call;
  }

  /** Null if the method does nothing that matters. */
  @Nullable List<Call> follow(Call call, ProjectMethod method, Target target) {
    Callee callee = callee(call, method);
    if (!relevance.isWorthFollowing(call, method, callee)) {
      escaped.note(call, callee);
      return null;
    }
    List<Call> followed = invocations.follow(call, method);
    if (followed != null || !carriesPath(call)) {
      return followed;
    }
    World world =
        semantics
            .unseen()
            .lose(
                call.arguments(),
                Action.Lost.Cause.NOT_ANALYSED,
                "part of " + method + " does not parse",
                call.span(),
                call.world());
    return passOver(call.in(world), method, target);
  }

  private boolean carriesPath(Call call) {
    return relevance.getsContentOrPathSupplier(call)
        || call.anyArgument(value -> call.world().texts(value).stream().anyMatch(Text::isTempPath));
  }

  /** The callee with its inputs. Surplus arguments of a varargs method share its last slot. */
  private static Callee callee(Call call, @Nullable ProjectMethod method) {
    List<Value> inputs = new ArrayList<>(Body.FIRST_PARAMETER + call.arguments().size());
    inputs.add(method != null && method.isStatic() ? Text.UNKNOWN : call.receiver());
    inputs.add(Text.UNKNOWN);
    int count = call.arguments().size();
    int fixed =
        method != null && count > method.parameters().size()
            ? method.parameters().size() - 1
            : count;
    inputs.addAll(call.arguments().subList(0, fixed));
    if (fixed < count) {
      inputs.add(new Value.Bag(call.arguments().subList(fixed, count), false));
    }
    return new Callee(method == null ? List.of() : List.of(method), null, inputs);
  }

  private List<ProjectMethod> implementations(Call call, ProjectMethod method, Target target) {
    boolean exact =
        call.site().kind() != CallSite.Kind.METHOD
            || (call.receiver() instanceof Value.Reference object
                && (object.type().declared() != null || object.code() != null));
    return implementations(method, target.owner(), exact);
  }

  List<ProjectMethod> implementations(ProjectMethod method, Type receiver, boolean exact) {
    return program.implementations(method, receiver, exact, recorder.root().owner().file());
  }

  /**
   * Steps over a call without entering it: gives a pending result, adds what it may throw, and
   * forgets what it may overwrite.
   */
  List<Call> passOver(Call call, ProjectMethod method, Target target) {
    World world = havoc(call, method);
    for (Value argument : call.arguments()) {
      world = Elements.exposed(argument, world);
      if (argument instanceof Value.Reference closure && closure.code() != null) {
        world = callbacks.mayRunLater(call.frame(), closure, List.of(), call.span(), world);
      }
    }
    world = semantics.unseen().afterSkippedCall(call.in(world), method);
    Type returns = target.returns();
    Call done = call.in(world);
    if (!returns.name().equals("void") && !method.isConstructor()) {
      boolean isObject = !returns.isPrimitive() && !semantics.sources().isPathType(returns);
      Part.Pending pending = DeferredCalls.defer(call, method, isObject);
      // In a loop the site gives a new object each time.
      done =
          isObject
              ? done.in(
                  world.with(
                      world
                          .objects()
                          .without(Objects.requireNonNull(Address.of(Text.of(pending))))))
              : done;
      done =
          done.giving(
              call.arguments().isEmpty() && !method.isStatic()
                  ? semantics.sources().property(call.receiver(), returns, pending)
                  : Text.of(pending));
    }
    return semantics.exceptions().orFailure(call, target, false, List.of(done));
  }

  /**
   * Forgets the flags and nulls that the method may overwrite. A value that was not null is taken
   * to stay so.
   */
  private World havoc(Call call, ProjectMethod method) {
    Predicate<ProjectField> mayChange =
        field ->
            !field.isFinal()
                && program.hierarchy().areRelated(method.owner(), field.owner())
                && program.mentions().mayTouch(method, field);
    World before = call.world();
    World world =
        before.forgetting(
            name ->
                name instanceof Part.Pending pending
                    && pending.member() instanceof ProjectField field
                    && !(Boolean.TRUE.equals(before.conditions().get(name))
                        && !field.type().isPrimitive())
                    && mayChange.test(field));
    world = havoc(Address.Global.STATICS, mayChange, world);
    Address receiver = Address.ofInstance(call.receiver());
    return receiver == null ? world : havoc(receiver, mayChange, world);
  }

  private static World havoc(Address address, Predicate<ProjectField> mayChange, World world) {
    HeapObject object = world.objects().at(address);
    ArrayMap<Slot, Value> slots = object.slots();
    ArrayMap<Slot, Value> kept =
        slots.filter(
            i ->
                !(slots.key(i) instanceof Slot.Field held
                    && isFlagOrNullable(slots.value(i))
                    && mayChange.test(held.field())));
    return kept.size() == slots.size() ? world : world.with(address, object.withSlots(kept));
  }

  private static boolean isFlagOrNullable(Value value) {
    return value instanceof Value.Constant || (value instanceof Text text && text.mayBeNull());
  }
}

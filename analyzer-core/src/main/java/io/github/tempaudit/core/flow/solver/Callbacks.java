package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.semantics.Callees;
import io.github.tempaudit.core.flow.verdict.Duties;
import io.github.tempaudit.core.flow.verdict.FieldPublisher;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Reach;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs closures and an object's callbacks: when they are called, handed to unseen code, or neither.
 */
final class Callbacks {
  private record Made(Frame frame, Value.Reference closure, World world) {}

  private final Invocations invocations;
  private final Relevance relevance;
  private final FieldPublisher publisher;
  private final Recorder recorder;
  private final Map<Code, List<Made>> made = new LinkedHashMap<>();

  /**
   * The objects whose callbacks are running. This stops the recursion if one passes its object on.
   */
  private final Set<Address> running = new HashSet<>();

  Callbacks(
      Invocations invocations, Relevance relevance, FieldPublisher publisher, Recorder recorder) {
    this.invocations = invocations;
    this.relevance = relevance;
    this.publisher = publisher;
    this.recorder = recorder;
  }

  void made(Frame frame, Value.Reference closure, World world) {
    if (mustBeRun(frame, closure, world)) {
      List<Made> versions =
          made.computeIfAbsent(Objects.requireNonNull(closure.code()), code -> new ArrayList<>());
      List<Text> held = world.texts(closure);
      if (versions.stream().noneMatch(other -> other.world().texts(other.closure()).equals(held))) {
        versions.add(new Made(frame, closure, world));
      }
    }
  }

  /**
   * Whether a closure must be run even if no call of it is seen: the root made it, or it uses a
   * path. Any other is covered when the member that made it is a root.
   */
  private boolean mustBeRun(Frame frame, Value.Reference object, World world) {
    return !relevance.valuesOnly()
        && (frame.body().member() == recorder.root() || usesPath(object, world));
  }

  private boolean usesPath(Value.Reference object, World world) {
    return relevance.effects().usesAny(anyMethod(object, List.of()), world);
  }

  List<Call> call(
      Call call, Value.Reference closure, Body body, List<Value> arguments, boolean repeats) {

    return invocations.follow(call, closure, body, arguments, repeats);
  }

  /** See {@link Callees#invoke}. */
  @Nullable List<Call> invoke(
      Call call, Value.Reference object, String name, List<Value> arguments, boolean repeats) {
    Body body = object.code() == null ? null : object.code().body(name, arguments.size());
    if (body != null) {
      return call(call, object, body, arguments, repeats);
    }
    ProjectMethod method =
        (name.isEmpty()
                ? callbacksOf(object.type())
                : methodsOf(object.type()).filter(each -> each.name().equals(name)))
            .filter(each -> each.parameters().size() == arguments.size())
            .findFirst()
            .orElse(null);
    return method == null ? null : invocations.follow(call, method, object, arguments, repeats);
  }

  private Stream<ProjectMethod> methodsOf(Type type) {
    return type.declared() == null
        ? Stream.empty()
        : hierarchy().ancestors(type).stream()
            .flatMap(ancestor -> Stream.ofNullable(ancestor.declared()))
            .flatMap(owner -> owner.methods().stream())
            .filter(
                method ->
                    method.code() != null
                        && !method.isStatic()
                        && !method.isPrivate()
                        && !method.isConstructor()
                        && !method.isBlock());
  }

  /** The methods that a library knows how to call, apart from those of every object. */
  private Stream<ProjectMethod> callbacksOf(Type type) {
    return methodsOf(type)
        .filter(
            method -> {
              List<Supplier<Type>> any =
                  Collections.nCopies(method.parameters().size(), () -> Type.UNKNOWN);
              return hierarchy()
                          .method(Type.named("java.lang.Object"), method.name(), any)
                          .signature()
                      == null
                  && (method.modifiers().annotations().stream()
                          .anyMatch(mark -> !mark.name().equals("Override"))
                      || hierarchy().ancestors(type).stream()
                          .anyMatch(
                              ancestor ->
                                  ancestor.declared() == null
                                      && !invocations
                                          .program()
                                          .models()
                                          .terms(Term.QUERY_TYPE)
                                          .contains(ancestor.name())
                                      && (hierarchy().isKnown(ancestor)
                                          ? hierarchy()
                                                  .method(ancestor, method.name(), any)
                                                  .signature()
                                              != null
                                          : (method.isExported()
                                              && hierarchy().overridden(method).isEmpty()))));
            });
  }

  private Hierarchy hierarchy() {
    return invocations.program().hierarchy();
  }

  /** See {@link Callees#mayRunLater}. */
  World mayRunLater(Frame frame, Value value, List<Value> arguments, Span span, World start) {
    if (!(value instanceof Value.Reference object)
        || !(mustBeRun(frame, object, start)
            || (!relevance.valuesOnly() && arguments.stream().anyMatch(start::isTracked)))) {
      return start;
    }
    if (!mayRun(frame, object, arguments, start)) {
      return invocations.cutOffs().skipCallbacks(frame, anyMethod(object, arguments), span, start);
    }
    List<List<Outcome>> runs = new ArrayList<>();
    Code code = object.code();
    if (code != null) {
      Body fitting = arguments.isEmpty() ? null : code.body("", arguments.size());
      for (Body body : fitting != null ? List.of(fitting) : code.bodies()) {
        runs.add(
            runDetached(
                frame,
                body,
                Invocations.inputs(object, fitting != null ? arguments : List.of(), start),
                span,
                start));
      }
    }
    if (start.isTracked(object) && running.add(object.address())) {
      for (ProjectMethod method : callbacksOf(object.type()).toList()) {
        Body body =
            methodUsesPath(method, object, start)
                ? invocations.program().bodies().of(method)
                : null;
        if (body != null) {
          runs.add(runDetached(frame, body, List.of(object, Text.UNKNOWN), span, start));
        }
      }
      running.remove(object.address());
    }
    World world = start;
    for (List<Outcome> run : runs) {
      recorder.noteCallbackDeletions(run);
      world = Duties.afterCallback(world, run);
    }
    return world;
  }

  private boolean mayRun(Frame frame, Value.Reference object, List<Value> arguments, World world) {
    Code code = object.code();
    return (code == null && callbacksOf(object.type()).findAny().isEmpty())
        || (code != null
            && code.bodies().stream().allMatch(body -> body.member() == recorder.root()))
        || invocations.budgetPolicy().allows(frame, null, anyMethod(object, arguments), world);
  }

  private static Callee anyMethod(Value.Reference object, List<Value> arguments) {
    List<Value> inputs = new ArrayList<>(List.of(Text.UNKNOWN, object));
    inputs.addAll(arguments);
    Code code = object.code();
    return new Callee(
        List.of(),
        code == null || arguments.isEmpty() ? null : code.body("", arguments.size()),
        inputs);
  }

  private boolean methodUsesPath(ProjectMethod method, Value.Reference object, World world) {
    return relevance.effects().usesAny(Callee.of(method, List.of(object, Text.UNKNOWN)), world);
  }

  private List<Outcome> runDetached(
      Frame frame, Body body, List<Value> inputs, Span span, World world) {
    Frame detached = new Frame(body, frame.site(span), inputs, frame.repeats(), true, false);
    List<Outcome> outcomes = invocations.summaries().apply(frame, detached, world);
    for (Outcome outcome : outcomes) {
      if (inputs.get(Body.SELF) instanceof Value.Reference closure
          && closure.code() != null
          && Text.from(outcome.value()).isTempPath()) {
        publisher.addPathSupplier(closure.code());
        Part.Lost taker = invocations.cutOffs().skippedCallThatGot(closure.code());
        if (taker != null) {
          recorder
              .losses(Objects.requireNonNull(taker.place()), outcome.world())
              .lose(outcome.value(), taker.limit());
        }
      }
    }
    return outcomes;
  }

  /**
   * Runs the closures that are still reachable when the root ends, since other code may call them.
   */
  Outcome runEscapingClosures(Frame frame, Outcome outcome) {
    World world = outcome.world();
    Set<Value.Reference> reached = new LinkedHashSet<>();
    Consumer<Value> closures =
        value -> {
          if (value instanceof Value.Reference object && object.code() != null) {
            reached.add(object);
          }
        };
    Reach reach = world.objects().reach();
    reach.from(outcome.value(), closures);
    reach.fromObjects(frame::outlives, closures);
    for (Value.Reference closure : reached) {
      if (closure.address() instanceof Address.Allocated address) {
        world = mayRunLater(frame, closure, List.of(), address.site().span(), world);
      }
    }
    return outcome.with(world);
  }

  /**
   * The frame to run an uncalled closure from. Inside another closure the calling context is reset,
   * or it would grow with each level of nesting.
   */
  private static Frame frameForUncalled(Made one) {
    Frame frame = one.frame();
    return frame.inputs().get(Body.SELF) instanceof Value.Reference
            && one.closure().address() instanceof Address.Allocated made
        ? new Frame(
            frame.body(),
            new Site(made.site().span(), null),
            frame.inputs(),
            frame.repeats(),
            frame.top(),
            frame.resultUsed())
        : frame;
  }

  /** Runs the closures that nothing was seen to call, since their code may have flaws too. */
  void runUncalled() {
    while (!made.isEmpty()) {
      Code code = made.keySet().iterator().next();
      List<Made> versions = Objects.requireNonNull(made.remove(code));
      for (Body body : code.bodies()) {
        if (!invocations.summaries().hasRun(body)) {
          versions.forEach(
              one ->
                  runDetached(
                      frameForUncalled(one),
                      body,
                      Invocations.inputs(one.closure(), List.of(), one.world()),
                      body.member().span(),
                      one.world()));
        }
      }
    }
  }
}

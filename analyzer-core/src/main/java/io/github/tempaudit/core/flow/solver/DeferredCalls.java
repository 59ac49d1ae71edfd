package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.semantics.Evaluator;
import io.github.tempaudit.core.flow.semantics.Fields;
import io.github.tempaudit.core.flow.semantics.Texts;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Puts off a call whose result seems not to matter, and follows it once that turns out otherwise.
 */
record DeferredCalls(ProjectCalls project, Invocations invocations, Evaluator evaluator) {

  /**
   * The result of a call that is not followed now.
   *
   * @param isObject whether each call may give an object of its own
   */
  static Part.Pending defer(Call call, ProjectMethod method, boolean isObject) {
    List<Value> flat = new ArrayList<>();
    int count =
        Invocations.hasLooseVarargs(call, method)
            ? method.parameters().size() - 1
            : call.arguments().size();
    for (Value argument : call.arguments().subList(0, count)) {
      Part.Pending inner = Text.from(argument).first(Part.Pending.class);
      boolean nests = inner != null && !inner.arguments().isEmpty();
      boolean plain = argument instanceof Text || argument instanceof Value.Constant;
      flat.add(
          Texts.isBuilder(argument, call.world())
              ? Texts.of(argument, call.world())
              : nests || !plain ? Text.UNKNOWN : argument);
    }
    Value receiver = method.isStatic() ? Text.UNKNOWN : Fields.asReceiver(call.receiver());
    return new Part.Pending(
        method, List.copyOf(flat), receiver, isObject ? call.frame().site(call.span()) : null);
  }

  static boolean isDeferred(Value value) {
    Part.Pending pending = Text.from(value).only(Part.Pending.class);
    return pending != null && (pending.site() != null || pending.member() instanceof ProjectField);
  }

  /** The routes whose result is the object that a value stands for, as far as that can be told. */
  List<Call> resolve(Call call, Value value) {
    return resolve(call, value, new int[1]);
  }

  /**
   * All the implementations that are tried count toward one limit, in {@code tried[0]}, since their
   * number multiplies where they delegate to one another.
   */
  private List<Call> resolve(Call call, Value value, int[] tried) {
    Part.Pending pending = Text.from(value).only(Part.Pending.class);
    Address address = Address.of(value);
    if (pending == null || address == null) {
      return List.of(call.giving(value));
    }
    Value known = call.world().objects().at(address).get(Slot.Role.RESOLVED);
    if (known != null) {
      return Lattice.alternatives(known).stream().map(call::giving).toList();
    }
    if (!(pending.member() instanceof ProjectMethod method)) {
      return List.of(ofField(call, pending, address));
    }
    if (tried[0] > Limit.IMPLEMENTATIONS.count()) {
      return List.of(withUnknownReceiver(call).giving(value));
    }
    List<Call> routes = new ArrayList<>();
    for (Call onReceiver : resolve(call, pending.receiver(), tried)) {
      for (Call route : results(onReceiver, method, pending, tried)) {
        for (Value result :
            route.hasThrown() ? List.<Value>of() : Lattice.alternatives(route.result())) {
          // A getter gives a field, which may in turn hold a function.
          for (Call done :
              Text.from(result).only(Part.Pending.class) != null && !result.equals(value)
                  ? resolve(route, result, tried)
                  : List.of(route.giving(result))) {
            routes.add(
                done.in(
                    done.world()
                        .with(
                            done.world()
                                .objects()
                                .store(address, Slot.Role.RESOLVED, done.result()))));
          }
        }
      }
    }
    return routes.isEmpty()
        ? List.of(
            (tried[0] > Limit.IMPLEMENTATIONS.count() ? withUnknownReceiver(call) : call)
                .giving(value))
        : routes;
  }

  /**
   * Goes on without knowing the receiver. A method in the scan can still be dispatched by its
   * declared type. A library's method cannot, so the call counts as skipped.
   */
  private Call withUnknownReceiver(Call call) {
    if (call.site().target().get().method() != null) {
      return call;
    }
    List<Value> inputs = new ArrayList<>(List.of(Text.UNKNOWN, Text.UNKNOWN));
    inputs.addAll(call.arguments());
    Callee unknown = new Callee(List.of(), null, inputs);
    return call.in(invocations.cutOffs().skip(call, unknown, Limit.IMPLEMENTATIONS));
  }

  private List<Call> results(Call call, ProjectMethod method, Part.Pending pending, int[] tried) {
    Value receiver = call.result();
    boolean exact = receiver instanceof Value.Reference object && object.type().declared() != null;
    List<ProjectMethod> bodies =
        project.implementations(method, method.owner().type(), exact && method.code() != null);
    List<Call> routes = new ArrayList<>();
    tried[0] += Math.max(1, bodies.size());
    if (tried[0] <= Limit.IMPLEMENTATIONS.count()) {
      for (ProjectMethod body : bodies) {
        routes.addAll(
            Objects.requireNonNullElse(
                invocations.follow(call, body, receiver, pending.arguments(), false), List.of()));
      }
    }
    return routes;
  }

  /**
   * Resolves a final field of an abstract or functional type to the object that it always holds, if
   * there is one.
   */
  private Call ofField(Call call, Part.Pending pending, Address address) {
    ProjectField field = (ProjectField) pending.member();
    ProjectType declared = field.type().declared();
    boolean open =
        declared == null
            ? field.type().name().startsWith("java.util.function.")
            : declared.isInterface() || declared.modifiers().has("abstract");
    if (open
        && field.isFinal()
        && evaluator.force((Value) Text.of(pending)) instanceof Value.Reference object) {
      World world =
          object.code() == null || field.isStatic()
              ? call.world()
              : call.world()
                  .with(call.world().objects().store(address, Slot.Role.OUTER, pending.receiver()));
      return call.in(world).giving(new Value.Reference(address, object.type(), object.code()));
    }
    return call.giving(Text.of(pending));
  }
}

package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.semantics.Guards;
import io.github.tempaudit.core.flow.semantics.Sources;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Exit;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.value.ArrayMap;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;

/**
 * Which calls of project code are followed. The rule: a call is followed if a value that the
 * analysis tracks can pass through it, in either direction.
 *
 * <p>Temp paths and names from outside are tracked through any code. Known booleans, and objects
 * that may get a path later, are tracked only through methods that call no others in the scan.
 *
 * @param valuesOnly whether the member runs only to evaluate a pending value, and nothing is
 *     reported
 */
record Relevance(
    Program program,
    TreeFacts facts,
    CallEffects effects,
    Sources sources,
    Guards guards,
    boolean valuesOnly) {

  boolean isWorthFollowing(Call call, ProjectMethod method, Callee callee) {

    return needsItsCallers(call, method)
        || effects.usesAny(callee, call.world())
        || getsContentOrPathSupplier(call)
        || mayCheckParameter(call, method)
        || passesFlagOrObject(call, method);
  }

  /**
   * Whether an earlier round has found that the method leaves a path or a verdict to its callers.
   * When a pending value is evaluated, only chained constructors count.
   */
  private boolean needsItsCallers(Call call, ProjectMethod method) {
    if (valuesOnly) {
      return method.isConstructor() && call.site().kind() == CallSite.Kind.EXACT;
    }
    return call.receiver() instanceof Value.Reference
        ? facts.follows(method)
        : facts.follows(method, call.span().file());
  }

  /** Whether an argument is a file's content, or a closure that may give a path. */
  boolean getsContentOrPathSupplier(Call call) {
    return call.anyArgument(
        argument ->
            argument instanceof Value.Content
                || (argument instanceof Value.Reference closure
                    && closure.code() != null
                    && closure.code().bodies().stream().anyMatch(this::mayGivePath)));
  }

  /** Whether a closure's body returns a value, and names something that gives a path. */
  boolean mayGivePath(Body body) {
    return body.blocks().stream()
            .anyMatch(block -> block.exit() instanceof Exit.Return exit && exit.value() != Op.NONE)
        && body.allOps().anyMatch(this::mayGivePath);
  }

  private boolean mayGivePath(Op op) {
    if (op instanceof Op.Text text) {
      return sources.texts().literal(text.text(), text.span()).isTracked();
    }
    String name =
        op instanceof Op.Call call
            ? call.site().name()
            : op instanceof Op.Load load ? load.field().name() : null;
    return name != null
        && (facts.isNameOfTrackedMember(name)
            || program.vocabulary().creating().contains(name)
            || (op instanceof Op.Load && program.vocabulary().starting().contains(name)));
  }

  private boolean mayCheckParameter(Call call, ProjectMethod method) {
    for (int i = 0; i < Math.min(call.arguments().size(), method.parameters().size()); i++) {
      if (guards.tracks(Text.from(call.arguments().get(i)))
          && effects.mayCheck(method, Body.FIRST_PARAMETER + i)) {
        return true;
      }
    }
    return false;
  }

  private boolean passesFlagOrObject(Call call, ProjectMethod method) {
    if (valuesOnly) {
      return false;
    }
    boolean passes = call.anyArgument(Relevance::isFlag);
    if (call.receiver() instanceof Value.Reference object) {
      passes |=
          call.anyArgument(Relevance::isObject) || accessesKnownField(method, object, call.world());
    }
    return passes && program.isLeaf(method);
  }

  /**
   * Whether the method names a field of the object that holds a known boolean, or may set a field
   * that holds a temp path in some objects.
   */
  private boolean accessesKnownField(ProjectMethod method, Value.Reference object, World world) {
    ArrayMap<Slot, Value> slots = world.objects().at(object.address()).slots();
    for (int i = 0; i < slots.size(); i++) {
      if (slots.key(i) instanceof Slot.Field held
          && isFlag(slots.value(i))
          && method.identifiers().contains(held.field().name())) {
        return true;
      }
    }
    for (Type ancestor : program.hierarchy().ancestors(method.owner().type())) {
      ProjectType type = ancestor.declared();
      for (ProjectField field : type == null ? List.<ProjectField>of() : type.fields()) {
        if (!field.isStatic()
            && facts.holdsPath(field)
            && (method.isConstructor()
                || (!method.parameters().isEmpty()
                    && method.identifiers().contains(field.name())))) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean isFlag(Value value) {
    return value == Value.Constant.TRUE || value == Value.Constant.FALSE;
  }

  private static boolean isObject(Value value) {
    return value instanceof Value.Reference object
        && (object.code() != null || object.type().declared() != null);
  }
}

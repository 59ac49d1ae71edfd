package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.semantics.Elements;
import io.github.tempaudit.core.flow.semantics.Functions;
import io.github.tempaudit.core.flow.semantics.ModelledUses;
import io.github.tempaudit.core.flow.semantics.Semantics;
import io.github.tempaudit.core.flow.semantics.Texts;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Signature;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides what a call is: a closure's, a model's, a project method's, or unseen code's. */
record Dispatch(
    Program program,
    Semantics semantics,
    ProjectCalls project,
    Constructions constructions,
    Callbacks callbacks,
    DeferredCalls deferred) {
  List<Call> call(Call call) {
    CallSite site = call.site();
    if (call.receiver() == Value.Constant.NULL && call.op().receiver() != Body.THIS) {
      // A resource that is null is not closed; any other call on null ends the route.
      return List.of(site.inCleanup() ? call : call.in(call.world().withoutDuties()));
    }
    Target target = target(call);
    Row row = row(call, target);
    if (needsReceiver(call, target, row)) {
      return Call.then(
          deferred.resolve(call, call.receiver()),
          route -> {
            Call resolved = route.on(route.result()).giving(Text.UNKNOWN);
            Target actual = target(resolved);
            return call(resolved, actual, row(resolved, actual));
          });
    }
    return call(call, target, row);
  }

  /**
   * Whether a receiver that a deferred call or a field gave must be resolved, because a tracked
   * value is passed to it.
   */
  private boolean needsReceiver(Call call, Target target, @Nullable Row row) {
    if (!DeferredCalls.isDeferred(call.receiver()) || !call.anyArgument(call.world()::isTracked)) {
      return false;
    }
    if (row != null) {
      return row.effects().stream()
          .anyMatch(
              effect ->
                  effect.kind().group() == EffectKind.Group.COLLECTION
                      || effect.kind() == EffectKind.APPEND);
    }
    return target.method() != null || target.signature() != null || target.owner().isUnknown();
  }

  private List<Call> call(Call call, Target target, @Nullable Row row) {
    ProjectMethod method = target.method();
    // A lambda implements only its interface's abstract method.
    boolean isAbstract = row == null && (method == null || method.code() == null);
    if (call.receiver() instanceof Value.Reference closure
        && closure.code() != null
        && call.site().kind() == CallSite.Kind.METHOD
        && (isAbstract || !closure.code().isFunction())) {
      Body body = closure.code().body(call.site().name(), call.arguments().size());
      if (body != null) {
        return callbacks.call(call, closure, body, call.arguments(), false);
      }
    }
    if (isAbstract && Functions.composition(call.receiver(), call.world()) != null) {
      return semantics.functions().apply(call, call.receiver(), call.arguments(), false);
    }
    semantics.contents().maybeWritten(call);
    if (row != null) {
      return new ModelledUses(semantics.uses(), call, row, target, program.models())
          .log(semantics.effects().apply(call, row, target));
    }
    ProjectType owner = target.owner().declared();
    if (call.site().kind() == CallSite.Kind.NEW && owner != null) {
      return constructions.construct(call, owner, target);
    }
    if (method == null) {
      return semantics.unseen().call(call, target);
    }
    return project.call(
        call.on(semantics.fields().instanceOf(method.owner(), call.receiver(), call.world())),
        method,
        target);
  }

  /** The method that is called, by the receiver's class at run time if that is known. */
  private Target target(Call call) {
    CallSite site = call.site();
    Target written = site.target().get();
    ProjectMethod declared = written.method();
    Value receiver =
        declared == null
            ? call.receiver()
            : semantics.fields().instanceOf(declared.owner(), call.receiver(), call.world());
    if (site.kind() == CallSite.Kind.METHOD
        && receiver instanceof Value.Reference object
        && object.type().declared() != null
        && (declared == null || declared.isOverridable())) {
      Target actual = program.resolutions().target(site, object.type());
      if (actual.method() != null || written.signature() == null) {
        return actual;
      }
    }
    return written;
  }

  /**
   * The call's model row. If the receiver's declared type is unknown, its value tells which types
   * to try.
   */
  private @Nullable Row row(Call call, Target target) {
    boolean guessed =
        (target.owner().isUnknown() || target.owner().dimensions() > 0)
            && call.op().receiver() != Op.NONE;
    Row row = target.owner().dimensions() > 0 ? null : program.row(call.site(), target);
    if (row != null || !guessed) {
      return row;
    }
    List<String> likely =
        Texts.isBuilder(call.receiver(), call.world())
            ? program.models().terms(Term.BUILDER_TYPE)
            : Elements.isContainer(call.receiver(), call.world())
                ? program.models().terms(Term.CONTAINER_TYPE)
                : call.receiver() instanceof Text text
                        && !text.equals(Text.UNKNOWN)
                        && !text.equals(Text.THIS)
                    ? program.models().terms(Term.PATH_TYPE)
                    : List.of();
    for (String name : likely) {
      Type type = Type.named(name);
      row = program.resolutions().row(call.site(), type, target.name());
      Signature signature =
          row == null
              ? null
              : program
                  .hierarchy()
                  .method(type, target.name(), call.site().argumentTypes())
                  .signature();
      if (row != null && (signature == null || !signature.isStatic())) {
        return row;
      }
    }
    return null;
  }
}

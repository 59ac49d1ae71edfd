package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.core.flow.effect.DefUse.Def;
import io.github.tempaudit.core.flow.effect.Summary.Output;
import io.github.tempaudit.core.flow.program.EntryPoints;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.FieldTarget;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Scope;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.syntax.Modifiers;
import io.github.tempaudit.core.syntax.TypeName;
import io.github.tempaudit.core.value.Limit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Traces the names that one body joins to a path back to where they come from. */
final class UntrustedNames {
  static final Summary POSSIBLE = new Summary(Set.of(PathEffect.JOINED_TO_UNTRUSTED), Set.of());

  private final Equations equations;
  private final CallGraph calls;
  private final DefUse graph;
  private final Set<Def> seen = new HashSet<>();
  private final Deque<Def> pending = new ArrayDeque<>();
  private final Set<Output> inputs = new LinkedHashSet<>();
  private boolean untrusted;

  UntrustedNames(Equations equations, DefUse graph) {
    this.equations = equations;
    this.calls = equations.calls();
    this.graph = graph;
  }

  /** Whether a method's result, or what a field's own class stores in it, may be untrusted. */
  static Summary of(Member member, Equations equations) {
    CallGraph calls = equations.calls();
    if (member instanceof ProjectField field
        && isDeclaredUntrusted(
            field.owner().scope(), field.modifiers(), field.type(), calls.models())) {
      return POSSIBLE;
    }
    List<Member> writers =
        member instanceof ProjectMethod
            ? List.of(member)
            : member
                .owner()
                .outermost()
                .allMembers()
                .filter(each -> each == member || each.identifiers().contains(member.name()))
                .filter(
                    each ->
                        each == member
                            || !(member.isStatic()
                                && ((ProjectField) member).isFinal()
                                && member.code() != null))
                .toList();
    for (Member writer : writers) {
      Body body = equations.body(writer);
      if (body != null) {
        DefUse graph = calls.graph(body);
        UntrustedNames names = new UntrustedNames(equations, graph);
        if (member instanceof ProjectMethod) {
          graph.results.forEach(names::add);
        } else {
          graph.operations.stream()
              .filter(
                  def ->
                      def.op instanceof Op.Store store
                          && store.field().name().equals(member.name()))
              .forEach(names::add);
        }
        if (!names.summary().effects().isEmpty()) {
          return POSSIBLE;
        }
      }
    }
    return Summary.NOTHING;
  }

  void add(Def name) {
    if (seen.add(name)) {
      pending.add(name);
    }
  }

  /** Whether one of the names is untrusted, or else the inputs that they come from. */
  Summary summary() {
    while (!pending.isEmpty()) {
      trace(pending.poll());
    }
    return new Summary(untrusted ? POSSIBLE.effects() : Set.of(), inputs);
  }

  private void trace(Def def) {
    if (def.op instanceof Op.Call call) {
      if (!call.site().target().get().returns().isPrimitive()) {
        result(def, call);
        contentOf(def);
      }
      return;
    } else if (def.op instanceof Op.Load load) {
      FieldTarget target = load.field().target().get();
      ProjectField field = target.field();
      if (target.type().isPrimitive()) {
        return;
      } else if (field != null) {
        traceMember(field, field.type());
      }
    } else if (def.op instanceof Op.Collect) {
      contentOf(def);
    } else if (def.op instanceof Op.Capture closure) {
      for (Body body : CallGraph.bodies(closure.code())) {
        DefUse inner = calls.graph(body);
        UntrustedNames names = new UntrustedNames(equations, inner);
        inner.results.forEach(names::add);
        untrusted |= !names.summary().effects().isEmpty();
      }
    } else if (def.input != Op.NONE) {
      input(def.input);
    }
    def.operands.forEach(this::add);
  }

  private void input(int slot) {
    int index = slot - Body.FIRST_PARAMETER;
    if (graph.body.member() instanceof ProjectMethod method
        && calls.body(method) == graph.body
        && index >= 0) {
      if (index >= method.parameters().size()
          || method.signature().parameters().get(index).isPrimitive()) {
        return;
      }
      untrusted |=
          isDeclaredUntrusted(
                  method.scope(),
                  method.parameters().get(index).modifiers(),
                  method.signature().parameters().get(index),
                  calls.models())
              || new EntryPoints(calls.models(), calls.hierarchy())
                  .isFilledFromRequest(method, index);
    }
    inputs.add(new Output(Output.Kind.JOINED_TO, slot, Carrier.PATH));
  }

  private void result(Def def, Op.Call call) {
    Row row = calls.row(call);
    if (row != null) {
      untrusted |= has(row, EffectKind.UNTRUSTED);
      if (row.effects().stream().anyMatch(UntrustedNames::passesText)
          && !has(row, EffectKind.NAME)) {
        def.operands.forEach(this::add);
      }
      return;
    }
    Target target = call.site().target().get();
    List<ProjectMethod> callees = calls.implementations(call.site());
    if (callees.size() <= Limit.IMPLEMENTATIONS.count()) {
      callees.forEach(callee -> traceMember(callee, target.returns()));
    }
    // Unseen code is taken to clean its arguments; a getter gives a part of its receiver.
    (target.method() == null ? def.operands.subList(0, 1) : def.operands).forEach(this::add);
  }

  private static boolean passesText(Effect effect) {
    return switch (effect.kind()) {
      case SAME, JOIN, PARENT, RELATIVE, CONCAT, APPEND, FORMAT, JOIN_WITH, EDIT, EXPAND, BUILDER ->
          true;
      default -> effect.kind().group() == EffectKind.Group.COLLECTION;
    };
  }

  /** What is put into an object after it was made comes out of it again. */
  private void contentOf(Def object) {
    for (Def user : object.consumers()) {
      boolean stores =
          user.op instanceof Op.Insert
              || (user.op instanceof Op.Call call && call.site().use() == CallSite.Use.DISCARDED);
      if (stores && user.operands.get(0).origins().contains(object)) {
        user.operands.forEach(this::add);
      }
    }
  }

  /**
   * Asks whether a member's value is untrusted. An object of a project class is not asked about: it
   * is untrusted only if one of its operands is.
   */
  private void traceMember(Member member, Type type) {
    if (type.declared() == null) {
      untrusted |= !equations.known().apply(new Place.Name(member)).effects().isEmpty();
    }
  }

  private static boolean isDeclaredUntrusted(
      Scope scope, Modifiers modifiers, Type type, Models models) {
    return has(models.field(type, Row.INSTANCE), EffectKind.UNTRUSTED)
        || modifiers.annotations().stream()
            .map(mark -> scope.type(TypeName.of(mark.name())))
            .anyMatch(mark -> has(models.field(mark, Row.ANNOTATION), EffectKind.UNTRUSTED));
  }

  private static boolean has(@Nullable Row row, EffectKind kind) {
    return row != null && row.effects().stream().anyMatch(effect -> effect.kind() == kind);
  }
}

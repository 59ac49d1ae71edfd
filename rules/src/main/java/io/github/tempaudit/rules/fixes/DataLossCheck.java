package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.MethodReferenceExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.Statement;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Usage;
import io.github.tempaudit.core.usage.Use;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks that deleting a temp entry does not delete the only copy of its data. The fix is refused
 * if another file is seen to be deleted, moved or overwritten while the entry is in use. It gets a
 * risk if the code has any side effect that {@link SideEffects} does not know to be harmless.
 */
final class DataLossCheck {
  private static final int MAX_DEPTH = 4;
  private static final int MAX_MEMBERS = 40;
  private static final Ref REPLACING = new Ref.Quoted("REPLACE_EXISTING");

  private final PathUses uses;
  private final Models models;
  private final Set<Member> seen = new HashSet<>();

  /** Another file is read, so its content may be in the entry. */
  private boolean readsAnother;

  private boolean copiesAnotherIn;

  /** Another file is destroyed while the entry is not in use, in a callee or after a read. */
  private boolean destroysElsewhere;

  /**
   * Another file is destroyed after the entry is created, in its method or in a callee that uses
   * it.
   */
  private boolean destroysWhileInUse;

  /** The first operation that may destroy the data's source, as it is named in the risk. */
  private @Nullable String firstSideEffect;

  private DataLossCheck(PathUses uses, Models models) {
    this.uses = uses;
    this.models = models;
  }

  /**
   * Whether the entry may be deleted after {@code last}, judging by the code up to there. May add a
   * risk.
   */
  static boolean allowsDeletion(Draft draft, Binding binding, Statement last) {
    Code code = binding.code();
    PathUses before = binding.uses().where(one -> one.via().start() < code.span(last).end());
    if (!before.has(Use.WRITES, Use.LENDS, Use.BORROWS, Use.RETAINS, Use.RUNS)) {
      return true;
    } else if (binding.uses().historyHas(new Action.OnlyCopy())) {
      return false;
    }
    DataLossCheck search = new DataLossCheck(binding.uses(), code.codebase().models());
    search.seen.add(code.member());
    for (Expression value : code.all(Expression.class)) {
      if (!code.precedes(last, value)) {
        search.visit(code, value, !code.precedes(value, binding.statement()), 0);
      }
    }
    if (search.firstSideEffect != null) {
      draft.risk(
          "it is taken not to hold the only copy of its data after " + search.firstSideEffect);
    }
    return !search.destroysWhileInUse
        && !(search.readsAnother && search.destroysElsewhere)
        && !(search.copiesAnotherIn && !isUsedOnSuccess(binding));
  }

  /** Whether the entry is used outside {@code catch} clauses. If not, a copy in it is a backup. */
  private static boolean isUsedOnSuccess(Binding binding) {
    return binding.reads().stream()
        .filter(read -> Syntax.ancestors(read).noneMatch(CatchClause.class::isInstance))
        .map(read -> binding.uses().at(read))
        .anyMatch(
            use ->
                use.mayBeUsedByUnseenCode()
                    || !use.staysInItsMethod()
                    || use.has(Use.READS, Use.MOVES));
  }

  private void visit(Code code, Expression value, boolean entryInUse, int depth) {
    if (firstSideEffect == null) {
      firstSideEffect = new SideEffects(code, depth > 0).changedBy(value).orElse(null);
    }
    if (value instanceof MethodReferenceExpr reference) {
      visitReference(code, reference, entryInUse, depth);
    } else if (CallModels.isCall(value)) {
      visitCall(code, value, entryInUse, depth);
    }
  }

  private void visitCall(Code code, Expression call, boolean entryInUse, int depth) {
    if (overwritesAnOpenFile(code, call) || runsAConsumingCommand(code, call)) {
      recordDestruction(entryInUse, depth);
    }
    List<Effect> effects = CallModels.effects(code, call);
    for (Effect effect : effects) {
      if (destroyedPaths(code, call, effect).stream().anyMatch(path -> isAnother(code, path))) {
        recordDestruction(entryInUse, depth);
      }
      if (Set.of(EffectKind.READ, EffectKind.COPY, EffectKind.OPEN).contains(effect.kind())
          && CallModels.operand(call, effect.operand(0)).stream()
              .anyMatch(path -> isAnother(code, path))) {
        readsAnother = true;
        copiesAnotherIn |=
            Syntax.enclosingStatement(call).filter(one -> uses.reaches(code, one)).isPresent();
      }
    }
    if (CallModels.isUnseen(code, call) || CallModels.has(code, call, EffectKind.RUN)) {
      // Such code may read a file into the entry at one call, and rewrite it at another.
      boolean takesAnother =
          CallModels.arguments(call).stream()
              .flatMap(argument -> argument.findAll(Expression.class).stream())
              .anyMatch(
                  value ->
                      JdkPaths.isPath(code, value)
                          && Syntax.isName(value)
                          && isAnother(code, value));
      destroysElsewhere |= takesAnother && readsAnother && !uses.reaches(code, call);
      readsAnother |= takesAnother && uses.reaches(code, call);
    }
    follow(code, CallModels.bodies(code, call), entryInUse, depth);
  }

  private void recordDestruction(boolean entryInUse, int depth) {
    destroysWhileInUse |= entryInUse;
    destroysElsewhere |= depth > 0 || readsAnother;
    firstSideEffect = Objects.requireNonNullElse(firstSideEffect, "a change to another file");
  }

  /**
   * A method reference shows neither its operands nor its overload, so it is judged by its name.
   */
  private void visitReference(
      Code code, MethodReferenceExpr reference, boolean entryInUse, int depth) {
    String name = reference.getIdentifier();
    if (code.codebase().mayHave(name, EffectKind.DELETE)
        && Syntax.enclosingStatement(reference).filter(one -> uses.reaches(code, one)).isEmpty()) {
      recordDestruction(entryInUse, depth);
    }
    follow(
        code,
        code.codebase()
            .typesNamedIn(code.member().owner())
            .flatMap(type -> type.methods().stream())
            .filter(method -> method.name().equals(name))
            .toList(),
        entryInUse,
        depth);
  }

  private boolean runsAConsumingCommand(Code code, Expression call) {
    return CallModels.has(code, call, EffectKind.RUN)
        && code.all(StringLiteralExpr.class).stream()
            .map(command -> command.asString().split(" ", 2)[0])
            .map(program -> program.substring(program.lastIndexOf('/') + 1))
            .anyMatch(name -> models.lists(Term.CONSUMING_COMMAND, name));
  }

  /** Whether it truncates or overwrites another file through an open handle, such as a channel. */
  private boolean overwritesAnOpenFile(Code code, Expression call) {
    return call instanceof MethodCallExpr method
        && models.lists(Term.OVERWRITING_METHOD, method.getNameAsString())
        && method
            .getScope()
            .filter(
                handle ->
                    CallModels.isListed(code, code.typeOf(handle), Term.SEEKABLE_TYPE)
                        && !uses.isAlwaysOperand(code, handle))
            .isPresent();
  }

  private void follow(Code code, List<ProjectMethod> methods, boolean entryInUse, int depth) {
    for (ProjectMethod method : methods) {
      if (seen.contains(method)) {
        continue;
      }
      Code callee =
          depth < MAX_DEPTH && seen.size() < MAX_MEMBERS
              ? code.codebase().of(method).orElse(null)
              : null;
      if (callee == null) {
        firstSideEffect = Objects.requireNonNullElse(firstSideEffect, method.name() + "()");
        continue;
      }
      seen.add(method);
      boolean inUse = entryInUse && uses.reaches(callee, callee.root());
      callee.all(Expression.class).forEach(inner -> visit(callee, inner, inUse, depth + 1));
    }
  }

  /** The paths whose old content is gone after the call, even if it fails. */
  private List<Expression> destroyedPaths(Code code, Expression call, Effect effect) {
    // A library's move deletes its target first, and may then fail if the source is on another file
    // system.
    if (effect.kind() == EffectKind.MOVE && effect.operand(2).equals(REPLACING)) {
      return Stream.of(0, 1)
          .flatMap(i -> CallModels.operand(call, effect.operand(i)).stream())
          .toList();
    }
    boolean destroys =
        switch (effect.kind()) {
          case DELETE -> !effect.has(Flag.AT_EXIT);
          case MOVE, REPLACE, KEEP -> true;
          case READ -> hasOption(call, Term.DELETE_OPTION);
          case WRITE -> !CallModels.appends(call) && !hasOption(call, Term.EXCLUSIVE_OPTION);
          case OPEN ->
              CallModels.arguments(call).stream()
                  .skip(1)
                  .anyMatch(option -> !onlyReads(code, option));
          case COPY ->
              CallModels.arguments(call).size() > 2 || effect.operand(2) instanceof Ref.Quoted;
          default -> false;
        };
    return destroys
        ? CallModels.operand(call, effect.operand(effect.kind() == EffectKind.COPY ? 1 : 0))
        : List.of();
  }

  private boolean hasOption(Expression call, Term kind) {
    return CallModels.hasOption(call, models.terms(kind).toArray(String[]::new));
  }

  private boolean onlyReads(Code code, Expression option) {
    return models.lists(
        Term.READ_OPTION,
        option instanceof FieldAccessExpr constant
            ? constant.getNameAsString()
            : code.text(option));
  }

  /** Whether it may be a path that is neither this entry's nor another temp entry's. */
  private boolean isAnother(Code code, Expression value) {
    boolean isPath =
        JdkPaths.isPath(code, value)
            || code.isA(value, JdkPaths.STRING)
            || (code.typeOf(value).isUnknown() && !JdkPaths.isStreamGetter(value));
    return isPath && !uses.isAlwaysOperand(code, value) && !isTemp(code, value, MAX_DEPTH);
  }

  private static boolean isTemp(Code code, Expression path, int depth) {
    Expression value = JdkPaths.innermost(code, path);
    Span place = code.span(value);
    List<Usage> giving = code.codebase().usagesGiving(place);
    if (CallModels.has(code, value, EffectKind.TEMP)
        || (!giving.isEmpty()
            && giving.stream()
                .allMatch(usage -> Objects.requireNonNull(usage.results().get(place)).isNew()))) {
      return true;
    } else if (depth == 0) {
      return false;
    }
    List<Expression> sources =
        CallModels.resolvedAgainst(code, value)
            .or(() -> JdkPaths.components(code, value).map(parts -> parts.get(0)))
            .map(List::of)
            .orElseGet(
                () ->
                    code.variable(value)
                        .filter(variable -> variable.local() != null)
                        .map(code::values)
                        .orElse(List.of()))
            .stream()
            .filter(source -> !source.isNullLiteralExpr())
            .toList();
    return !sources.isEmpty()
        && sources.stream().allMatch(source -> isTemp(code, source, depth - 1));
  }
}

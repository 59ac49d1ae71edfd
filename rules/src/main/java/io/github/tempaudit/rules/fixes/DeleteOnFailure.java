package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Use;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Deletes a temp entry if an exception is thrown before its method hands it on, or before the
 * constructor that stores it returns.
 *
 * @param joins true to add the deletion to the existing {@code catch} clauses
 */
record DeleteOnFailure(boolean joins) implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("missing-cleanup");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Binding binding = Binding.of(code, finding).orElse(null);
    Statement start = binding == null ? null : start(binding).orElse(null);
    if (binding == null
        || start == null
        || !Deletions.leaksOnlyOnFailure(draft, finding)
        || !binding.uses().isNew()) {
      return Optional.empty();
    }
    PathUses uses = binding.uses();
    List<Statement> covered = covered(binding, start);
    DeletionCheck check = new DeletionCheck(draft, binding, start);
    // A finally block is better where it fits. And if the entry is otherwise left until exit, the
    // edit would only trade one finding for another.
    if ((joins && uses.staysInItsMethod() && check.isRemovedHere())
        || (uses.has(Use.DELETES_AT_EXIT) && !uses.has(Use.DELETES, Use.MOVES))
        || covered.isEmpty()
        || covered.subList(0, covered.size() - 1).stream().anyMatch(one -> reassigns(binding, one))
        || !check.mayDeleteOnFailure(
            beforeAFailure(binding, covered), covered.get(covered.size() - 1))) {
      return Optional.empty();
    }
    boolean mayBeFilled =
        Deletions.isDirectory(draft, finding)
            && (binding.variable().local() == null
                || covered.stream().anyMatch(one -> uses.reaches(code, one)));
    List<String> deletion = Deletions.of(draft, binding, mayBeFilled, start);
    if (deletion.isEmpty()) {
      return Optional.empty();
    } else if (code.precedes(start, binding.statement())) {
      binding.startAsNull(draft);
    }
    if (binding.mayBeNullAfter(start)) {
      deletion = Deletions.ifBlock(binding.variable().name() + " != null", deletion);
    }
    return joins
        ? join(draft, binding, covered, deletion)
        : rethrow(draft, start, covered, deletion);
  }

  /** The statement after which a failure is to delete the entry. */
  private Optional<Statement> start(Binding binding) {
    Code code = binding.code();
    if (binding.endsWithItsBlock() || fillsNewObject(binding) || isReplacedInItsBlock(binding)) {
      return Optional.of(binding.anchor());
    }
    return binding
        .earlierDeclaration()
        .map(
            declaration ->
                !joins && failsOnlyInItsBlock(binding, Syntax.after(code, declaration))
                    ? binding.anchor()
                    : binding.lastBefore(declaration));
  }

  /** Whether the variable is new, and holds the path until a statement of its block replaces it. */
  private static boolean isReplacedInItsBlock(Binding binding) {
    Node local = binding.variable().local();
    return local != null
        && binding.code().contains(binding.statement(), local)
        && binding.rest().stream()
            .filter(one -> reassigns(binding, one))
            .findFirst()
            .filter(Statement::isExpressionStmt)
            .isPresent();
  }

  private static boolean reassigns(Binding binding, Statement statement) {
    Code code = binding.code();
    return code.values(binding.variable()).stream()
        .anyMatch(
            value -> code.precedes(binding.statement(), value) && code.contains(statement, value));
  }

  /**
   * Whether nothing in the scope can fail after the creation's block, and no {@code try} in the
   * scope encloses that block.
   */
  private static boolean failsOnlyInItsBlock(Binding binding, List<Statement> scope) {
    Code code = binding.code();
    Node block = Syntax.parent(binding.anchor());
    return Syntax.ancestors(block)
            .noneMatch(node -> node instanceof TryStmt && Syntax.isWithinAny(code, node, scope))
        && CallModels.in(code).stream()
            .filter(call -> code.precedes(block, call) && Syntax.isWithinAny(code, call, scope))
            .allMatch(call -> CallModels.cannotFail(code, call));
  }

  /** Whether a constructor stores the path in its own object, which nobody gets if it throws. */
  private static boolean fillsNewObject(Binding binding) {
    Code code = binding.code();
    ProjectField field = binding.variable().field();
    return field != null
        && isOfNewObject(code, field)
        && !Syntax.isDeferred(binding.statement())
        && code.values(binding.variable()).stream().noneMatch(binding::isInRest);
  }

  private static boolean isOfNewObject(Code code, ProjectField field) {
    return code.member() instanceof ProjectMethod method
        && method.isConstructor()
        && !field.isStatic()
        && field.owner().equals(method.owner())
        && code.all(ThisExpr.class).stream()
            .allMatch(self -> Syntax.parent(self) instanceof FieldAccessExpr);
  }

  /**
   * The statements to protect: those after the start, up to the one that hands the entry on,
   * without any at the end that cannot fail.
   */
  private static List<Statement> covered(Binding binding, Statement start) {
    Code code = binding.code();
    List<Statement> rest = Syntax.after(code, start);
    int length =
        IntStream.range(0, rest.size())
                .filter(i -> handsOn(binding, rest.get(i)))
                .findFirst()
                .orElse(rest.size() - 1)
            + 1;
    while (length > 0 && cannotFail(binding, rest.get(length - 1))) {
      length--;
    }
    return length == 0 ? List.of() : Syntax.selfContainedPrefix(code, rest, length);
  }

  private static boolean handsOn(Binding binding, Statement statement) {
    Span span = binding.code().span(statement);
    return statement.isExpressionStmt()
        && !storesInNewObject(binding.code(), statement)
        && (reassigns(binding, statement)
            || binding.uses().where(one -> span.contains(one.via())).has(Use.KEEPS, Use.CAPTURES));
  }

  private static boolean cannotFail(Binding binding, Statement statement) {
    Code code = binding.code();
    return (statement.isReturnStmt() || statement.isExpressionStmt())
        && (Syntax.isWithinAny(code, statement, binding.deletionsAtExit())
            || CallModels.cannotFail(code, statement));
  }

  /** The uses that may have happened by the time one of the statements throws. */
  private static PathUses beforeAFailure(Binding binding, List<Statement> covered) {
    Code code = binding.code();
    Statement last = covered.get(covered.size() - 1);
    int from = code.span(binding.statement()).end();
    int to = code.span(last).end();
    return binding
        .uses()
        .duringItsMethod()
        .where(one -> from < one.via().end() && one.via().start() < to)
        .map(
            one ->
                one.is(Use.KEEPS, Use.HOLDS, Use.CAPTURES, Use.RETAINS)
                    ? afterFailure(code, one, last)
                    : Optional.of(one));
  }

  /**
   * What a use that stores the path amounts to after a failure; empty if it has not happened. The
   * last operation hands the entry on only if it does not throw.
   */
  private static Optional<ObservedUse> afterFailure(Code code, ObservedUse seen, Statement last) {
    Statement user = code.around(seen.via(), Statement.class).orElse(null);
    // A use that is in no statement is recorded for the whole member, and holds only once that
    // returns.
    if (user == null || storesInNewObject(code, user)) {
      return Optional.empty();
    } else if (!(user.isReturnStmt() && !Syntax.isDeferred(user))
        && !(last.isExpressionStmt() && code.contains(last, user))) {
      return Optional.of(seen.as(Use.KEEPS, null));
    }
    boolean isOutermost =
        user.getChildNodes().stream().anyMatch(whole -> code.span(whole).equals(seen.place()));
    return isOutermost ? Optional.empty() : Optional.of(seen.as(Use.BORROWS, seen.taker()));
  }

  private static boolean storesInNewObject(Code code, Statement statement) {
    return statement instanceof ExpressionStmt only
        && only.getExpression() instanceof AssignExpr assignment
        && code.variable(assignment.getTarget())
            .map(Variable::field)
            .filter(field -> isOfNewObject(code, field))
            .isPresent();
  }

  private static Optional<String> join(
      Draft draft, Binding binding, List<Statement> covered, List<String> deletion) {
    if (covered.size() != 1
        || !(covered.get(0) instanceof TryStmt attempt)
        || attempt.getCatchClauses().isEmpty()
        || attempt.getFinallyBlock().isPresent()
        || !attempt.getCatchClauses().stream()
            .allMatch(clause -> exitsWithoutUsingPath(binding, clause))) {
      return Optional.empty();
    }
    attempt.getCatchClauses().stream()
        .filter(clause -> clause.getBody().getStatements().stream().noneMatch(binding::onlyDeletes))
        .forEach(clause -> draft.insertBefore(Syntax.last(clause.getBody()), deletion));
    return Optional.of("delete it where the failure is caught");
  }

  private static boolean exitsWithoutUsingPath(Binding binding, CatchClause clause) {
    Statement last = Syntax.last(clause.getBody());
    return Syntax.isExit(last) && !binding.uses().reaches(binding.code(), last);
  }

  private static Optional<String> rethrow(
      Draft draft, Statement start, List<Statement> covered, List<String> deletion) {
    String failure =
        draft.freshName(draft.code().member().identifiers().contains("e") ? "failure" : "e");
    List<String> clause =
        Deletions.block(
            "} catch (" + draft.type("java.lang.Exception") + " " + failure + ") {",
            Stream.concat(deletion.stream(), Stream.of("throw " + failure + ";")).toList());
    Statement last = covered.get(covered.size() - 1);
    if (covered.size() == 1
        && last instanceof TryStmt attempt
        && attempt.getCatchClauses().isEmpty()
        && attempt.getFinallyBlock().isEmpty()) {
      draft.extend(attempt, clause);
    } else {
      draft.enclose(start, true, List.of("try {"), last, clause);
    }
    return Optional.of("delete it if the code fails before handing it on");
  }
}

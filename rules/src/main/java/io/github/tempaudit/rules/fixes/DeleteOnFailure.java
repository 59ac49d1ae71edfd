package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.ThisExpr;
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
import io.github.tempaudit.core.usage.Use;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A temp entry that its method hands on, or that its constructor keeps, is deleted if that code
 * throws instead.
 *
 * @param joins whether the deletion is to join the {@code catch} clauses that are there
 */
record DeleteOnFailure(boolean joins) implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("missing-cleanup");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Binding binding =
        Binding.of(code, finding)
            .filter(it -> it.endsWithItsBlock() || fillsNewObject(it))
            .orElse(null);
    if (binding == null
        || !Deletions.leaksOnlyOnFailure(draft, finding)
        || !binding.fate().isNew()) {
      return Optional.empty();
    }
    Fate fate = binding.fate();
    List<Statement> covered = covered(binding);
    Lifetime lifetime = new Lifetime(draft, binding, fate, binding.anchor());
    // If it is otherwise left until exit, the edit would only trade one finding for another.
    if ((fate.staysInItsMethod() && lifetime.isEndedHere())
        || (fate.has(Use.EXPIRES) && !fate.has(Use.DELETES))
        || lifetime.isKeptOnRequest()
        || covered.isEmpty()
        || OnlyCopy.mayBe(binding, fate, covered.get(covered.size() - 1))
        || !weigh(draft, binding, covered)) {
      return Optional.empty();
    }
    boolean mayBeFilled =
        Deletions.isDirectory(draft, finding)
            && (binding.variable().local() == null
                || covered.stream().anyMatch(one -> fate.reaches(code, one)));
    List<String> deletion = Deletions.of(draft, binding, mayBeFilled, binding.anchor());
    if (deletion.isEmpty()) {
      return Optional.empty();
    }
    return joins ? join(draft, covered, deletion) : rethrow(draft, binding, covered, deletion);
  }

  /** The field of an object that nobody gets if its constructor throws. */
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

  /** What follows the creation, up to the plain statements that hand the entry on. */
  private static List<Statement> covered(Binding binding) {
    Code code = binding.code();
    List<Statement> rest = binding.rest();
    int length = rest.size();
    while (length > 0 && cannotFail(binding, rest.get(length - 1))) {
      length--;
    }
    return length == 0 ? List.of() : Syntax.blockOf(code, rest, length);
  }

  private static boolean cannotFail(Binding binding, Statement statement) {
    Code code = binding.code();
    return (statement.isReturnStmt() || statement.isExpressionStmt())
        && (Syntax.isAmong(code, statement, binding.deletionsAtExit())
            || Calls.cannotFail(code, statement));
  }

  /** False if something that survives the failure may have the path by then. */
  private static boolean weigh(Draft draft, Binding binding, List<Statement> covered) {
    Code code = binding.code();
    Statement last = covered.get(covered.size() - 1);
    for (Expression read : binding.reads()) {
      Statement user =
          Syntax.statement(read)
              .filter(one -> !Syntax.isDeferred(one) || Syntax.isDeferred(binding.statement()))
              .orElse(last);
      if (!Syntax.isAmong(code, read, covered)
          || (user.isReturnStmt() && code.contains(user, read))
          || storesInNewObject(code, user)) {
        continue;
      }
      Fate use = binding.fate().at(read);
      boolean held =
          use.kept()
              || use.has(Use.CAPTURES)
              || (use.has(Use.LENDS) && use.unseen() == null && !use.returned())
              || Syntax.ancestors(read)
                  .anyMatch(node -> Syntax.defers(node) && binding.isInRest(node));
      if (held && !(last.isExpressionStmt() && code.contains(last, read))) {
        return false;
      } else if (!held && use.has(Use.LENDS) && !use.returned()) {
        draft.risk(
            "it goes to "
                + Objects.requireNonNullElse(use.unseen(), "other code")
                + ", which is taken not to need it after the failure");
      }
    }
    return true;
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
      Draft draft, List<Statement> covered, List<String> deletion) {
    if (covered.size() != 1
        || !(covered.get(0) instanceof TryStmt attempt)
        || attempt.getCatchClauses().isEmpty()
        || attempt.getFinallyBlock().isPresent()
        || !attempt.getCatchClauses().stream()
            .allMatch(clause -> Syntax.last(clause.getBody()).isThrowStmt())) {
      return Optional.empty();
    }
    attempt
        .getCatchClauses()
        .forEach(clause -> draft.insertBefore(Syntax.last(clause.getBody()), deletion));
    return Optional.of("delete it where the failure is caught");
  }

  private static Optional<String> rethrow(
      Draft draft, Binding binding, List<Statement> covered, List<String> deletion) {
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
      draft.enclose(binding.anchor(), true, List.of("try {"), last, clause);
    }
    return Optional.of("delete it if the code fails before handing it on");
  }
}

package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.VariableDeclarationExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.InferredTypes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A statement that takes the result of one expression, so that the expression can move into a
 * {@code try}: a declaration, an assignment, a return, or the expression alone.
 *
 * @param declaration what must stand before the {@code try}
 * @param receiver what comes before the value, such as {@code return}; empty if it is dropped
 */
record ResultStatement(
    Draft draft, Statement statement, List<String> declaration, String receiver) {

  static Optional<ResultStatement> of(Draft draft, Expression value) {
    Code code = draft.code();
    Node parent = Syntax.parent(value);
    if (parent instanceof ReturnStmt exit) {
      return Optional.of(new ResultStatement(draft, exit, List.of(), "return "));
    } else if (parent instanceof AssignExpr assignment && Syntax.isName(assignment.getTarget())) {
      String receiver =
          code.text(assignment.getTarget()) + " " + assignment.getOperator().asString() + " ";
      return replaceableStatement(assignment)
          .map(statement -> new ResultStatement(draft, statement, List.of(), receiver));
    } else if (parent instanceof VariableDeclarator local
        && Syntax.parent(local) instanceof VariableDeclarationExpr all
        && all.getVariables().size() == 1) {
      return Syntax.asStatement(all)
          .flatMap(
              statement ->
                  declaration(draft, statement, local)
                      .map(
                          line ->
                              new ResultStatement(
                                  draft,
                                  statement,
                                  List.of(line),
                                  local.getNameAsString() + " = ")));
    }
    return replaceableStatement(value)
        .map(statement -> new ResultStatement(draft, statement, List.of(), ""));
  }

  /**
   * If earlier edits have reduced the block to {@code T v = value; return v;}, removes the {@code
   * return} and gives a result that returns the value directly.
   */
  static Optional<ResultStatement> returnedAtOnce(Draft draft, Expression value) {
    Code code = draft.code();
    Binding binding = Binding.of(code, value).orElse(null);
    if (binding == null || binding.rest().size() < 2) {
      return Optional.empty();
    }
    Variable variable = binding.variable();
    List<Statement> rest = binding.rest();
    Statement last = rest.get(rest.size() - 1);
    Span block = code.span(Syntax.parent(last));
    String stretch = block.text().substring(code.span(binding.statement()).end() - block.start());
    if (variable.local() == null
        || !code.contains(binding.statement(), variable.local())
        || !rest.subList(0, rest.size() - 1).stream().allMatch(draft::hasRemoved)
        || !(last instanceof ReturnStmt exit)
        || exit.getExpression().filter(result -> code.names(result, variable)).isEmpty()
        || stretch.contains("//")
        || stretch.contains("/*")) {
      return Optional.empty();
    }
    draft.removeBetween(binding.statement(), last);
    return Optional.of(new ResultStatement(draft, binding.statement(), List.of(), "return "));
  }

  /**
   * The statement that consists of the expression, unless it is the body of a lambda or of a
   * switch's arrow, where a {@code try} cannot stand.
   */
  private static Optional<Statement> replaceableStatement(Expression expression) {
    return Syntax.parent(expression) instanceof ExpressionStmt statement
            && !(Syntax.parent(statement) instanceof LambdaExpr)
            && !(Syntax.parent(statement) instanceof SwitchEntry entry
                && entry.getType() != SwitchEntry.Type.STATEMENT_GROUP)
        ? Optional.of(statement)
        : Optional.empty();
  }

  private static Optional<String> declaration(
      Draft draft, Statement statement, VariableDeclarator local) {
    Code code = draft.code();
    Span whole = code.span(statement);
    int nameEnd = code.span(local.getName()).end();
    String head = whole.text().substring(0, nameEnd - whole.start()) + ";";
    Span type = code.span(local.getType());
    // An annotation, such as Lombok's Cleanup, may need the initializer. Brackets may follow a
    // name.
    if (statement.findFirst(AnnotationExpr.class).isPresent() || type.end() > nameEnd) {
      return Optional.empty();
    } else if (!InferredTypes.isInferred(local.getType())) {
      return Optional.of(head);
    }
    String modifiers = head.substring(0, type.start() - whole.start());
    return code.variable(local)
        .map(Variable::type)
        .filter(known -> known.isPrimitive() || known.name().startsWith("java."))
        .filter(known -> known.dimensions() == 0 && known.arguments().isEmpty())
        .map(known -> known.isPrimitive() ? known.name() : draft.type(known.name()))
        .map(name -> modifiers + name + " " + local.getNameAsString() + ";");
  }

  boolean isDropped() {
    return receiver.isEmpty();
  }

  /** The statement's text with another value. */
  String withValue(String value) {
    return receiver + value + ";";
  }

  void replace(List<String> lines) {
    draft.replace(statement, Stream.concat(declaration.stream(), lines.stream()).toList());
  }
}

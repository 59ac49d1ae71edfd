package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.syntax.InferredTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Replaces "write a temp file, then move it over the target" by safe-temp's {@code Temp.replace}.
 */
final class ReplaceWithSafeTemp implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("shared-permissions");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    Binding binding =
        Syntax.call(code, finding)
            .filter(call -> code.calls(call, JdkPaths.FILE, "createTempFile"))
            .flatMap(call -> Binding.of(code, call))
            .orElse(null);
    if (!SafeTempCreationApi.isWanted(draft)
        || binding == null
        || !isDeclaration(binding)
        || binding.rest().isEmpty()) {
      return Optional.empty();
    }
    List<Statement> old =
        new ArrayList<>(binding.rest().subList(0, Math.min(2, binding.rest().size())));
    List<Statement> steps = old;
    if (old.get(0) instanceof TryStmt attempt
        && attempt.getResources().isEmpty()
        && attempt.getCatchClauses().isEmpty()
        && attempt
            .getFinallyBlock()
            .filter(block -> block.getStatements().stream().allMatch(binding::onlyDeletes))
            .isPresent()) {
      steps = attempt.getTryBlock().getStatements();
      old = List.of(attempt);
    }
    List<Statement> replaced = old;
    if (steps.size() != 2
        || !binding.reads().stream().allMatch(read -> Syntax.isWithinAny(code, read, replaced))) {
      return Optional.empty();
    }
    Expression target = target(binding, steps.get(1)).orElse(null);
    String out = draft.freshName(code.member().identifiers().contains("out") ? "stream" : "out");
    List<String> body =
        target == null || !fitsALambda(code, steps.get(0))
            ? List.of()
            : body(draft, binding, steps.get(0), out);
    if (target == null || body.isEmpty()) {
      return Optional.empty();
    }
    String opening =
        SafeTempCreationApi.type(draft, "Temp")
            + ".replace("
            + code.text(target)
            + ", "
            + out
            + " -> ";
    List<String> lines = new ArrayList<>(Deletions.block(opening + "{", body));
    lines.set(lines.size() - 1, "});");
    draft.remove(binding.statement());
    UnusedLocals.remove(draft, binding.value());
    draft.replace(
        old.get(0),
        body.size() == 1 ? List.of(opening + body.get(0).replaceFirst(";$", ");")) : lines);
    old.subList(1, old.size()).forEach(draft::remove);
    draft.risk("the file now keeps its own permissions, where it took those of the draft");
    return Optional.of("replace the file with safe-temp's Temp.replace");
  }

  private static boolean isDeclaration(Binding binding) {
    VariableDeclarator local = binding.variable().local();
    return local != null && binding.code().contains(binding.statement(), local);
  }

  /** Where {@code Files.move} puts the temp file, if it may overwrite a file there. */
  private static Optional<Expression> target(Binding binding, Statement statement) {
    Code code = binding.code();
    return statement instanceof ExpressionStmt only
            && only.getExpression() instanceof MethodCallExpr move
            && code.calls(move, JdkPaths.FILES, "move")
            && code.names(JdkPaths.innermost(code, move.getArgument(0)), binding.variable())
            && CallModels.hasOption(move, "REPLACE_EXISTING", "ATOMIC_MOVE")
            && Syntax.isName(JdkPaths.innermost(code, move.getArgument(1)))
        ? Optional.of(move.getArgument(1))
        : Optional.empty();
  }

  /**
   * Whether the statement can be a lambda's body: it does not jump, uses no reassigned local, and
   * its checked exceptions still compile.
   */
  private static boolean fitsALambda(Code code, Statement statement) {
    Set<String> changed =
        code.all(Expression.class).stream()
            .flatMap(
                value ->
                    value instanceof AssignExpr set
                        ? Stream.of(set.getTarget())
                        : value instanceof UnaryExpr step
                                && step.getOperator().asString().length() == 2
                            ? Stream.of(step.getExpression())
                            : Stream.empty())
            .filter(
                target ->
                    code.variable(target)
                        .filter(
                            variable ->
                                variable.field() == null
                                    && variable.declaredAt() < code.span(statement).start())
                        .isPresent())
            .map(code::text)
            .collect(Collectors.toSet());
    boolean onlyIo =
        code.member() instanceof ProjectMethod method
            && method.signature().thrown().stream()
                .allMatch(type -> type.name().equals(JdkPaths.IO_EXCEPTION))
            && Syntax.caughtAround(code, statement)
                .allMatch(type -> type.name().equals(JdkPaths.IO_EXCEPTION));
    return !Syntax.jumps(statement)
        && statement.findAll(NameExpr.class).stream()
            .map(NameExpr::getNameAsString)
            .noneMatch(changed::contains)
        && (onlyIo || code.mayThrow(statement, "java.lang.Exception"));
  }

  /**
   * The statement that fills the temp file, made to write to a stream; empty if it has another
   * shape.
   */
  private static List<String> body(Draft draft, Binding binding, Statement filling, String out) {
    Code code = binding.code();
    List<Expression> reads =
        binding.reads().stream().filter(read -> code.contains(filling, read)).toList();
    Node user = reads.size() == 1 ? Syntax.parent(JdkPaths.outermost(code, reads.get(0))) : filling;
    if (!CallModels.isCall(user)) {
      return List.of();
    }
    List<Expression> arguments = CallModels.arguments(user);
    if (code.calls(user, JdkPaths.FILES, "write")
        && arguments.size() == 2
        && code.typeOf(arguments.get(1)).dimensions() == 1
        && filling.isExpressionStmt()
        && Syntax.asStatement(user).isPresent()) {
      return List.of(out + ".write(" + code.text(arguments.get(1)) + ");");
    }
    Expression opening = (Expression) user;
    String type = code.typeOf(opening).name();
    String stream =
        arguments.size() != 1
            ? null
            : switch (type) {
              case "java.io.OutputStream", "java.io.FileOutputStream" -> out;
              case "java.io.BufferedWriter" ->
                  "new %s(new %s(%s, %s.UTF_8.newEncoder()))"
                      .formatted(
                          draft.type(type),
                          draft.type("java.io.OutputStreamWriter"),
                          out,
                          draft.type("java.nio.charset.StandardCharsets"));
              default -> null;
            };
    boolean needsAFile =
        Syntax.parent(opening) instanceof VariableDeclarator resource
            && (InferredTypes.isInferred(resource.getType())
                || code.variable(resource)
                    .filter(variable -> variable.type().name().equals("java.io.FileOutputStream"))
                    .isPresent());
    if (stream == null
        || needsAFile
        || !Syntax.isResource(opening)
        || code.row(opening).isEmpty()
        || !(filling instanceof TryStmt attempt)
        || !attempt.getCatchClauses().isEmpty()
        || draft.lines(opening).size() > 1) {
      return List.of();
    }
    return draft.lines(filling).stream()
        .map(line -> line.replace(code.text(opening), stream))
        .toList();
  }
}

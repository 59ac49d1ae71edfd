package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.nodeTypes.NodeWithCondition;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.EmptyStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.SwitchEntry;
import com.github.javaparser.ast.stmt.ThrowStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Small questions about syntax trees. */
final class Syntax {
  private Syntax() {}

  /** The root's parent is an empty statement, which is of no kind that a rewrite looks for. */
  static Node parent(Node node) {
    return node.getParentNode().orElseGet(EmptyStmt::new);
  }

  static Stream<Node> ancestors(Node node) {
    return node.stream(Node.TreeTraversal.PARENTS);
  }

  /** The nearest statement around a node. */
  static Optional<Statement> enclosingStatement(Node node) {
    return ancestors(node)
        .filter(Statement.class::isInstance)
        .map(Statement.class::cast)
        .findFirst();
  }

  /** The statement of a block that consists of this expression. */
  static Optional<Statement> asStatement(Node expression) {
    return parent(expression) instanceof ExpressionStmt statement
            && parent(statement) instanceof BlockStmt
        ? Optional.of(statement)
        : Optional.empty();
  }

  /** What a method is called on. */
  static Expression receiver(Expression call) {
    return call.asMethodCallExpr().getScope().orElseThrow();
  }

  static Expression withoutParentheses(Expression expression) {
    return expression instanceof EnclosedExpr enclosed
        ? withoutParentheses(enclosed.getInner())
        : expression;
  }

  /** The expression's text, in parentheses if a dot after it would bind to a part. */
  static String receiverText(Code code, Expression value) {
    boolean loose =
        value.isConditionalExpr()
            || value.isBinaryExpr()
            || value.isCastExpr()
            || value.isAssignExpr()
            || value.isSwitchExpr();
    return loose ? "(" + code.text(value) + ")" : code.text(value);
  }

  /**
   * Whether it is a variable, {@code this} or a chain of fields, so that evaluating it has no side
   * effects.
   */
  static boolean isName(Expression value) {
    return value.isNameExpr()
        || value.isThisExpr()
        || (value instanceof FieldAccessExpr access && isName(access.getScope()));
  }

  /** Whether it is a lambda or a class, whose code runs at some other time. */
  static boolean defersExecution(Node node) {
    return node instanceof LambdaExpr || node instanceof BodyDeclaration;
  }

  static boolean isDeferred(Node node) {
    return ancestors(node).anyMatch(Syntax::defersExecution);
  }

  static boolean isExit(Statement statement) {
    Statement last = last(statement);
    return last.isReturnStmt() || last.isThrowStmt();
  }

  static Statement last(Statement statement) {
    return statement instanceof BlockStmt block
        ? block.getStatements().getLast().map(Syntax::last).orElse(block)
        : statement;
  }

  /** The statements that follow one in its block. */
  static List<Statement> after(Code code, Statement statement) {
    return parent(statement) instanceof BlockStmt block
        ? block.getStatements().stream().filter(other -> code.precedes(statement, other)).toList()
        : List.of();
  }

  /**
   * A node's text with one part replaced. A line break directly before that part is dropped, unless
   * a comment needs it.
   */
  static String textWith(Code code, Node whole, Node part, String text) {
    String source = code.text(whole);
    int offset = code.span(whole).start();
    String before = source.substring(0, code.span(part).start() - offset);
    return (before.contains("//") ? before : before.replaceFirst("\\s+\\z", " "))
        + text
        + source.substring(code.span(part).end() - offset);
  }

  /** The call that a finding points at. */
  static Optional<MethodCallExpr> call(Code code, Finding finding) {
    Span place = finding.primary().span();
    return code.around(place, Expression.class)
        .filter(Expression::isMethodCallExpr)
        .map(Expression::asMethodCallExpr);
  }

  /** The last call in this member, among a finding's steps, that makes a temp entry. */
  static Optional<MethodCallExpr> creation(Code code, Finding finding) {
    return steps(code, finding)
        .filter(
            step ->
                code.calls(step, JdkPaths.FILE, "createTempFile")
                    || code.calls(step, JdkPaths.FILES, "createTempFile", "createTempDirectory"))
        .map(Expression::asMethodCallExpr)
        .reduce((earlier, later) -> later);
  }

  /** The steps of a finding that are expressions of this member. */
  static Stream<Expression> steps(Code code, Finding finding) {
    return finding.trace().stream()
        .flatMap(step -> code.around(step.span(), Expression.class).stream());
  }

  /** Whether it initializes a resource of a {@code try}, or is wrapped by what does. */
  static boolean isResource(Expression value) {
    Node parent = parent(value);
    return parent instanceof ObjectCreationExpr wrapper
        ? isResource(wrapper)
        : parent instanceof VariableDeclarator && parent(parent(parent)) instanceof TryStmt;
  }

  /** Whether control can leave it by a jump or a {@code throw} of its own. */
  static boolean jumps(Node node) {
    return node.stream()
        .anyMatch(
            part ->
                part instanceof ReturnStmt
                    || part instanceof ThrowStmt
                    || part instanceof BreakStmt
                    || part instanceof ContinueStmt);
  }

  /** Whether the later code mentions a name that one of the earlier statements declares for it. */
  static boolean declaresFor(Code code, List<Statement> earlier, List<? extends Node> later) {
    Set<String> needed = new HashSet<>();
    later.forEach(one -> needed.addAll(Words.identifiers(code.span(one))));
    return earlier.stream()
        .flatMap(
            one ->
                one.stream()
                    .filter(
                        node ->
                            node instanceof TypePatternExpr
                                || (node instanceof VariableDeclarator && one.isExpressionStmt())
                                || node instanceof TypeDeclaration))
        .anyMatch(node -> needed.contains(((NodeWithSimpleName<?>) node).getNameAsString()));
  }

  /**
   * The shortest prefix of the statements, of at least that length, that declares nothing which the
   * remaining ones use.
   */
  static List<Statement> selfContainedPrefix(Code code, List<Statement> statements, int length) {
    int end = length;
    while (declaresFor(
        code, statements.subList(0, end), statements.subList(end, statements.size()))) {
      end++;
    }
    return statements.subList(0, end);
  }

  static boolean isWithinAny(Code code, Node node, List<? extends Node> others) {
    return others.stream().anyMatch(other -> code.contains(other, node));
  }

  /** The statements that come before one in its block. */
  static List<Statement> before(Code code, Statement statement) {
    return parent(statement) instanceof BlockStmt block
        ? block.getStatements().stream().filter(other -> code.precedes(other, statement)).toList()
        : List.of();
  }

  /**
   * The parts around a node that may be skipped, innermost first: branches, loop bodies, {@code
   * catch} clauses, right operands of {@code &&} and {@code ||}, and functions.
   */
  static Stream<Node> conditionalAncestors(Code code, Node node) {
    return Stream.concat(Stream.of(node), ancestors(node)).filter(part -> isOptional(code, part));
  }

  private static boolean isOptional(Code code, Node part) {
    Node whole = parent(part);
    if (whole instanceof NodeWithCondition<?> choice && !(whole instanceof NodeWithBody)) {
      return code.precedes(choice.getCondition(), part);
    } else if (whole instanceof BinaryExpr both) {
      return isShortCircuit(both) && code.precedes(both.getLeft(), part);
    }
    return part instanceof CatchClause
        || part instanceof SwitchEntry
        || defersExecution(part)
        || (whole instanceof NodeWithBody && part instanceof Statement);
  }

  static boolean isShortCircuit(BinaryExpr both) {
    return both.getOperator() == BinaryExpr.Operator.AND
        || both.getOperator() == BinaryExpr.Operator.OR;
  }

  static boolean isNullTest(Node node) {
    return node instanceof BinaryExpr test
        && (test.getLeft().isNullLiteralExpr() || test.getRight().isNullLiteralExpr());
  }

  /** The exception types that the {@code try} statements around a node catch. */
  static Stream<Type> caughtAround(Code code, Node node) {
    return ancestors(node)
        .flatMap(
            around -> around instanceof TryStmt attempt ? code.caught(attempt) : Stream.empty());
  }

  static boolean isInFinally(Code code, Node node) {
    return ancestors(node)
        .anyMatch(
            around ->
                around instanceof TryStmt attempt
                    && attempt.getFinallyBlock().filter(it -> code.contains(it, node)).isPresent());
  }
}

package io.github.tempaudit.core.fix;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.UnionType;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Scope;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.Parsed;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The syntax tree of one member, with the span of each node and what each name resolves to. */
public final class Code {

  private final Codebase codebase;
  private final Member member;
  private final Parsed<?> parsed;
  private final Node root;
  private final NameResolver resolver;
  private final Map<Class<?>, List<? extends Node>> byKind = new HashMap<>();
  private final Map<String, List<Expression>> byName = new HashMap<>();
  private final Map<Variable.Identity, List<Expression>> reads = new HashMap<>();
  private final Map<Class<?>, Map<Node, Object>> derived = new HashMap<>();

  Code(Codebase codebase, Member member, Parsed<?> parsed, Node root) {
    this.codebase = codebase;
    this.member = member;
    this.parsed = parsed;
    this.root = root;
    this.resolver = new NameResolver(member, parsed, root);
  }

  public Codebase codebase() {
    return codebase;
  }

  public Member member() {
    return member;
  }

  /** The body or the initializer. */
  public Node root() {
    return root;
  }

  public Span span(Node node) {
    return parsed.span(node);
  }

  public String text(Node node) {
    return span(node).text();
  }

  public boolean contains(Node outer, Node inner) {
    return span(outer).contains(span(inner));
  }

  public boolean precedes(Node first, Node second) {
    return span(first).end() <= span(second).start();
  }

  /** The nodes of a kind, in the order of the text. */
  @SuppressWarnings("unchecked") // Each list is kept under the kind of its nodes.
  public <N extends Node> List<N> all(Class<N> kind) {
    return (List<N>)
        byKind.computeIfAbsent(
            kind,
            key -> root.findAll(kind).stream().sorted(Comparator.comparing(this::span)).toList());
  }

  /**
   * Caches a value that is derived from a node, so that rewrites share it. The key is the node and
   * the value's class.
   */
  public <T> T cached(Node node, Class<T> kind, Supplier<T> compute) {
    Map<Node, Object> known = derived.computeIfAbsent(kind, key -> new IdentityHashMap<>());
    // Not computeIfAbsent: one computation may ask for another.
    if (!known.containsKey(node)) {
      known.put(node, compute.get());
    }
    return kind.cast(known.get(node));
  }

  /** The smallest node of a kind that holds a place. */
  public <N extends Node> Optional<N> around(Span place, Class<N> kind) {
    return all(kind).stream()
        .filter(node -> span(node).contains(place))
        .min(Comparator.comparingInt(node -> span(node).end() - span(node).start()));
  }

  public Type typeOf(Expression expression) {
    return resolver.typeOf(expression);
  }

  public boolean isA(Expression expression, String type) {
    return resolver.isA(typeOf(expression), type);
  }

  /** What a method call or a {@code new} resolves to. */
  public Target target(Expression call) {
    return resolver.target(call);
  }

  /** The API model that applies to a method call or a {@code new}. */
  public Optional<Row> row(Expression call) {
    Target target = target(call);
    return Optional.ofNullable(
        codebase
            .models()
            .method(
                scope().hierarchy(), target.owner(), target.name(), resolver.argumentTypes(call)));
  }

  /** Whether it is a call of one of these methods of that type. */
  public boolean calls(Node node, String type, String... methods) {
    return node instanceof MethodCallExpr call
        && List.of(methods).contains(call.getNameAsString())
        && target(call).owner().name().equals(type);
  }

  /** The variable that an expression names, or that a declarator declares. */
  public Optional<Variable> variable(Node node) {
    return Optional.ofNullable(resolver.variable(node));
  }

  public boolean names(Node node, Variable variable) {
    return variable(node).filter(variable::isSame).isPresent();
  }

  /** Every mention of a variable in this member, in order, those that assign it included. */
  public List<Expression> mentions(Variable variable) {
    return named(variable.name()).stream().filter(node -> names(node, variable)).toList();
  }

  private List<Expression> named(String name) {
    return byName.computeIfAbsent(
        name,
        key ->
            all(Expression.class).stream()
                .filter(node -> name.equals(NameResolver.nameOf(node)))
                .toList());
  }

  /** The mentions that read a variable. */
  public List<Expression> reads(Variable variable) {
    return reads.computeIfAbsent(
        variable.identity(),
        key -> mentions(variable).stream().filter(node -> assignmentTo(node).isEmpty()).toList());
  }

  /**
   * The values that this member assigns to a variable, its initializer included. For a compound
   * assignment such as {@code +=}, the value is the whole assignment.
   */
  public List<Expression> values(Variable variable) {
    return Stream.concat(
            Stream.ofNullable(variable.local()).flatMap(local -> local.getInitializer().stream()),
            mentions(variable).stream()
                .flatMap(node -> assignmentTo(node).stream())
                .map(set -> set.getOperator() == AssignExpr.Operator.ASSIGN ? set.getValue() : set))
        .toList();
  }

  private Optional<AssignExpr> assignmentTo(Expression mention) {
    return mention.getParentNode().orElse(null) instanceof AssignExpr assignment
            && contains(assignment.getTarget(), mention)
        ? Optional.of(assignment)
        : Optional.empty();
  }

  /** Whether code at this node may throw a checked exception and still compile. */
  public boolean mayThrow(Node node, String exception) {
    Type thrown = Type.named(exception);
    for (Node at = node.getParentNode().orElse(null);
        at != null;
        at = at.getParentNode().orElse(null)) {
      if (at instanceof TryStmt attempt
          && span(node).end() <= span(attempt.getTryBlock()).end()
          && caught(attempt).anyMatch(type -> resolver.isA(thrown, type.name()))) {
        return true;
      } else if (at instanceof MethodDeclaration method) {
        return method.getThrownExceptions().stream()
            .anyMatch(type -> resolver.isA(thrown, resolver.type(type).name()));
      } else if (at instanceof LambdaExpr || at instanceof BodyDeclaration) {
        return false;
      }
    }
    return member instanceof ProjectMethod method
        && method.signature().thrown().stream().anyMatch(type -> resolver.isA(thrown, type.name()));
  }

  /** The exceptions that a statement's clauses catch. */
  public Stream<Type> caught(TryStmt attempt) {
    return attempt.getCatchClauses().stream()
        .map(clause -> clause.getParameter().getType())
        .flatMap(
            type ->
                type instanceof UnionType union ? union.getElements().stream() : Stream.of(type))
        .map(resolver::type);
  }

  Scope scope() {
    return resolver.scope();
  }
}

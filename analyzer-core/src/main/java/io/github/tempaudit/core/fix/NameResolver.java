package io.github.tempaudit.core.fix;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.CallableDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.ArrayAccessExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.LambdaExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.ThisExpr;
import com.github.javaparser.ast.expr.TypeExpr;
import com.github.javaparser.ast.expr.TypePatternExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithArguments;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithType;
import com.github.javaparser.ast.nodeTypes.SwitchNode;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.CatchClause;
import com.github.javaparser.ast.stmt.ForEachStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import io.github.tempaudit.core.names.FieldTarget;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Scope;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.syntax.InferredTypes;
import io.github.tempaudit.core.syntax.MethodOutline;
import io.github.tempaudit.core.syntax.Parsed;
import io.github.tempaudit.core.syntax.TypeName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Resolves the names in one member's syntax tree by their declared types. */
final class NameResolver {
  private final Member member;
  private final Parsed<?> parsed;
  private final Scope scope;
  private final Map<String, List<Node>> declarations = new HashMap<>();
  private final IdentityHashMap<Expression, Target> targets = new IdentityHashMap<>();

  NameResolver(Member member, Parsed<?> parsed, Node root) {
    this.member = member;
    this.parsed = parsed;
    this.scope = member instanceof ProjectMethod method ? method.scope() : member.owner().scope();
    root.walk(
        node -> {
          if (node instanceof VariableDeclarator
              || node instanceof Parameter
              || node instanceof TypePatternExpr) {
            String name = ((NodeWithSimpleName<?>) node).getNameAsString();
            declarations.computeIfAbsent(name, key -> new ArrayList<>()).add(node);
          }
        });
  }

  Scope scope() {
    return scope;
  }

  boolean isA(Type type, String supertype) {
    return type.dimensions() == 0
        && (type.name().equals(supertype) || scope.hierarchy().isSubtype(type, supertype));
  }

  /**
   * The simple name that a node refers to, or null. A type counts too, since JavaParser parses the
   * {@code file} in {@code file::delete} as one.
   */
  static @Nullable String nameOf(Node node) {
    if (node instanceof TypeExpr written
        && written.getType() instanceof ClassOrInterfaceType type) {
      return type.getScope().isEmpty() ? type.getNameAsString() : null;
    }
    return node instanceof NameExpr || node instanceof FieldAccessExpr
        ? ((NodeWithSimpleName<?>) node).getNameAsString()
        : null;
  }

  @Nullable Variable variable(Node node) {
    String name = nameOf(node);
    if (node instanceof VariableDeclarator) {
      return declared(node);
    } else if (name == null) {
      return null;
    } else if (node instanceof FieldAccessExpr access) {
      return field(name, scope.hierarchy().field(typeOf(access.getScope()), name));
    }
    Optional<Node> local =
        declarations.getOrDefault(name, List.of()).stream()
            .filter(declaration -> isInScope(declaration, node))
            .max(Comparator.comparing(parsed::span));
    if (local.isPresent()) {
      return declared(local.get());
    }
    if (member instanceof ProjectMethod method) {
      for (MethodOutline.Formal formal : method.parameters()) {
        if (formal.name().equals(name)) {
          return new Variable(name, scope.type(formal.type()), formal.span().start(), null, null);
        }
      }
    }
    return field(name, scope.field(name));
  }

  private static @Nullable Variable field(String name, @Nullable FieldTarget target) {
    return target == null || (target.field() == null && target.type().isUnknown())
        ? null
        : new Variable(name, target.type(), -1, null, target.field());
  }

  private boolean isInScope(Node declaration, Node use) {
    Node scopeNode = declaration.getParentNode().orElse(declaration);
    boolean isField = scopeNode instanceof FieldDeclaration;
    while (!opensScope(scopeNode) && scopeNode.getParentNode().isPresent()) {
      scopeNode = scopeNode.getParentNode().get();
    }
    return parsed.span(scopeNode).contains(parsed.span(use))
        && (isField || parsed.span(declaration).start() <= parsed.span(use).start());
  }

  private static boolean opensScope(Node node) {
    return node instanceof BlockStmt
        || node instanceof SwitchNode
        || node instanceof ForStmt
        || node instanceof ForEachStmt
        || node instanceof TryStmt
        || node instanceof CatchClause
        || node instanceof LambdaExpr
        || node instanceof CallableDeclaration
        || node instanceof TypeDeclaration
        || (node instanceof ObjectCreationExpr made && made.getAnonymousClassBody().isPresent());
  }

  private Variable declared(Node declaration) {
    Type type = type(((NodeWithType<?, ?>) declaration).getType());
    VariableDeclarator local = null;
    if (declaration instanceof VariableDeclarator declarator) {
      local =
          declarator.getParentNode().orElse(null) instanceof FieldDeclaration ? null : declarator;
      if (InferredTypes.isInferred(declarator.getType())) {
        type = declarator.getInitializer().map(this::typeOf).orElse(Type.UNKNOWN);
      }
    }
    String name = ((NodeWithSimpleName<?>) declaration).getNameAsString();
    return new Variable(name, type, parsed.span(declaration).start(), local, null);
  }

  Type type(com.github.javaparser.ast.type.Type written) {
    var element = written.getElementType();
    if (element instanceof ClassOrInterfaceType named) {
      return scope.type(new TypeName(named.getNameWithScope(), List.of(), written.getArrayLevel()));
    }
    return written.isPrimitiveType() ? Type.named(written.asString()) : Type.UNKNOWN;
  }

  /** The type of a value, or the type that a name stands for. */
  Type typeOf(Expression expression) {
    if (expression instanceof EnclosedExpr enclosed) {
      return typeOf(enclosed.getInner());
    } else if (expression.isStringLiteralExpr() || expression.isTextBlockLiteralExpr()) {
      return Type.STRING;
    } else if (expression.isIntegerLiteralExpr() || expression.isLongLiteralExpr()) {
      return Type.named(expression.isLongLiteralExpr() ? "long" : "int");
    } else if (expression instanceof CastExpr cast) {
      return type(cast.getType());
    } else if (expression.isClassExpr()) {
      return Type.named("java.lang.Class");
    } else if (expression instanceof ThisExpr) {
      return member.owner().type();
    } else if (expression instanceof ArrayAccessExpr access) {
      return typeOf(access.getName()).element();
    } else if (expression instanceof ConditionalExpr choice) {
      Type first = typeOf(choice.getThenExpr());
      return first.isUnknown() ? typeOf(choice.getElseExpr()) : first;
    } else if (expression instanceof BinaryExpr sum
        && sum.getOperator() == BinaryExpr.Operator.PLUS) {
      return typeOf(sum.getRight()).equals(Type.STRING) ? Type.STRING : typeOf(sum.getLeft());
    } else if (expression.isMethodCallExpr() || expression.isObjectCreationExpr()) {
      return scope.hierarchy().resultOf(target(expression));
    }
    Variable variable = variable(expression);
    if (variable != null) {
      return variable.type();
    }
    String name = dotted(expression);
    return name == null ? Type.UNKNOWN : scope.type(TypeName.of(name));
  }

  private static @Nullable String dotted(Expression expression) {
    if (expression instanceof FieldAccessExpr access) {
      String head = dotted(access.getScope());
      return head == null ? null : head + "." + access.getNameAsString();
    }
    return nameOf(expression);
  }

  Target target(Expression call) {
    Target target = targets.get(call);
    if (target == null) {
      target = resolve(call);
      targets.put(call, target);
    }
    return target;
  }

  List<Supplier<Type>> argumentTypes(Expression expression) {
    List<Supplier<Type>> arguments = new ArrayList<>();
    for (Expression argument : ((NodeWithArguments<?>) expression).getArguments()) {
      arguments.add(() -> typeOf(argument));
    }
    return arguments;
  }

  private Target resolve(Expression expression) {
    List<Supplier<Type>> arguments = argumentTypes(expression);
    if (expression instanceof ObjectCreationExpr made) {
      return scope.hierarchy().method(type(made.getType()), Target.CONSTRUCTOR, arguments);
    }
    MethodCallExpr call = expression.asMethodCallExpr();
    String name = call.getNameAsString();
    return call.getScope()
        .map(receiver -> scope.hierarchy().method(typeOf(receiver), name, arguments))
        .orElseGet(() -> scope.method(name, arguments));
  }
}

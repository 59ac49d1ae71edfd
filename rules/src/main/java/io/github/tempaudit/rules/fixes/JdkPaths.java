package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.EnclosedExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithArguments;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.names.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The JDK's types for paths, and the conversions between them. */
final class JdkPaths {
  static final String FILE = "java.io.File";
  static final String FILES = "java.nio.file.Files";
  static final String PATH = "java.nio.file.Path";
  static final String PATHS = "java.nio.file.Paths";
  static final String STRING = "java.lang.String";
  static final String IO_EXCEPTION = "java.io.IOException";

  /** Methods without arguments that give the same path in another form. */
  private static final Set<String> CONVERSIONS =
      Set.of(
          "toFile",
          "toPath",
          "toString",
          "getPath",
          "getAbsolutePath",
          "getAbsoluteFile",
          "toAbsolutePath",
          "getCanonicalPath",
          "getCanonicalFile",
          "toRealPath");

  private JdkPaths() {}

  /** What an expression converts, if that is all it does. */
  static Optional<Expression> converted(Code code, Node node) {
    if (node instanceof EnclosedExpr enclosed) {
      return Optional.of(enclosed.getInner());
    } else if (node instanceof MethodCallExpr call && call.getArguments().isEmpty()) {
      return call.getScope()
          .filter(
              receiver -> CONVERSIONS.contains(call.getNameAsString()) && isPath(code, receiver));
    }
    return components(code, node).filter(parts -> parts.size() == 1).map(parts -> parts.get(0));
  }

  /** The arguments of {@code new File}, {@code Paths.get} or {@code Path.of}. */
  static Optional<List<Expression>> components(Code code, Node node) {
    boolean joins =
        (node instanceof ObjectCreationExpr made && code.typeOf(made).name().equals(FILE))
            || code.calls(node, PATHS, "get")
            || code.calls(node, PATH, "of");
    return joins ? Optional.of(((NodeWithArguments<?>) node).getArguments()) : Optional.empty();
  }

  /** The expression with the conversions around it. */
  static Expression outermost(Code code, Expression value) {
    Node parent = Syntax.parent(value);
    return converted(code, parent).isPresent() ? outermost(code, (Expression) parent) : value;
  }

  static Expression innermost(Code code, Expression value) {
    return converted(code, value).map(inner -> innermost(code, inner)).orElse(value);
  }

  /** Whether the call that takes this path fails if a file is already there. */
  static boolean needsItAbsent(Code code, Expression read) {
    Expression path = outermost(code, read);
    if (!(Syntax.parent(path) instanceof MethodCallExpr call)) {
      return false;
    }
    boolean isTarget =
        code.calls(call, FILES, "copy", "move") && code.contains(call.getArgument(1), path);
    return CallModels.hasOption(call, "CREATE_NEW")
        || (isTarget && !CallModels.hasOption(call, "REPLACE_EXISTING"));
  }

  static boolean isPath(Code code, Expression value) {
    return code.isA(value, FILE) || code.isA(value, PATH);
  }

  static String asPath(Draft draft, Expression value) {
    Code code = draft.code();
    List<Expression> parts =
        value.isObjectCreationExpr() ? components(code, value).orElse(List.of()) : List.of();
    if (parts.size() == 1 && code.isA(parts.get(0), STRING)) {
      return asPath(draft, code.text(parts.get(0)), Type.STRING);
    }
    return code.calls(value, PATH, "toFile")
        ? code.text(Syntax.receiver(value))
        : asPath(draft, Syntax.receiverText(code, value), code.typeOf(value));
  }

  static String asPath(Draft draft, String value, Type type) {
    return switch (type.name()) {
      case PATH -> value;
      case STRING -> draft.type(PATHS) + ".get(" + value + ")";
      default -> value + ".toPath()";
    };
  }

  static String asFile(Draft draft, String value, Type type) {
    return switch (type.name()) {
      case PATH -> value + ".toFile()";
      case STRING -> "new " + draft.type(FILE) + "(" + value + ")";
      default -> value;
    };
  }

  /** Whether a method's name says that it returns a stream. For use where its type is unknown. */
  static boolean isStreamGetter(Expression value) {
    return value instanceof MethodCallExpr getter
        && getter.getNameAsString().matches(".*(Stream|Writer|Reader)");
  }
}

package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithArguments;
import com.github.javaparser.ast.nodeTypes.NodeWithSimpleName;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Looks up what the API models say a call does, and to which of its operands. */
final class CallModels {
  private CallModels() {}

  static boolean isCall(Node node) {
    return node instanceof MethodCallExpr || node instanceof ObjectCreationExpr;
  }

  static List<Expression> arguments(Node call) {
    return ((NodeWithArguments<?>) call).getArguments();
  }

  /** The calls and {@code new} expressions of a member, in order. */
  static List<Expression> in(Code code) {
    return code.all(Expression.class).stream().filter(CallModels::isCall).toList();
  }

  static List<Effect> effects(Code code, Node node) {
    return isCall(node)
        ? code.row((Expression) node).map(Row::effects).orElse(List.of())
        : List.of();
  }

  static boolean has(Code code, Node node, EffectKind kind) {
    return effects(code, node).stream().anyMatch(effect -> effect.kind() == kind);
  }

  /** The receiver or the arguments that an operand stands for. */
  static List<Expression> operand(Expression call, Ref operand) {
    List<Expression> arguments = arguments(call);
    if (operand instanceof Ref.Argument argument && argument.index() < arguments.size()) {
      return arguments.subList(
          argument.index(), argument.andRest() ? arguments.size() : argument.index() + 1);
    }
    return operand instanceof Ref.Receiver && call instanceof MethodCallExpr method
        ? method.getScope().stream().toList()
        : List.of();
  }

  /** Whether the call's model has a matching effect on the path. */
  static boolean does(Code code, Expression call, Expression path, Predicate<Effect> wanted) {
    return effects(code, call).stream()
        .filter(wanted)
        .flatMap(effect -> operand(call, effect.operand(0)).stream())
        .anyMatch(operand -> code.contains(operand, path));
  }

  /** The path that a call such as {@code directory.resolve(name)} joins its argument to. */
  static Optional<Expression> resolvedAgainst(Code code, Expression call) {
    return call.toMethodCallExpr()
        .flatMap(MethodCallExpr::getScope)
        .filter(path -> does(code, call, path, effect -> effect.kind() == EffectKind.JOIN))
        .filter(path -> JdkPaths.isPath(code, path));
  }

  /** Whether an argument names one of these options, such as {@code REPLACE_EXISTING}. */
  static boolean hasOption(Expression call, String... options) {
    return arguments(call).stream()
        .map(
            argument ->
                argument instanceof NodeWithSimpleName<?> name ? name.getNameAsString() : "")
        .anyMatch(List.of(options)::contains);
  }

  /** Whether a call that opens a file for writing keeps what is in it. */
  static boolean appends(Expression call) {
    return hasOption(call, "APPEND")
        || (call.isObjectCreationExpr()
            && arguments(call).stream()
                .anyMatch(
                    argument -> argument instanceof BooleanLiteralExpr flag && flag.getValue()));
  }

  /** The scanned methods that a call may run; empty if the call has a model. */
  static List<ProjectMethod> bodies(Code code, Expression call) {
    ProjectMethod method = code.target(call).method();
    if (method == null || code.row(call).isPresent()) {
      return List.of();
    }
    List<ProjectMethod> others =
        method.isOverridable() ? method.scope().hierarchy().overriders(method) : List.of();
    return Stream.concat(Stream.of(method), others.stream())
        .filter(one -> one.code() != null)
        .toList();
  }

  /** Whether neither a model nor the scanned source tells what the call does. */
  static boolean isUnseen(Code code, Expression call) {
    return code.row(call).isEmpty() && bodies(code, call).isEmpty();
  }

  /** Whether all calls in the code only convert paths or take them apart, without the disk. */
  static boolean cannotFail(Code code, Node node) {
    return node.findAll(Expression.class, CallModels::isCall).stream()
        .allMatch(
            call ->
                code.row(call).isPresent()
                    && effects(code, call).stream()
                        .map(Effect::kind)
                        .allMatch(
                            Set.of(EffectKind.SAME, EffectKind.PARENT, EffectKind.NAME)::contains));
  }

  /** Whether a model says that the call changes no file and stores nothing, as a log call does. */
  static boolean onlyReports(Code code, Expression call) {
    return code.row(call).isPresent()
        && effects(code, call).stream()
            .allMatch(effect -> effect.kind().group() == EffectKind.Group.VALUE);
  }

  /** Whether the models list the type, or one of its supertypes, under that term. */
  static boolean isListed(Code code, Type type, Term term) {
    return code.codebase().models().terms(term).stream().anyMatch(name -> isA(code, type, name));
  }

  static boolean isA(Code code, Type type, String supertype) {
    return type.dimensions() == 0
        && code.member().owner().scope().hierarchy().isSubtype(type, supertype);
  }
}

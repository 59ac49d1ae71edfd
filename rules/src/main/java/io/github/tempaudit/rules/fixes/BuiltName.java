package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import io.github.tempaudit.core.fix.CachedQuery;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Codebase;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.ProjectType;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Tells whether other code could rebuild a file name that the program builds itself, and so find
 * the file.
 */
final class BuiltName {
  private static final CachedQuery<ProjectType, Map<String, Long>> SPELLINGS =
      new CachedQuery<>(BuiltName::spellings);

  private static final int WIDE_RANGE = 1000;

  private BuiltName() {}

  /**
   * Whether the name has a random or clock-based part that is used nowhere else, so that no other
   * code can rebuild it.
   */
  static boolean isUnique(Code code, Expression name) {
    return name.findAll(Expression.class).stream()
        .anyMatch(
            part ->
                isGenerated(code, part)
                    || code.variable(part)
                        .filter(
                            variable ->
                                variable.local() != null && code.reads(variable).size() == 1)
                        .flatMap(variable -> new LocatedExpression(code, part).definition())
                        .filter(
                            source ->
                                !code.contains(source.expression(), part)
                                    && isUnique(code, source.expression()))
                        .isPresent());
  }

  private static boolean isGenerated(Code code, Expression part) {
    return CallModels.has(code, part, EffectKind.RANDOM)
        || (part instanceof MethodCallExpr call
            && CallModels.has(code, call, EffectKind.GUESSABLE)
            && hasWideRange(code.codebase().models(), call));
  }

  /** A small range may pick from a pool of names that other code knows. */
  private static boolean hasWideRange(Models models, MethodCallExpr call) {
    String name = call.getNameAsString();
    return models.lists(Term.WIDE_DRAW, name)
        || (models.lists(Term.BOUNDED_DRAW, name)
            && call.getArguments().stream()
                .allMatch(
                    bound ->
                        bound.toString().endsWith("MAX_VALUE")
                            || (bound instanceof IntegerLiteralExpr literal
                                && literal.asNumber().longValue() >= WIDE_RANGE)));
  }

  /**
   * Whether the class builds the same path in another place, which would go on using the old name.
   */
  static boolean isRepeated(Code code, Expression path) {
    return SPELLINGS
            .get(code.member().owner().outermost(), code.codebase())
            .getOrDefault(withoutSeparators(code, path), 0L)
        > 1;
  }

  /** How often the class builds each text. */
  private static Map<String, Long> spellings(Codebase codebase, ProjectType type) {
    return type.allMembers()
        .flatMap(member -> codebase.of(member).stream())
        .flatMap(
            code ->
                code.all(Expression.class).stream()
                    .filter(value -> buildsAText(code, value))
                    .map(value -> withoutSeparators(code, value)))
        .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
  }

  private static boolean buildsAText(Code code, Expression value) {
    return (value.isBinaryExpr()
            || value.isStringLiteralExpr()
            || CallModels.resolvedAgainst(code, value).isPresent()
            || JdkPaths.components(code, value).filter(parts -> parts.size() > 1).isPresent())
        && !(Syntax.parent(value) instanceof BinaryExpr sum
            && SymbolicText.of(code, sum.getRight()).equals("/"));
  }

  private static String withoutSeparators(Code code, Expression path) {
    return SymbolicText.of(code, path).replaceAll("[/\\\\]", "");
  }
}

package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.Expression;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.model.EffectKind;

/** Whether other code can build a made-up name again. */
final class MadeUpName {
  private MadeUpName() {}

  /** Whether a part of the name is drawn here and used nowhere else, so nobody can look for it. */
  static boolean isUnique(Code code, Expression name) {
    return name.findAll(Expression.class).stream()
        .anyMatch(
            part ->
                draws(code, part)
                    || code.variable(part)
                        .filter(
                            variable ->
                                variable.local() != null && code.reads(variable).size() == 1)
                        .flatMap(variable -> new Source(code, part).definition())
                        .filter(
                            source ->
                                !code.contains(source.expression(), part)
                                    && isUnique(code, source.expression()))
                        .isPresent());
  }

  private static boolean draws(Code code, Expression part) {
    return Calls.has(code, part, EffectKind.RANDOM)
        || code.calls(part, "java.lang.System", "nanoTime", "currentTimeMillis")
        || code.calls(part, "java.lang.Math", "random")
        || code.calls(part, "java.util.Random", "nextLong");
  }

  /**
   * Whether the class builds the same path in another place, which would go on using the old name.
   */
  static boolean isRepeated(Code code, Expression path) {
    String wanted = Spelling.of(code, path).replaceAll("[/\\\\]", "");
    return code.member()
            .owner()
            .outermost()
            .allMembers()
            .flatMap(member -> code.codebase().of(member).stream())
            .mapToLong(
                other ->
                    other.all(Expression.class).stream()
                        .filter(
                            value ->
                                value.isBinaryExpr()
                                    || value.isStringLiteralExpr()
                                    || other.calls(value, Jdk.PATH, "resolve")
                                    || Jdk.components(other, value)
                                        .filter(parts -> parts.size() > 1)
                                        .isPresent())
                        .filter(
                            value ->
                                Spelling.of(other, value).replaceAll("[/\\\\]", "").equals(wanted)
                                    && !(Syntax.parent(value) instanceof BinaryExpr sum
                                        && Spelling.of(other, sum.getRight()).equals("/")))
                        .count())
            .sum()
        > 1;
  }
}

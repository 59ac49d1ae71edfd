package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.CharLiteralExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.FieldAccessExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.names.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Evaluates a string or path expression as far as the source shows it. Each part that is not known
 * becomes a placeholder, one of the private-use characters below.
 */
final class SymbolicText {
  /** The default temp directory. */
  static final String ROOT = Character.toString(0xE000);

  /** A number or a UUID. */
  static final String DIGITS = Character.toString(0xE001);

  static final String UNKNOWN = Character.toString(0xE002);

  /** One of several short words. */
  static final String PLAIN = Character.toString(0xE004);

  /** Unknown text with no separator in it. */
  static final String NAME = Character.toString(0xE003);

  /**
   * A regular expression for the directories that are the default temp directory on some system.
   */
  static final String LITERAL_ROOT =
      "(?:/tmp|/var/tmp|/usr/tmp|/dev/shm|(?i:C:[/\\\\](?:Windows[/\\\\])?Temp))";

  private static final Set<String> NUMBERS =
      Set.of(
          "int",
          "long",
          "short",
          "byte",
          "double",
          "java.lang.Integer",
          "java.lang.Long",
          "java.util.UUID");
  private static final Pattern CONVERSION = Pattern.compile("%[-#+0,(]*\\d*[sdx]");
  private static final Pattern NOT_A_WORD =
      Pattern.compile("(\\\\W|\\[\\^(a-z|A-Z|0-9|\\\\[wd.-]|[_.])+-?])\\+?");
  private static final int PLAIN_LENGTH = 36;
  private static final int MAX_STEPS = 200;

  private int steps;

  private SymbolicText() {}

  static String of(Code code, Expression expression) {
    return new SymbolicText().evaluate(new LocatedExpression(code, expression));
  }

  static boolean isRoot(Code code, Expression value) {
    if (code.calls(value, "java.lang.System", "getProperty", "getenv")) {
      List<Expression> arguments = value.asMethodCallExpr().getArguments();
      return !arguments.isEmpty()
          && arguments.get(0) instanceof StringLiteralExpr key
          && key.asString().matches("java\\.io\\.tmpdir|TMPDIR|TMP|TEMP");
    }
    return value instanceof MethodCallExpr call
        && call.getArguments().isEmpty()
        && CallModels.effects(code, call).size() == 1
        && CallModels.has(code, call, EffectKind.SHARED_ROOT);
  }

  private String evaluate(LocatedExpression source) {
    Code code = source.code();
    Expression value = source.expression();
    if (++steps > MAX_STEPS) {
      return UNKNOWN;
    } else if (value instanceof StringLiteralExpr literal) {
      return literal.asString();
    } else if (value instanceof CharLiteralExpr literal) {
      return String.valueOf(literal.asChar());
    } else if (isRoot(code, value)) {
      return ROOT;
    } else if (isNumber(code, value)) {
      return DIGITS;
    } else if (CallModels.has(code, value, EffectKind.NAME)
        || code.calls(value, "java.lang.Class", "getSimpleName", "getName")
        || (value instanceof MethodCallExpr call && isEnumName(code, call))) {
      return NAME;
    } else if (isCutFromAName(source) || replacesSeparators(source)) {
      return NAME;
    } else if (value instanceof ConditionalExpr choice) {
      return joinAlternatives(
          List.of(source.at(choice.getThenExpr()), source.at(choice.getElseExpr())));
    } else if (value instanceof FieldAccessExpr access
        && access.getNameAsString().startsWith("separator")
        && code.isA(access.getScope(), JdkPaths.FILE)) {
      return "/";
    } else if (value instanceof BinaryExpr sum && sum.getOperator() == BinaryExpr.Operator.PLUS) {
      return concatenate(source, List.of(sum.getLeft(), sum.getRight()), "");
    } else if (code.calls(value, JdkPaths.PATH, "resolve")) {
      return concatenate(
          source, List.of(Syntax.receiver(value), value.asMethodCallExpr().getArgument(0)), "/");
    } else if (code.calls(value, JdkPaths.STRING, "format")) {
      return format(source, value.asMethodCallExpr().getArguments());
    }
    return JdkPaths.components(code, value)
        .map(parts -> concatenate(source, parts, "/"))
        .or(
            () ->
                JdkPaths.converted(code, value)
                    .map(source::at)
                    .or(source::definition)
                    .map(this::evaluate))
        .orElseGet(() -> ofAllValues(source));
  }

  /** Whether it replaces every slash, or all but the characters of a word, by plain text. */
  private boolean replacesSeparators(LocatedExpression source) {
    if (!source.code().calls(source.expression(), JdkPaths.STRING, "replace", "replaceAll")) {
      return false;
    }
    List<Expression> arguments = CallModels.arguments(source.expression());
    String old = evaluate(source.at(arguments.get(0)));
    boolean isPattern = source.code().calls(source.expression(), JdkPaths.STRING, "replaceAll");
    return evaluate(source.at(arguments.get(1))).matches("[\\w.-]*")
        && (old.equals("/") || (isPattern && NOT_A_WORD.matcher(old).matches()));
  }

  /** Whether it is a string operation on text without a separator, and adds none. */
  private boolean isCutFromAName(LocatedExpression source) {
    Code code = source.code();
    Expression value = source.expression();
    List<Expression> texts = new ArrayList<>();
    if (code.calls(value, JdkPaths.STRING, "replace")) {
      texts.add(value.asMethodCallExpr().getArgument(1));
    } else if (!code.calls(
        value, JdkPaths.STRING, "substring", "trim", "strip", "toLowerCase", "toUpperCase")) {
      return false;
    }
    texts.add(Syntax.receiver(value));
    return isAName(concatenate(source, texts, ""));
  }

  /**
   * Joins all values of a variable. Callers outside the scan may pass other text, so for such a
   * parameter the result is at best {@link #NAME}.
   */
  private String ofAllValues(LocatedExpression source) {
    String text = joinAlternatives(source.values());
    if (text.equals(UNKNOWN) || !source.mayComeFromOutsideTheScan()) {
      return text;
    }
    return isAName(text) ? NAME : UNKNOWN;
  }

  private static boolean isAName(String text) {
    return text.matches("[\\w. " + DIGITS + NAME + PLAIN + "-]*");
  }

  /**
   * Joins alternatives: their text if it is the same, or else the narrowest placeholder that fits
   * all.
   */
  private String joinAlternatives(List<LocatedExpression> values) {
    List<String> texts = values.stream().map(this::evaluate).distinct().toList();
    if (texts.size() == 1) {
      return texts.get(0);
    }
    if (texts.isEmpty() || !texts.stream().allMatch(SymbolicText::isAName)) {
      return UNKNOWN;
    }
    return texts.stream().allMatch(text -> text.matches("[\\w.-]{0," + PLAIN_LENGTH + "}"))
        ? PLAIN
        : NAME;
  }

  private static boolean isEnumName(Code code, MethodCallExpr call) {
    return call.getNameAsString().equals("name")
        && call.getScope().filter(it -> code.isA(it, "java.lang.Enum")).isPresent();
  }

  private static boolean isNumber(Code code, Expression value) {
    Type type = code.typeOf(value);
    return (type.dimensions() == 0 && NUMBERS.contains(type.name()))
        || (value instanceof MethodCallExpr call
            && call.getNameAsString().equals("hashCode")
            && call.getArguments().isEmpty())
        || code.calls(value, "java.util.UUID", "toString")
        || (code.calls(value, JdkPaths.STRING, "valueOf")
            && isNumber(code, value.asMethodCallExpr().getArgument(0)))
        || code.calls(value, "java.lang.Long", "toString", "toHexString")
        || code.calls(value, "java.lang.Integer", "toString", "toHexString");
  }

  private String concatenate(LocatedExpression source, List<Expression> parts, String between) {
    return parts.stream().map(source::at).map(this::evaluate).collect(Collectors.joining(between));
  }

  private String format(LocatedExpression source, List<Expression> arguments) {
    Deque<Expression> values = new ArrayDeque<>(arguments.subList(1, arguments.size()));
    String text =
        CONVERSION
            .matcher(evaluate(source.at(arguments.get(0))))
            .replaceAll(
                found ->
                    values.isEmpty()
                        ? UNKNOWN
                        : Matcher.quoteReplacement(evaluate(source.at(values.pop()))));
    return text.contains("%") ? UNKNOWN : text;
  }
}

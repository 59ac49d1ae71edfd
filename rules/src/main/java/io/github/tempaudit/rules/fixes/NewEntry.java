package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.CastExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A temp file or directory that a fix is to create. The prefix and suffix are Java source text.
 *
 * @param old the expression that it replaces
 * @param parent a {@code File} or a {@code Path}, or null for the default directory
 * @param unchecked the exception to throw if creation fails, or null if an IOException may
 *     propagate
 */
record NewEntry(
    Expression old,
    boolean directory,
    String prefix,
    String suffix,
    @Nullable Expression parent,
    @Nullable String unchecked) {
  static final String NO_AFFIX = "null";

  private static final int MIN_PREFIX = 3;
  private static final int MAX_AFFIXES = 200;
  private static final int MAX_DIGITS = 36;

  /** What a call of {@code File.createTempFile} or {@code Files.createTemp*} creates. */
  static Optional<NewEntry> madeBy(Draft draft, MethodCallExpr call) {
    Code code = draft.code();
    List<Expression> arguments = new ArrayList<>(call.getArguments());
    boolean old = code.calls(call, JdkPaths.FILE, "createTempFile");
    boolean directory = code.calls(call, JdkPaths.FILES, "createTempDirectory");
    int affixes = directory ? 1 : 2;
    if (!old && !directory && !code.calls(call, JdkPaths.FILES, "createTempFile")) {
      return Optional.empty();
    }
    Expression parent = null;
    if (arguments.size() == affixes + 1 && (old || code.isA(arguments.get(0), JdkPaths.PATH))) {
      parent = arguments.remove(old ? affixes : 0);
    }
    if (arguments.size() != affixes
        || (old && !suitBothApis(draft, arguments.get(0), arguments.get(1)))) {
      return Optional.empty();
    }
    return Optional.of(
        new NewEntry(
            call,
            directory,
            old ? withoutDirectories(draft, arguments.get(0)) : code.text(arguments.get(0)),
            directory ? NO_AFFIX : code.text(arguments.get(1)),
            parent == null || isNull(parent) ? null : parent,
            null));
  }

  /**
   * The prefix as source text. {@code File.createTempFile} drops any directories from it and {@code
   * Files} does not, so an unknown prefix is cut to its last name.
   */
  private static String withoutDirectories(Draft draft, Expression prefix) {
    String text = draft.code().text(prefix);
    return SymbolicText.of(draft.code(), prefix).contains(SymbolicText.UNKNOWN)
        ? "new " + draft.type(JdkPaths.FILE) + "(" + text + ").getName()"
        : text;
  }

  private static boolean isNull(Expression value) {
    return Syntax.withoutParentheses(value instanceof CastExpr cast ? cast.getExpression() : value)
        .isNullLiteralExpr();
  }

  /**
   * Whether {@code Files} accepts the prefix and suffix; adds a risk if that is not known. {@code
   * File} drops directories from a prefix and shortens it, where {@code Files} throws.
   */
  private static boolean suitBothApis(Draft draft, Expression prefix, Expression suffix) {
    String start = SymbolicText.of(draft.code(), prefix);
    String both = start + (isNull(suffix) ? "" : SymbolicText.of(draft.code(), suffix));
    String longest =
        both.replaceAll(SymbolicText.DIGITS + "|" + SymbolicText.PLAIN, "0".repeat(MAX_DIGITS));
    if (Pattern.compile("[/\\\\:*?\"<>|\\p{Cntrl}" + SymbolicText.ROOT + "]").matcher(both).find()
        || longest.length() > MAX_AFFIXES) {
      return false;
    } else if (!longest.matches("\\p{ASCII}*")) {
      draft.risk(
          "the prefix or suffix is not known, and the new call throws on a very long one, or on a separator in the suffix");
    } else if (start.length() < MIN_PREFIX && start.matches("\\p{ASCII}*")) {
      draft.risk("the old call threw on so short a prefix, and the new one does not");
    }
    return true;
  }

  NewEntry asDirectory() {
    return new NewEntry(old, true, prefix, NO_AFFIX, parent, unchecked);
  }

  /** The expression to replace: {@code old}, with a conversion to {@code Path} that follows it. */
  Expression replaced(Code code) {
    return code.calls(Syntax.parent(old), JdkPaths.FILE, "toPath")
        ? (Expression) Syntax.parent(old)
        : old;
  }

  /**
   * Converts a {@code Path} to the type of {@link #replaced}. An unknown type is taken to be {@code
   * File}.
   */
  String converted(Code code, String path) {
    return switch (code.typeOf(replaced(code)).name()) {
      case JdkPaths.PATH -> path;
      case JdkPaths.STRING -> path + ".toString()";
      default -> path + ".toFile()";
    };
  }
}

package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Variable;
import java.util.List;
import java.util.Optional;

/** Creates the entry with {@code Files.createTempFile} or {@code Files.createTempDirectory}. */
final class JdkCreationApi implements CreationApi {
  @Override
  public Optional<String> create(Draft draft, NewEntry entry, PathUses uses) {
    Code code = draft.code();
    String method = entry.directory() ? "createTempDirectory" : "createTempFile";
    String files =
        entry.old() instanceof MethodCallExpr call
            ? draft.typeInPlaceOf(call, JdkPaths.FILES)
            : draft.type(JdkPaths.FILES);
    String text = entry.converted(code, call(draft, entry, files + "." + method));
    Expression old = entry.replaced(code);
    String unchecked = entry.unchecked();
    if (unchecked == null) {
      Expression value = JdkPaths.outermost(code, old);
      ResultStatement.returnedAtOnce(draft, value)
          .ifPresentOrElse(
              result ->
                  result.replace(
                      List.of(result.withValue(Syntax.textWith(code, value, old, text)))),
              () -> draft.replace(old, text));
    } else if (!replaceHandlingIoException(draft, old, text, unchecked)) {
      return Optional.empty();
    }
    return Optional.of("Files." + method);
  }

  private static String call(Draft draft, NewEntry entry, String method) {
    String affixes = entry.prefix() + (entry.directory() ? "" : ", " + entry.suffix());
    String inDefault = method + "(" + affixes + ")";
    Expression parent = entry.parent();
    if (parent == null) {
      return inDefault;
    }
    Code code = draft.code();
    String given = JdkPaths.asPath(draft, parent);
    String inParent = method + "(" + given + ", " + affixes + ")";
    Statement user = soleUser(code, entry.old()).orElse(null);
    if (code.isA(parent, JdkPaths.PATH) || Nullness.isNeverNull(code, parent)) {
      return inParent;
    } else if (!Syntax.isName(parent)) {
      draft.risk("the parent, which may be null, is now evaluated twice");
    } else if (user != null && entry.unchecked() == null) {
      String name = orDefault(draft, parent, user);
      return method + "(" + name + ", " + affixes + ")";
    }
    return "("
        + Syntax.receiverText(code, parent)
        + " == null ? "
        + inDefault
        + " : "
        + inParent
        + ")";
  }

  /**
   * The name of a variable that holds the parent, or the default directory if that is null. It is
   * declared unless an earlier fix has done so.
   */
  private static String orDefault(Draft draft, Expression parent, Statement user) {
    Code code = draft.code();
    String value =
        "%s != null ? %s : %s.get(%s.getProperty(\"java.io.tmpdir\"))"
            .formatted(
                code.text(parent),
                JdkPaths.asPath(draft, parent),
                draft.type(JdkPaths.PATHS),
                draft.type("java.lang.System"));
    if (code.variable(parent).filter(it -> isConstant(code, it)).isPresent()) {
      for (VariableDeclarator earlier : code.all(VariableDeclarator.class)) {
        Statement declaration = Syntax.asStatement(Syntax.parent(earlier)).orElse(null);
        if (declaration != null
            && Syntax.isWithinAny(code, user, Syntax.after(code, declaration))
            && code.variable(earlier).filter(it -> isConstant(code, it)).isPresent()
            && earlier
                .getInitializer()
                .filter(it -> code.text(it).replaceAll("\\s+", " ").equals(value))
                .isPresent()) {
          return earlier.getNameAsString();
        }
      }
    }
    String name = draft.freshLocal("parent", user);
    draft.insertBefore(
        user, List.of("%s %s = %s;".formatted(draft.type(JdkPaths.PATH), name, value)));
    return name;
  }

  private static boolean isConstant(Code code, Variable variable) {
    return variable.field() != null
        ? variable.field().isFinal()
        : code.values(variable).size() == (variable.local() == null ? 0 : 1);
  }

  /** The statement of a block that only makes the entry and assigns or returns it. */
  private static Optional<Statement> soleUser(Code code, Expression creation) {
    Node user = Syntax.parent(JdkPaths.outermost(code, creation));
    return user instanceof ReturnStmt exit && Syntax.parent(exit) instanceof BlockStmt
        ? Optional.of(exit)
        : Binding.of(code, creation).map(Binding::statement);
  }

  /**
   * Replaces an expression that threw no IOException by one that does, and wraps that in {@code
   * unchecked} or adds a risk. Returns false if neither would compile.
   */
  static boolean replaceHandlingIoException(
      Draft draft, Expression old, String text, String unchecked) {
    Code code = draft.code();
    Expression value = JdkPaths.outermost(code, old);
    Optional<ResultStatement> result = ResultStatement.of(draft, value);
    // A fix that is unsafe anyway lets the IOException through if it can, which takes fewer lines.
    if (result.isPresent() && (draft.isSafe() || !code.mayThrow(old, JdkPaths.IO_EXCEPTION))) {
      String failure = draft.freshName("e");
      ResultStatement taker = ResultStatement.returnedAtOnce(draft, value).orElseGet(result::get);
      taker.replace(
          List.of(
              "try {",
              "\t" + taker.withValue(Syntax.textWith(code, value, old, text)),
              "} catch (" + draft.type(JdkPaths.IO_EXCEPTION) + " " + failure + ") {",
              "\tthrow new " + draft.type(unchecked) + "(" + failure + ");",
              "}"));
    } else if (code.mayThrow(old, JdkPaths.IO_EXCEPTION)) {
      draft.risk("a failure to create it is now an IOException");
      draft.replace(old, text);
    } else {
      return false;
    }
    return true;
  }
}

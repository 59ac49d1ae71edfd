package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A call that replaces a temp file writes into it instead, which keeps its mode. */
final class WriteInPlace implements Rewrite {
  private static final int TRANSFER_TO_RELEASE = 9;

  @Override
  public Set<String> rules() {
    return Set.of("permission-reset");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    MethodCallExpr call = Syntax.call(code, finding).orElse(null);
    Results results = call == null ? null : Results.of(draft, call).orElse(null);
    if (call == null || results == null || call.getArguments().size() != 3) {
      return Optional.empty();
    }
    boolean image = code.calls(call, "javax.imageio.ImageIO", "write");
    String out = draft.freshName("out");
    List<String> body =
        image
            ? List.of(results.deliver(Syntax.with(code, call, call.getArgument(2), out)))
            : copy(draft, call, results, out);
    if (body.isEmpty()) {
      return Optional.empty();
    }
    Expression file = call.getArgument(image ? 2 : 1);
    List<String> lines = new ArrayList<>();
    lines.add(
        "try ("
            + draft.type("java.io.OutputStream")
            + " "
            + out
            + " = "
            + draft.type(Jdk.FILES)
            + ".newOutputStream("
            + Jdk.asPath(draft, file)
            + ")) {");
    body.forEach(line -> lines.add("\t" + line));
    lines.add("}");
    results.replace(lines);
    weigh(draft, Jdk.innermost(code, file));
    return Optional.of("write into the file instead of replacing it");
  }

  private static List<String> copy(Draft draft, MethodCallExpr call, Results results, String out) {
    Code code = draft.code();
    Expression source = call.getArgument(0);
    if (!code.calls(call, Jdk.FILES, "copy")
        || !code.text(call.getArgument(2)).matches("([\\w.]+\\.)?REPLACE_EXISTING")) {
      return List.of();
    } else if (code.isA(source, Jdk.PATH)) {
      draft.risk(
          "the file no longer takes the source's mode, and is emptied even if the copy cannot start");
      return results.isDropped()
          ? List.of(draft.type(Jdk.FILES) + ".copy(" + code.text(source) + ", " + out + ");")
          : List.of();
    } else if (!isStream(code, source)) {
      return List.of();
    } else if (draft.dialect().release() >= TRANSFER_TO_RELEASE) {
      return List.of(results.deliver(Syntax.operand(code, source) + ".transferTo(" + out + ")"));
    }
    return loop(draft, source, results, out);
  }

  /**
   * Only a stream and a path can be copied to a path, and a library's getter says which it gives.
   */
  private static boolean isStream(Code code, Expression source) {
    return code.isA(source, "java.io.InputStream")
        || (code.typeOf(source).isUnknown()
            && source instanceof MethodCallExpr getter
            && getter.getNameAsString().endsWith("Stream"));
  }

  private static List<String> loop(Draft draft, Expression source, Results results, String out) {
    List<String> lines = new ArrayList<>();
    String in = draft.code().text(source);
    if (!Syntax.isName(source)) {
      String name = draft.freshName("in");
      lines.add(draft.type("java.io.InputStream") + " " + name + " = " + in + ";");
      in = name;
    }
    String buffer = draft.freshName("buffer");
    String count = draft.freshName("count");
    String total = draft.freshName("total");
    lines.add("byte[] " + buffer + " = new byte[8192];");
    if (!results.isDropped()) {
      lines.add("long " + total + " = 0;");
    }
    lines.add("int " + count + ";");
    lines.add("while ((" + count + " = " + in + ".read(" + buffer + ")) != -1) {");
    lines.add("\t" + out + ".write(" + buffer + ", 0, " + count + ");");
    lines.addAll(
        results.isDropped()
            ? List.of("}")
            : List.of("\t" + total + " += " + count + ";", "}", results.deliver(total)));
    return lines;
  }

  private static void weigh(Draft draft, Expression file) {
    Code code = draft.code();
    List<Expression> values =
        code
            .variable(file)
            .filter(variable -> variable.local() != null)
            .map(code::values)
            .orElse(List.of())
            .stream()
            .filter(value -> !value.isNullLiteralExpr())
            .toList();
    values.forEach(value -> Fate.of(code, value).weighPrivacy(draft));
    boolean madeHere =
        !values.isEmpty()
            && values.stream()
                .allMatch(
                    value -> code.calls(Jdk.innermost(code, value), Jdk.FILES, "createTempFile"));
    if (!madeHere) {
      draft.risk(
          "the path comes from elsewhere, and a file or link that is already there is now written through");
    }
  }
}

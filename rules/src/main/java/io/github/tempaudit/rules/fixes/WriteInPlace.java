package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.CachedQuery;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Codebase;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.usage.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes a call that replaces a temp file write into it instead, which keeps its permissions. */
final class WriteInPlace implements Rewrite {
  private static final String TITLE = "write into the file instead of replacing it";
  private static final String IMAGE_IO = "javax.imageio.ImageIO";
  private static final int TRANSFER_TO_RELEASE = 9;
  private static final List<String> COPIERS =
      List.of(
          "org.apache.commons.io.IOUtils",
          "com.google.common.io.ByteStreams",
          "org.springframework.util.StreamUtils");
  private static final CachedQuery<ProjectType, Boolean> NEEDS_JAVA_9 =
      new CachedQuery<>(WriteInPlace::needsJava9);

  @Override
  public Set<String> rules() {
    return Set.of("permission-reset");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    MethodCallExpr call = Syntax.call(code, finding).orElse(null);
    if (call != null && isCommonsIo(code, call, "copyURLToFile")) {
      return download(draft, finding, call);
    }
    ResultStatement result = call == null ? null : ResultStatement.of(draft, call).orElse(null);
    boolean byLibrary = call != null && isCommonsIo(code, call, "copyFile");
    if (call == null || result == null || (call.getArguments().size() != 3 && !byLibrary)) {
      return Optional.empty();
    }
    boolean image = code.calls(call, IMAGE_IO, "write");
    if (byLibrary) {
      draft.risk("the file no longer takes the source's mode and date");
    }
    String out = draft.freshName("out");
    List<String> body =
        image || byLibrary
            ? List.of(
                result.withValue(Syntax.textWith(code, call, call.getArgument(image ? 2 : 1), out)))
            : copy(draft, call, result, out);
    if (body.isEmpty()) {
      return Optional.empty();
    }
    Expression file = call.getArgument(image ? 2 : 1);
    String resource =
        "%s %s = %s.newOutputStream(%s)"
            .formatted(
                draft.type("java.io.OutputStream"),
                out,
                draft.type(JdkPaths.FILES),
                image || byLibrary ? JdkPaths.asPath(draft, file) : code.text(file));
    if (result.declaration().isEmpty()
        && Syntax.parent(result.statement()) instanceof BlockStmt block
        && block.getStatements().size() == 1
        && Syntax.parent(block) instanceof TryStmt attempt
        && code.contains(attempt.getTryBlock(), block)) {
      draft.addResource(attempt, resource);
      result.replace(body);
    } else {
      result.replace(Deletions.block("try (" + resource + ") {", body));
    }
    return allows(draft, finding, call, file) ? Optional.of(TITLE) : Optional.empty();
  }

  /** Whether a call leaves its target's mode alone, or has a shape that this rewrite fixes. */
  static boolean canKeepTheMode(Code code, Expression write) {
    if (!(write instanceof MethodCallExpr call)) {
      return true;
    } else if (code.calls(call, JdkPaths.FILES, "copy")) {
      return call.getArguments().size() < 3
          || (call.getArguments().size() == 3 && isStream(code, call.getArgument(0)));
    }
    return !CallModels.has(code, call, EffectKind.MOVE)
        && (!CallModels.has(code, call, EffectKind.REPLACE)
            || code.calls(call, IMAGE_IO, "write")
            || isCommonsIo(code, call, "copyURLToFile"));
  }

  private static boolean isCommonsIo(Code code, MethodCallExpr call, String method) {
    return code.calls(call, "org.apache.commons.io.FileUtils", method)
        && call.getArguments().size() == 2
        && call.getScope().isPresent();
  }

  /**
   * Replaces {@code copyURLToFile} by {@code copyInputStreamToFile}, which also closes the stream.
   */
  private static Optional<String> download(Draft draft, Finding finding, MethodCallExpr call) {
    Expression url = call.getArgument(0);
    draft.replace(call.getName(), "copyInputStreamToFile");
    draft.replace(url, Syntax.receiverText(draft.code(), url) + ".openStream()");
    return allows(draft, finding, call, call.getArgument(1))
        ? Optional.of(TITLE)
        : Optional.empty();
  }

  private static List<String> copy(
      Draft draft, MethodCallExpr call, ResultStatement result, String out) {
    Code code = draft.code();
    Expression source = call.getArgument(0);
    if (!code.calls(call, JdkPaths.FILES, "copy")
        || !code.text(call.getArgument(2)).matches("([\\w.]+\\.)?REPLACE_EXISTING")) {
      return List.of();
    } else if (code.isA(source, JdkPaths.PATH)) {
      draft.risk("the file no longer takes the source's mode");
      return result.isDropped()
          ? List.of(draft.type(JdkPaths.FILES) + ".copy(" + code.text(source) + ", " + out + ");")
          : List.of();
    } else if (!isStream(code, source)) {
      return List.of();
    } else if (draft.dialect().release() >= TRANSFER_TO_RELEASE
        || NEEDS_JAVA_9.get(code.member().owner().outermost(), code.codebase())) {
      return List.of(
          result.withValue(Syntax.receiverText(code, source) + ".transferTo(" + out + ")"));
    }
    for (String copier : COPIERS) {
      if (draft.importsFrom(copier.substring(0, copier.lastIndexOf('.'))) && result.isDropped()) {
        return List.of(draft.type(copier) + ".copy(" + code.text(source) + ", " + out + ");");
      }
    }
    return loop(draft, source, result, out);
  }

  /** Whether the class already calls a factory that Java 8 lacks. */
  private static boolean needsJava9(Codebase codebase, ProjectType owner) {
    return owner
        .allMembers()
        .filter(member -> member.identifiers().contains("of"))
        .flatMap(member -> codebase.of(member).stream())
        .anyMatch(
            other ->
                CallModels.in(other).stream()
                    .anyMatch(
                        call ->
                            Stream.of(
                                    "java.util.List",
                                    "java.util.Set",
                                    "java.util.Map",
                                    JdkPaths.PATH)
                                .anyMatch(type -> other.calls(call, type, "of"))));
  }

  /**
   * Whether the source of a copy is a stream. Callers have ruled out a path or accept one, so any
   * known type counts.
   */
  private static boolean isStream(Code code, Expression source) {
    return !code.typeOf(source).isUnknown()
        || JdkPaths.isStreamGetter(source)
        || (source instanceof MethodCallExpr getter
            && getter.getArguments().size() == 1
            && code.text(getter.getArgument(0)).matches("(java\\.io\\.)?InputStream\\.class"));
  }

  private static List<String> loop(
      Draft draft, Expression source, ResultStatement result, String out) {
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
    if (!result.isDropped()) {
      lines.add("long " + total + " = 0;");
    }
    lines.add("int " + count + ";");
    lines.add("while ((" + count + " = " + in + ".read(" + buffer + ")) != -1) {");
    lines.add("\t" + out + ".write(" + buffer + ", 0, " + count + ");");
    lines.addAll(
        result.isDropped()
            ? List.of("}")
            : List.of("\t" + total + " += " + count + ";", "}", result.withValue(total)));
    return lines;
  }

  /**
   * Whether the file may be written in place, and may stay owner-only in all its uses. May add a
   * risk.
   */
  private static boolean allows(
      Draft draft, Finding finding, MethodCallExpr call, Expression target) {
    Code code = draft.code();
    Expression file = JdkPaths.innermost(code, target);
    List<PathUses> allUses = new ArrayList<>();
    for (Step step : finding.trace()) {
      code.codebase()
          .at(step.span())
          .ifPresent(
              maker ->
                  maker
                      .around(step.span(), Expression.class)
                      .filter(made -> CallModels.has(maker, made, EffectKind.TEMP))
                      .ifPresent(made -> allUses.add(PathUses.of(maker, made))));
    }
    List<Expression> values =
        Binding.seenBy(code, file)
            .map(binding -> List.of(binding.value()))
            .or(
                () ->
                    code.variable(file)
                        .filter(variable -> variable.local() != null)
                        .map(code::values))
            .orElse(List.of())
            .stream()
            .filter(value -> !value.isNullLiteralExpr())
            .toList();
    values.forEach(value -> allUses.add(PathUses.of(code, value)));
    if (values.isEmpty() || !values.stream().allMatch(value -> PathUses.of(code, value).isNew())) {
      draft.risk(
          "the path comes from elsewhere, and a file or link that is already there is now written through");
    }
    // Replacing copies the source's execute bit, which a file that is run needs.
    boolean takesMode =
        JdkPaths.isPath(code, call.getArgument(0))
            && allUses.stream().anyMatch(uses -> uses.has(Use.RUNS));
    return !allUses.isEmpty()
        && !takesMode
        && new OverwriteCheck(code, call).isHarmless(draft, allUses)
        && allUses.stream().allMatch(uses -> OwnerOnlyCheck.allows(draft, uses));
  }
}

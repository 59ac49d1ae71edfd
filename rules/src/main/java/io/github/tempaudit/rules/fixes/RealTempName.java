package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithArguments;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A name that the code makes up in the temp directory, for its own use, becomes a temp entry. */
record RealTempName(Form form) implements Rewrite {
  private static final Pattern DIRECTLY_IN_ROOT =
      Pattern.compile(
          "(?:"
              + Spelling.ROOT
              + "[/\\\\]*|"
              + Spelling.LITERAL_ROOT
              + "[/\\\\]+)([^/\\\\]+)[/\\\\]*");
  private static final Pattern AFFIXES =
      Pattern.compile("([\\w.-]*?)(?:[^\\w.-].*?)?(\\.[A-Za-z]\\w*(?:\\.gz)?)?");

  @Override
  public Set<String> rules() {
    return Set.of("predictable-name", "shared-permissions", "untrusted-load");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    for (Expression step : Syntax.steps(code, finding).toList()) {
      Binding binding = Binding.of(code, step).orElse(null);
      Matcher name =
          DIRECTLY_IN_ROOT.matcher(binding == null ? "" : Spelling.of(code, binding.value()));
      if (binding != null && name.matches()) {
        return rename(draft, binding, name.group(1)).map(api -> "let " + api + " choose the name");
      }
    }
    return Optional.empty();
  }

  private Optional<String> rename(Draft draft, Binding binding, String name) {
    Code code = draft.code();
    Fate fate = Fate.of(code, binding.value());
    List<MethodCallExpr> making = binding.directoryCreations();
    boolean directory = !making.isEmpty();
    if (!directory) {
      making = binding.fileCreations();
    }
    Matcher affixes = AFFIXES.matcher(name);
    if (!affixes.matches()
        || !isScratch(binding, fate, making)
        || !(making.isEmpty()
            || new Redundant(draft, binding, making.subList(0, 1)).remove()
            || making.stream().allMatch(RealTempName::toleratesExisting))) {
      return Optional.empty();
    }
    draft.risk(
        "the name changes, so nothing else can find the "
            + (directory ? "directory" : "file")
            + " by it");
    String suffix =
        directory
            ? NewEntry.NO_AFFIX
            : '"' + Objects.requireNonNullElse(affixes.group(2), "") + '"';
    String prefix = affixes.group(1).isEmpty() ? "tmp" : affixes.group(1);
    String unchecked =
        code.mayThrow(binding.value(), Jdk.IO_EXCEPTION) ? null : "java.io.UncheckedIOException";
    return form.create(
        draft,
        new NewEntry(binding.value(), directory, '"' + prefix + '"', suffix, null, unchecked),
        fate);
  }

  /**
   * Whether the method fills the entry and is then done with it. One that is only written, is
   * appended to, or is looked for first, is a way to talk to another process or a later run.
   */
  private static boolean isScratch(Binding binding, Fate fate, List<MethodCallExpr> making) {
    Code code = binding.code();
    if (!binding.isOnlyValue()
        || !fate.staysInItsMethod()
        || !(fate.has(Use.READS)
            || fate.has(Use.DELETES)
            || fate.has(Use.EXPIRES)
            || fate.has(Use.MOVES))
        || binding.reads().stream()
            .anyMatch(read -> Jdk.needsItAbsent(code, read) || appends(code, read))) {
      return false;
    }
    return !making.isEmpty()
        || binding.reads().stream()
            .map(read -> Fate.of(code, read))
            .filter(
                use ->
                    use.has(Use.WRITES)
                        || use.has(Use.READS)
                        || use.has(Use.PROBES)
                        || use.has(Use.DELETES))
            .findFirst()
            .filter(first -> first.has(Use.WRITES))
            .isPresent();
  }

  private static boolean appends(Code code, Expression read) {
    return Syntax.parent(Jdk.outermost(code, read)) instanceof NodeWithArguments<?> call
        && call.getArguments().stream()
            .map(code::text)
            .anyMatch(text -> text.matches("true|.*APPEND"));
  }

  private static boolean toleratesExisting(MethodCallExpr making) {
    return making.getNameAsString().equals("createDirectories")
        || (making.getArguments().isEmpty() && Syntax.parent(making) instanceof ExpressionStmt);
  }
}

package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.usage.Use;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Replaces a name that the code builds in the temp directory, for its own use, by one that a temp
 * API chooses.
 */
record RealTempName(CreationApi creation) implements Rewrite {
  private static final Pattern DIRECTLY_IN_ROOT =
      Pattern.compile(
          "(?:"
              + SymbolicText.ROOT
              + "[/\\\\]*|"
              + SymbolicText.LITERAL_ROOT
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
      Optional<String> api = renameInPlace(draft, step);
      if (api.isPresent()) {
        return api.map(RealTempName::title);
      }
      Binding binding = Binding.of(code, step).orElse(null);
      Matcher name =
          DIRECTLY_IN_ROOT.matcher(binding == null ? "" : SymbolicText.of(code, binding.value()));
      if (binding != null && name.matches()) {
        return rename(draft, binding, name.group(1)).map(RealTempName::title);
      }
    }
    return Optional.empty();
  }

  private static String title(String api) {
    return "let " + api + " choose the name";
  }

  /** For a directory whose random name is built inside the call that creates it. */
  private Optional<String> renameInPlace(Draft draft, Expression making) {
    Code code = draft.code();
    if (!code.calls(making, JdkPaths.FILES, "createDirectory", "createDirectories")
        || CallModels.arguments(making).size() != 1) {
      return Optional.empty();
    }
    Expression path = CallModels.arguments(making).get(0);
    String spelling = SymbolicText.of(code, path);
    Matcher name = DIRECTLY_IN_ROOT.matcher(spelling);
    Matcher affixes = AFFIXES.matcher(name.matches() ? name.group(1) : "");
    PathUses uses = PathUses.of(code, path);
    if (Syntax.isName(JdkPaths.innermost(code, path))
        || !spelling.startsWith(SymbolicText.ROOT)
        || !name.matches()
        || !affixes.matches()
        || !BuiltName.isUnique(code, path)
        || !OwnerOnlyCheck.allows(draft, uses)) {
      return Optional.empty();
    } else if (uses.has(Use.NAMES)) {
      draft.risk("the name changes, so nothing else can find the directory by it");
    }
    UnusedLocals.remove(draft, path);
    return creation.create(
        draft, new NewEntry(making, true, prefix(affixes), NewEntry.NO_AFFIX, null, null), uses);
  }

  private static String prefix(Matcher affixes) {
    return '"' + (affixes.group(1).isEmpty() ? "tmp" : affixes.group(1)) + '"';
  }

  private Optional<String> rename(Draft draft, Binding binding, String name) {
    Code code = draft.code();
    PathUses uses = binding.uses();
    List<MethodCallExpr> making = binding.directoryCreations();
    boolean directory = !making.isEmpty();
    if (!directory) {
      making = binding.fileCreations();
    }
    Matcher affixes = AFFIXES.matcher(name);
    boolean unique = BuiltName.isUnique(code, binding.value());
    // Other code may go by an extension that the new name would lose.
    boolean losesExtension =
        !directory
            && Stream.of(SymbolicText.UNKNOWN, SymbolicText.NAME, SymbolicText.PLAIN)
                .anyMatch(name::endsWith)
            && (!uses.staysInItsMethod() || uses.mayBeUsedByUnseenCode() || uses.has(Use.NAMES));
    if (!affixes.matches()
        || losesExtension
        || !OwnerOnlyCheck.allows(draft, uses)
        || !isFilledHere(draft, binding, making)
        || !(unique
            || (isScratch(binding, uses, making) && !BuiltName.isRepeated(code, binding.value())))
        || !(making.isEmpty()
            || new RedundantCalls(draft, binding, making.subList(0, 1)).remove()
            || making.stream().allMatch(call -> toleratesExisting(binding, call)))) {
      return Optional.empty();
    }
    if (!unique
        || uses.has(Use.NAMES)
        || !SymbolicText.of(code, binding.value()).startsWith(SymbolicText.ROOT)) {
      draft.risk(
          "the name changes, so nothing else can find the "
              + (directory ? "directory" : "file")
              + " by it");
    }
    UnusedLocals.remove(draft, binding.value());
    String suffix =
        directory
            ? NewEntry.NO_AFFIX
            : '"' + Objects.requireNonNullElse(affixes.group(2), "") + '"';
    String unchecked =
        code.mayThrow(binding.value(), JdkPaths.IO_EXCEPTION)
            ? null
            : "java.io.UncheckedIOException";
    return creation.create(
        draft,
        new NewEntry(binding.value(), directory, prefix(affixes), suffix, null, unchecked),
        uses);
  }

  /**
   * Whether the method fills the entry and is then done with it. One that is only written, is
   * appended to, or is looked for first, may be meant for another process or a later run.
   */
  private static boolean isScratch(Binding binding, PathUses uses, List<MethodCallExpr> making) {
    return binding.isOnlyValue()
        && uses.staysInItsMethod()
        && (uses.has(Use.DELETES, Use.DELETES_AT_EXIT)
            || (uses.has(Use.READS)
                && (making.isEmpty()
                    || SymbolicText.of(binding.code(), binding.value())
                        .contains(SymbolicText.DIGITS))))
        && !uses.has(Use.PRINTS);
  }

  private static boolean isFilledHere(Draft draft, Binding binding, List<MethodCallExpr> making) {
    Code code = binding.code();
    return binding.reads().stream()
            .noneMatch(read -> JdkPaths.needsItAbsent(code, read) || appends(code, read))
        && code.values(binding.variable()).stream().noneMatch(binding::isInRest)
        && (making.isEmpty()
            ? FirstWrite.of(binding).filter(write -> write.behavesTheSame(draft)).isPresent()
            : binding.isInRest(making.get(0)) && !isLock(binding, making.get(0)));
  }

  /** Code that asks whether it was the one to create a fixed name uses it as a lock. */
  private static boolean isLock(Binding binding, MethodCallExpr making) {
    Code code = binding.code();
    return !BuiltName.isUnique(code, binding.value())
        && ((binding.directoryCreations().isEmpty() && Syntax.asStatement(making).isEmpty())
            || code.member().identifiers().contains("tryLock"));
  }

  private static boolean appends(Code code, Expression read) {
    Node user = Syntax.parent(JdkPaths.outermost(code, read));
    return CallModels.isCall(user) && CallModels.appends((Expression) user);
  }

  /** Whether it is the first use on every route, and does the same if the entry is there. */
  private static boolean toleratesExisting(Binding binding, MethodCallExpr making) {
    Code code = binding.code();
    return Syntax.conditionalAncestors(code, making).noneMatch(binding::isInRest)
        && binding.reads().stream()
            .filter(read -> code.precedes(read, making))
            .noneMatch(read -> binding.uses().at(read).has(Use.PROBES, Use.OPENS, Use.RETURNS))
        && (CallModels.effects(code, making).stream().anyMatch(effect -> effect.has(Flag.ADOPTS))
            || (making.getArguments().isEmpty()
                && Syntax.parent(making) instanceof ExpressionStmt));
  }
}

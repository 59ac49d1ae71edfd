package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces a fixed directory in the temp directory by safe-temp's {@code Temp.userDir}, whose owner
 * is checked.
 */
final class UserDirectory implements Rewrite {
  private static final Pattern FIXED =
      Pattern.compile(
          "(?:"
              + SymbolicText.ROOT
              + "[/\\\\]*|"
              + SymbolicText.LITERAL_ROOT
              + "/+)(\\w[\\w.-]*)/*");

  @Override
  public Set<String> rules() {
    return Set.of("predictable-name", "untrusted-load");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    for (Expression step :
        SafeTempCreationApi.isWanted(draft)
            ? Syntax.steps(code, finding).toList()
            : List.<Expression>of()) {
      Binding binding = Binding.of(code, step).orElse(null);
      Matcher name = FIXED.matcher(binding == null ? "" : SymbolicText.of(code, binding.value()));
      if (binding != null && name.matches() && !binding.directoryCreations().isEmpty()) {
        return replace(draft, binding, name.group(1))
            ? Optional.of("use safe-temp's checked directory for this user")
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static boolean replace(Draft draft, Binding binding, String name) {
    Code code = draft.code();
    Expression old = binding.value();
    if (!OwnerOnlyCheck.allows(draft, PathUses.of(code, old))
        || BuiltName.isRepeated(code, old)
        || !new RedundantCalls(draft, binding, binding.directoryCreations().subList(0, 1))
            .remove()) {
      return false;
    }
    draft.risk(
        "the directory gets a name for each user, and what the old one holds is not carried over");
    UnusedLocals.remove(draft, old);
    NewEntry entry = new NewEntry(old, true, name, NewEntry.NO_AFFIX, null, null);
    String text =
        entry.converted(
            code, SafeTempCreationApi.type(draft, "Temp") + ".userDir(\"" + name + "\")");
    if (code.mayThrow(old, JdkPaths.IO_EXCEPTION)) {
      draft.replace(old, text);
      return true;
    }
    return JdkCreationApi.replaceHandlingIoException(
        draft, old, text, "java.io.UncheckedIOException");
  }
}

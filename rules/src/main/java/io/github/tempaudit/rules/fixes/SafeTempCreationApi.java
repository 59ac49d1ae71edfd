package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.usage.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Creates the entry as safe-temp's {@code TempFile} or {@code TempDir}, closed at the end of the
 * variable's block.
 */
final class SafeTempCreationApi implements CreationApi {
  private static final String PACKAGE = "io.github.tempaudit.safetemp.";

  @Override
  public Optional<String> create(Draft draft, NewEntry entry, PathUses uses) {
    Code code = draft.code();
    Expression parent = entry.parent();
    if (!isWanted(draft)
        || !uses.staysInItsMethod()
        // safe-temp gives the entry a directory of its own, and deletes any sibling with it.
        || uses.has(Use.DERIVES_PATH)
        || (!entry.directory() && (uses.mayBeUsedByUnseenCode() || uses.has(Use.NAMES)))
        || !code.mayThrow(entry.old(), JdkPaths.IO_EXCEPTION)
        || (parent != null
            && !code.isA(parent, JdkPaths.PATH)
            && !Nullness.isNeverNull(code, parent))) {
      return Optional.empty();
    }
    return Binding.of(code, entry.old())
        .filter(
            binding ->
                binding.endsWithItsBlock() && code.contains(binding.statement(), binding.anchor()))
        .filter(binding -> mayDelete(draft, binding, entry.directory()))
        .map(binding -> write(draft, entry, binding));
  }

  private static boolean mayDelete(Draft draft, Binding binding, boolean directory) {
    List<Statement> rest = binding.rest();
    boolean deleted =
        binding.finalDeletion().isPresent()
            && (!directory || binding.plainDeletions().isEmpty())
            && rest.stream()
                .limit(rest.size() - 1L)
                .noneMatch(one -> one.findFirst(ReturnStmt.class).isPresent());
    return new DeletionCheck(draft, binding, binding.anchor())
        .mayDeleteAfter(rest.isEmpty() ? binding.statement() : rest.get(rest.size() - 1), deleted);
  }

  private static String write(Draft draft, NewEntry entry, Binding binding) {
    Code code = draft.code();
    String api = entry.directory() ? "TempDir" : "TempFile";
    String type = type(draft, api);
    String owner = draft.freshName(entry.directory() ? "tempDir" : "tempFile");
    String settings = settings(draft, entry);
    String options =
        settings.isEmpty() ? "" : draft.freshLocal(owner + "Options", binding.statement());
    List<String> opening = new ArrayList<>();
    if (!settings.isEmpty()) {
      String optionsType = draft.type(PACKAGE + "TempOptions");
      opening.add(
          optionsType + " " + options + " = " + optionsType + ".defaults()" + settings + ";");
    }
    opening.add("try (" + type + " " + owner + " = " + type + ".create(" + options + ")) {");
    String path = entry.converted(code, owner + ".path()");
    opening.add("\t" + Syntax.textWith(code, binding.statement(), entry.replaced(code), path));
    List<Statement> rest = binding.rest();
    Statement last = rest.isEmpty() ? binding.statement() : rest.get(rest.size() - 1);
    draft.enclose(binding.statement(), false, opening, last, List.of("}"));
    binding.deletionsAtExit().forEach(draft::remove);
    binding.finalDeletion().ifPresent(draft::remove);

    if (entry.unchecked() != null) {
      draft.risk("a failure to create it is now an IOException");
    }

    return "safe-temp's " + api;
  }

  private static String settings(Draft draft, NewEntry entry) {
    String suffix =
        entry.suffix().equals(NewEntry.NO_AFFIX) && !entry.directory()
            ? "\".tmp\""
            : entry.suffix();
    Expression parent = entry.parent();
    return setting(draft, "prefix", entry.prefix())
        + setting(draft, "suffix", suffix)
        + (parent == null ? "" : ".root(" + JdkPaths.asPath(draft, parent) + ")");
  }

  private static String setting(Draft draft, String name, String value) {
    if (value.equals(NewEntry.NO_AFFIX)) {
      return "";
    } else if (!value.startsWith("\"") && !isNeverNull(draft.code(), value)) {
      draft.risk("safe-temp refuses a " + name + " that is null");
    }
    return "." + name + "(" + value + ")";
  }

  private static boolean isNeverNull(Code code, String text) {
    return code.all(Expression.class).stream()
        .anyMatch(value -> code.text(value).equals(text) && Nullness.isNeverNull(code, value));
  }

  static boolean isWanted(Draft draft) {
    return draft.dialect().libraries().contains(Rewrites.SAFE_TEMP);
  }

  /** Spells a type of the library, on which the fixed code then depends. */
  static String type(Draft draft, String simpleName) {
    draft.needs("io.github.tempaudit:safe-temp:" + TempAudit.version());
    return draft.type(PACKAGE + simpleName);
  }
}

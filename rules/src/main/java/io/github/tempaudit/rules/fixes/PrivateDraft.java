package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import io.github.tempaudit.core.usage.Use;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Puts a temp file that is later published by a move or a copy into a private directory. No other
 * user can reach it there, and the published file keeps its default permissions.
 */
final class PrivateDraft implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("shared-permissions");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    NewEntry entry =
        Syntax.call(code, finding)
            .filter(call -> code.calls(call, JdkPaths.FILE, "createTempFile"))
            .flatMap(call -> NewEntry.madeBy(draft, call))
            .orElse(null);
    Binding binding = entry == null ? null : Binding.of(code, entry.old()).orElse(null);
    if (entry == null
        || binding == null
        || entry.parent() != null
        || !binding.isOnlyValue()
        || !code.contains(binding.statement(), binding.anchor())) {
      return Optional.empty();
    }
    PathUses uses = binding.uses();
    String name =
        literal(entry.prefix())
            .flatMap(
                prefix ->
                    literal(entry.suffix())
                        .map(suffix -> prefix.replaceFirst("[-_.]+$", "") + suffix))
            .orElse(null);
    Statement deletion = deletionInFinally(binding).orElse(null);
    if (name == null
        || name.isEmpty()
        || deletion == null
        || !uses.has(Use.PUBLISHES)
        || !uses.staysInItsMethod()
        || FirstWrite.of(binding).filter(write -> write.behavesTheSame(draft)).isEmpty()
        || (SafeTempCreationApi.isWanted(draft) && uses.has(Use.MOVES))
        || uses.mayBeUsedByUnseenCode()
        || uses.has(Use.NAMES, Use.DERIVES_PATH, Use.PRINTS)) {
      return Optional.empty();
    }
    String directory = draft.freshLocal(binding.variable().name() + "Dir", binding.statement());
    String files = draft.type(JdkPaths.FILES);
    boolean nio = binding.variable().type().name().equals(JdkPaths.PATH);
    String type = draft.type(nio ? JdkPaths.PATH : JdkPaths.FILE);
    draft.replace(
        binding.statement(),
        List.of(
            "// A private directory hides the file, which keeps the default permissions.",
            "%s %s = %s.createTempDirectory(%s)%s;"
                .formatted(type, directory, files, entry.prefix(), nio ? "" : ".toFile()"),
            nio
                ? Syntax.textWith(
                    code,
                    binding.statement(),
                    binding.value(),
                    "%s.resolve(\"%s\")".formatted(directory, name))
                : Syntax.textWith(
                    code,
                    binding.statement(),
                    entry.old(),
                    "new %s(%s, \"%s\")".formatted(type, directory, name))));
    draft.insertAfter(deletion, List.of(directory + (nio ? ".toFile()" : "") + ".delete();"));
    return Optional.of("write the file in a private directory");
  }

  private static Optional<String> literal(String affix) {
    return affix.equals(NewEntry.NO_AFFIX)
        ? Optional.of(".tmp")
        : Optional.of(affix)
            .filter(text -> text.matches("\"[\\w.-]*\""))
            .map(text -> text.replace("\"", ""));
  }

  private static Optional<Statement> deletionInFinally(Binding binding) {
    return binding.rest().stream()
        .limit(1)
        .flatMap(
            next ->
                next instanceof TryStmt attempt
                    ? attempt.getFinallyBlock().stream()
                    : Stream.empty())
        .flatMap(block -> block.getStatements().stream())
        .filter(binding::onlyDeletes)
        .findFirst();
  }
}

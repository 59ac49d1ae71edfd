package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.stmt.Statement;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Rewrite;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Replaces a directory that is named after an otherwise unused temp file, as in {@code new
 * File(temp + ".d")}, by a temp directory.
 */
record SiblingDirectory(CreationApi creation) implements Rewrite {
  @Override
  public Set<String> rules() {
    return Set.of("recreate-race");
  }

  @Override
  public Optional<String> write(Finding finding, Draft draft) {
    Code code = draft.code();
    NewEntry file =
        Syntax.creation(code, finding).flatMap(call -> NewEntry.madeBy(draft, call)).orElse(null);
    Binding marker =
        file == null
            ? null
            : Binding.of(code, file.old())
                .filter(
                    it ->
                        it.variable().local() != null
                            && code.contains(it.statement(), it.variable().local()))
                .orElse(null);
    Binding sibling = marker == null ? null : namedAfter(marker).orElse(null);
    if (file == null
        || marker == null
        || sibling == null
        || sibling.directoryCreations().isEmpty()) {
      return Optional.empty();
    }
    List<Statement> needless = new ArrayList<>(marker.statementsOf(marker.deletions()));
    needless.addAll(marker.deletionsAtExit());
    boolean isOtherwiseUnused =
        code.mentions(marker.variable()).stream()
            .allMatch(
                use ->
                    code.contains(sibling.value(), use)
                        || needless.stream().anyMatch(one -> code.contains(one, use)));
    if (!isOtherwiseUnused
        || !new RedundantCalls(draft, sibling, sibling.directoryCreations().subList(0, 1))
            .remove()) {
      return Optional.empty();
    }
    draft.remove(marker.statement());
    needless.forEach(draft::remove);
    PathUses uses = PathUses.of(code, sibling.value());
    if (!OwnerOnlyCheck.allows(draft, uses)) {
      return Optional.empty();
    }
    draft.risk("the directory's name keeps only the prefix");
    NewEntry directory =
        new NewEntry(sibling.value(), true, file.prefix(), NewEntry.NO_AFFIX, file.parent(), null);
    return creation
        .create(draft, directory, uses)
        .map(api -> "make the directory in one step, with " + api);
  }

  /** A path that a statement of the same block makes by adding text to the marker's. */
  private static Optional<Binding> namedAfter(Binding marker) {
    Code code = marker.code();
    return code.all(BinaryExpr.class).stream()
        .filter(sum -> code.names(JdkPaths.innermost(code, sum.getLeft()), marker.variable()))
        .filter(sum -> SymbolicText.of(code, sum.getRight()).matches("[\\w.-]+"))
        .flatMap(sum -> Binding.of(code, sum).stream())
        .filter(
            sibling ->
                marker.rest().stream().anyMatch(top -> code.contains(sibling.statement(), top)))
        .findFirst();
  }
}

package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Variable;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.usage.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes the statements that delete a temp entry, and tells how a finding's entry leaks. */
final class Deletions {
  private Deletions() {}

  /** The ways in which the entry of a finding stays on disk. */
  private static Stream<Action.Leaked> leaks(Draft draft, Finding finding) {
    return draft
        .history(finding.primary().span())
        .where(Action.Leaked.class)
        .map(event -> (Action.Leaked) event.action());
  }

  static boolean isDirectory(Draft draft, Finding finding) {
    return leaks(draft, finding).anyMatch(Action.Leaked::directory);
  }

  /** Whether the entry is deleted or handed on whenever its method does not throw. */
  static boolean leaksOnlyOnFailure(Draft draft, Finding finding) {
    return leaks(draft, finding)
        .map(Action.Leaked::leak)
        .distinct()
        .toList()
        .equals(List.of(Action.Leaked.Leak.ON_EXCEPTION));
  }

  /**
   * Whether the entry leaks only on an exception although nothing deletes or moves it, which means
   * that other code takes it over on success.
   */
  static boolean isHandedOn(Draft draft, Finding finding, PathUses uses) {
    return leaksOnlyOnFailure(draft, finding)
        && !uses.has(Use.DELETES, Use.DELETES_AT_EXIT, Use.MOVES);
  }

  /**
   * The lines that delete the entry. Empty for a directory if every recursive deletion available
   * throws IOException, and code at that place may not.
   */
  static List<String> of(Draft draft, Binding binding, boolean directory, Node place) {
    return of(draft, binding.variable(), directory, place);
  }

  static List<String> of(Draft draft, Variable variable, boolean directory, Node place) {
    boolean mayThrow = draft.code().mayThrow(place, JdkPaths.IO_EXCEPTION);
    if (directory) {
      return new TreeDeletion(draft, variable, mayThrow).lines();
    }
    return List.of(
        mayThrow && variable.type().name().equals(JdkPaths.PATH)
            ? draft.type(JdkPaths.FILES) + ".deleteIfExists(" + variable.name() + ");"
            : JdkPaths.asFile(draft, variable.name(), variable.type()) + ".delete();");
  }

  static List<String> ifBlock(String condition, List<String> lines) {
    return block("if (" + condition + ") {", lines);
  }

  static List<String> block(String opening, List<String> lines) {
    List<String> block = new ArrayList<>(List.of(opening));
    lines.forEach(line -> block.add(line.isEmpty() ? line : "\t" + line));
    block.add("}");
    return block;
  }
}

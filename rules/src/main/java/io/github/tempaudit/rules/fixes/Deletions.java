package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.Node;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Draft;
import io.github.tempaudit.core.fix.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The statements that delete a variable's temp entry. */
final class Deletions {
  private Deletions() {}

  /** The rule's message is the one place that tells, wherever the entry was made. */
  static boolean isDirectory(Finding finding) {
    return finding.message().contains("temp directory");
  }

  /** Whether only an exception leaks the entry, though no code in sight disposes of it. */
  static boolean isHandedOn(Finding finding, Fate fate) {
    return finding.message().contains("when a later step fails")
        && Stream.of(Use.DELETES, Use.EXPIRES, Use.MOVES).noneMatch(fate::has);
  }

  /** Empty if a tree is to go where IOException cannot be thrown. */
  static List<String> of(Draft draft, Binding binding, boolean directory, Node place) {
    Variable variable = binding.variable();
    boolean mayThrow = draft.code().mayThrow(place, Jdk.IO_EXCEPTION);
    if (directory) {
      return mayThrow ? ofTree(draft, variable) : List.of();
    }
    return List.of(
        mayThrow && variable.type().name().equals(Jdk.PATH)
            ? draft.type(Jdk.FILES) + ".deleteIfExists(" + variable.name() + ");"
            : Jdk.asFile(draft, variable.name(), variable.type()) + ".delete();");
  }

  /** The walk follows no links. Like the plain deletion, it is content if the tree is gone. */
  private static List<String> ofTree(Draft draft, Variable variable) {
    String files = draft.type(Jdk.FILES);
    String root = Jdk.asPath(draft, variable.name(), variable.type());
    String path = draft.type(Jdk.PATH);
    String tree = draft.freshName("tree");
    return guarded(
        files + ".exists(" + root + ")",
        List.of(
            "try ("
                + draft.type("java.util.stream.Stream")
                + "<"
                + path
                + "> "
                + tree
                + " = "
                + files
                + ".walk("
                + root
                + ")) {",
            "\t"
                + tree
                + ".sorted("
                + draft.type("java.util.Comparator")
                + ".reverseOrder()).map("
                + path
                + "::toFile).forEach("
                + draft.type(Jdk.FILE)
                + "::delete);",
            "}"));
  }

  static List<String> guarded(String condition, List<String> lines) {
    return block("if (" + condition + ") {", lines);
  }

  static List<String> block(String opening, List<String> lines) {
    List<String> block = new ArrayList<>(List.of(opening));
    lines.forEach(line -> block.add("\t" + line));
    block.add("}");
    return block;
  }
}

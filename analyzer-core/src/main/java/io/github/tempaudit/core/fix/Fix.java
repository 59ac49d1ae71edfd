package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The edits that fix one finding, all in one file.
 *
 * @param title what it does, as an instruction
 * @param risks how the program may differ afterwards, apart from the flaw
 * @param edits in order, and without those of the imports
 * @param imports the types that the edits need imported
 * @param dependency the coordinates of a library that the edits need
 * @param importEdits what the imports need if this fix alone is applied
 * @param locals the new variables that are in scope beyond the edits, each with its block
 */
public record Fix(
    String title,
    List<String> risks,
    SourceFile file,
    List<Edit> edits,
    Set<String> imports,
    @Nullable String dependency,
    List<Edit> importEdits,
    Map<String, Span> locals) {

  /** Works out the edits of the imports. */
  public Fix(
      String title,
      List<String> risks,
      SourceFile file,
      List<Edit> edits,
      Set<String> imports,
      @Nullable String dependency) {
    this(
        title,
        risks,
        file,
        edits,
        imports,
        dependency,
        new Imports(file).update(imports, edits),
        Map.of());
  }

  public boolean isSafe() {
    return risks.isEmpty();
  }

  /** Why it is not safe. */
  public String risk() {
    return String.join("; ", risks);
  }

  /** All that changes if this fix alone is applied, imports included. */
  public List<Edit> allEdits() {
    return Edit.joined(Stream.concat(edits.stream(), importEdits.stream()).toList());
  }

  static List<Edit> allEdits(SourceFile file, List<Fix> fixes) {
    List<Edit> edits = new ArrayList<>();
    Set<String> imports = new TreeSet<>();
    for (Fix fix : fixes) {
      edits.addAll(fix.edits);
      imports.addAll(fix.imports);
    }
    edits.addAll(new Imports(file).update(imports, edits));
    return Edit.joined(edits);
  }

  /**
   * Whether the ranges of the two fixes, each from its first edit to its last, overlap or touch.
   */
  boolean overlaps(Fix other) {
    return file.equals(other.file) && start() <= other.end() && other.start() <= end();
  }

  /** Whether it replaces any of that code; new indentation does not count. */
  boolean replaces(Span span) {
    return file.equals(span.file())
        && edits.stream()
            .anyMatch(e -> e.start() < e.end() && e.start() < span.end() && span.start() < e.end());
  }

  int start() {
    return edits.get(0).start();
  }

  int end() {
    return edits.get(edits.size() - 1).end();
  }
}

package io.github.tempaudit.core.fix;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.stmt.Statement;
import com.github.javaparser.ast.stmt.TryStmt;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Lexemes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the edits of one fix, in the file's own style. Where a method takes lines, each leading
 * tab stands for one level of indentation. Comments in replaced code are kept.
 */
public final class Draft {
  private final Code code;
  private final Dialect dialect;
  private final SourceFile file;
  private final Imports imports;
  private final PathObservations observations;
  private final FileStyle style;
  private final NameChooser names;
  private final List<Edit> edits = new ArrayList<>();
  private final Set<String> risks = new LinkedHashSet<>();
  private final List<Edit> enclosingLines = new ArrayList<>();
  private @Nullable Span indented;
  private @Nullable String dependency;

  Draft(Code code, Dialect dialect, Imports imports, PathObservations observations) {
    this.code = code;
    this.dialect = dialect;
    this.file = imports.file();
    this.imports = imports;
    this.observations = observations;
    this.style = imports.style();
    this.names = new NameChooser(code, imports);
  }

  public Code code() {
    return code;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** What the scan saw happen to the path that an expression creates, names or returns. */
  public PathHistory history(Span source) {
    return observations.about(source);
  }

  /** Whether the file imports anything from that package, or from one below it. */
  public boolean importsFrom(String packageName) {
    return imports.usesPackage(packageName);
  }

  /** How to spell a type here: by its simple name, imported if need be, unless that would clash. */
  public String type(String qualifiedName) {
    return names.type(qualifiedName);
  }

  /**
   * Like {@link #type}, for the type that replaces the one before the dot in a static call. If both
   * have the same simple name and only that call uses it, the old import is replaced.
   */
  public String typeInPlaceOf(MethodCallExpr call, String qualifiedName) {
    String simple = qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
    return call.getScope()
                .filter(scope -> scope.isNameExpr() && code.text(scope).equals(simple))
                .isPresent()
            && imports.isUsedOnce(simple)
        ? names.takeOver(qualifiedName)
        : type(qualifiedName);
  }

  public boolean isSafe() {
    return risks.isEmpty();
  }

  /** A name for a new variable that the rest of a statement's block can see. */
  public String freshLocal(String wanted, Statement beside) {
    return names.local(wanted, beside.getParentNode().orElseThrow());
  }

  /** A name for a new variable that only the fix's own code can see. */
  public String freshName(String wanted) {
    return names.variable(wanted);
  }

  /** Records how the program may behave differently afterwards, which makes the fix unsafe. */
  public void risk(String reason) {
    risks.add(reason);
  }

  /** Records the Maven coordinates of a library that the edited code needs. */
  public void needs(String coordinates) {
    dependency = coordinates;
  }

  public void replace(Node node, String text) {
    replace(code.span(node), text);
  }

  /**
   * Replaces a statement. The lines must form a single statement, unless the old one is directly in
   * a block.
   */
  public void replace(Statement statement, List<String> lines) {
    replace(statement, style.layOut(lines, code.span(statement).start()));
  }

  private void replace(Span span, String text) {
    StringBuilder kept = new StringBuilder();
    for (String comment : comments(span)) {
      if (!text.contains(comment)) {
        kept.append(comment).append(comment.startsWith("//") ? lineBreak(span) : " ");
      }
    }
    edits.add(new Edit(span.start(), span.end(), kept + text));
  }

  /** Removes a statement of a block. */
  public void remove(Statement statement) {
    Span span = code.span(statement);
    List<String> comments = comments(span);
    if (comments.isEmpty()) {
      edits.add(style.removal(span.start(), span.end()));
    } else {
      String end = style.standsAlone(span.start(), span.end()) ? "" : lineBreak(span);
      edits.add(new Edit(span.start(), span.end(), String.join(lineBreak(span), comments) + end));
    }
  }

  /** Whether an edit so far has removed the statement, and left no comment in its place. */
  public boolean hasRemoved(Statement statement) {
    Span span = code.span(statement);
    return edits.stream()
        .anyMatch(e -> e.text().isEmpty() && e.start() <= span.start() && span.end() <= e.end());
  }

  /**
   * Removes everything after {@code kept} up to and including {@code last}, and drops the earlier
   * edits in that range.
   */
  public void removeBetween(Statement kept, Statement last) {
    int from = code.span(kept).end();
    int to = code.span(last).end();
    edits.removeIf(edit -> from <= edit.start() && edit.start() < to);
    edits.add(new Edit(from, to, ""));
  }

  /** Removes a statement that would otherwise leave empty lines at the start of a new block. */
  public void removeWithBlankLines(Statement statement) {
    Span span = code.span(statement);
    int end = style.afterBlankLines(span.end());
    if (end > span.end()
        && comments(span).isEmpty()
        && style.standsAlone(span.start(), span.end())) {
      edits.add(new Edit(file.lineStart(span.line()), file.lineStart(file.line(end) + 1), ""));
    } else {
      remove(statement);
    }
  }

  /** Removes a statement with the comments on it, and returns its lines for use elsewhere. */
  public List<String> cut(Statement statement) {
    Span span = code.span(statement);
    if (!style.standsAlone(span.start(), span.end())) {
      edits.add(style.removal(span.start(), span.end()));
      return lines(span.text(), span);
    }
    int first = span.line();
    while (file.lineText(first - 1).stripLeading().startsWith("//")) {
      first--;
    }
    String text =
        file.text().substring(file.lineStart(first), style.afterTrailingComment(span.end()));
    while (file.lineText(first - 1).isBlank()) {
      first--;
    }
    edits.add(new Edit(file.lineStart(first), file.lineStart(span.endLine() + 1), ""));
    return lines(text, span);
  }

  /** A node's text as lines, to be written at another depth. */
  public List<String> lines(Node node) {
    return lines(code.text(node), code.span(node));
  }

  private List<String> lines(String text, Span at) {
    String margin = style.indentation(at.start());
    return text.lines()
        .map(line -> style.levels(line.startsWith(margin) ? line.substring(margin.length()) : line))
        .toList();
  }

  /** Adds lines below a statement of a block. */
  public void insertAfter(Statement statement, List<String> lines) {
    Span span = code.span(statement);
    edits.add(
        Edit.insert(
            style.afterTrailingComment(span.end()),
            lineBreak(span) + style.layOut(lines, span.start())));
  }

  /** Adds lines above a statement of a block. */
  public void insertBefore(Statement statement, List<String> lines) {
    Span span = code.span(statement);
    edits.add(Edit.insert(span.start(), style.layOut(lines, span.start()) + lineBreak(span)));
  }

  /** Turns the declaration of one variable into an assignment. */
  public void dropType(VariableDeclarator local) {
    edits.add(
        new Edit(
            code.span(local.getParentNode().orElseThrow()).start(),
            code.span(local.getName()).start(),
            ""));
  }

  /** Adds a resource; on a line of its own if the statement has some. */
  public void addResource(TryStmt attempt, String resource) {
    if (attempt.getResources().isEmpty()) {
      edits.add(Edit.insert(code.span(attempt).start() + "try".length(), " (" + resource + ")"));
      return;
    }
    Span last = code.span(attempt.getResources().getLast().orElseThrow());
    String margin =
        last.line() > code.span(attempt).line()
            ? lineBreak(last)
            : lineBreak(last) + style.unit().repeat(2);
    edits.add(Edit.insert(last.end(), ";" + margin + resource));
  }

  /** Removes the {@code finally} clause of a statement that has another clause or a resource. */
  public void removeFinally(TryStmt attempt) {
    Node before =
        attempt.getCatchClauses().isEmpty()
            ? attempt.getTryBlock()
            : attempt.getCatchClauses().getLast().orElseThrow();
    edits.add(new Edit(code.span(before).end(), code.span(attempt).end(), ""));
  }

  /**
   * Moves the start of a {@code try} without resources up to just after {@code statement}.
   *
   * @param last the statement directly before the {@code try}
   */
  public void openAfter(Statement statement, Statement last, TryStmt attempt) {
    Span first = code.span(statement);
    int from = style.afterBlankLines(style.afterTrailingComment(first.end()));
    int start = code.span(attempt).start();
    enclosingLines.add(
        Edit.insert(from, lineBreak(first) + style.layOut(List.of("try {"), first.start())));
    edits.add(style.removal(start, code.span(attempt.getTryBlock()).start() + 1));
    indented =
        new Span(file, from, Math.max(code.span(last).end(), file.lineStart(file.line(start)) - 1));
  }

  /** Replaces {@code outer} by the statements of one of its branches. */
  public void unwrap(Statement outer, Statement branch) {
    Span span = code.span(outer);
    String text = code.text(branch);
    String content = (branch.isBlockStmt() ? text.substring(1, text.length() - 1) : text).strip();
    replace(span, content.replace(lineBreak(span) + style.unit(), lineBreak(span)));
  }

  /**
   * Indents the statements after {@code statement}, up to and including {@code last}, and puts the
   * opening and closing lines around them.
   *
   * @param keep true to put the opening below {@code statement}, false to replace that statement by
   *     it
   */
  public void enclose(
      Statement statement,
      boolean keep,
      List<String> opening,
      Statement last,
      List<String> closing) {
    Span first = code.span(statement);
    int from = style.afterTrailingComment(first.end());
    int to = style.afterTrailingComment(code.span(last).end());
    if (keep) {
      from = style.afterBlankLines(from);
      enclosingLines.add(
          Edit.insert(from, lineBreak(first) + style.layOut(opening, first.start())));
    } else {
      replace(statement, opening);
    }
    indented = new Span(file, from, to);
    enclosingLines.add(Edit.insert(to, lineBreak(first) + style.layOut(closing, first.start())));
  }

  /** Adds a clause to a statement that ends in a brace; the first line starts with that brace. */
  public void extend(Statement statement, List<String> lines) {
    Span span = code.span(statement);
    edits.add(Edit.insert(span.end(), style.layOut(lines, span.start()).substring(1)));
  }

  private String lineBreak(Span at) {
    return style.newline(at.start()) + style.indentation(at.start());
  }

  private static List<String> comments(Span span) {
    Lexemes lexemes = Lexemes.of(SourceFile.of("Part.java", span.text()));
    return lexemes.comments().stream().map(Span::text).toList();
  }

  Optional<Fix> finish(String title) {
    if (names.failed()) {
      return Optional.empty();
    }
    List<Edit> all = new LineWrapper(file, style).applyTo(withoutDoubleBlankLines(allEdits()));
    Set<String> needed = names.imports();
    return Optional.of(
        new Fix(
            title,
            List.copyOf(risks),
            file,
            all,
            needed,
            dependency,
            imports.update(needed, all),
            names.locals()));
  }

  /** Where removed lines had a blank line on both sides, removes one of those too. */
  private List<Edit> withoutDoubleBlankLines(List<Edit> all) {
    List<Edit> tidy = new ArrayList<>(all);
    for (int i = 0; i < all.size(); i++) {
      Edit edit = all.get(i);
      int first = file.line(edit.start());
      int next = file.line(edit.end());
      if (edit.text().isEmpty()
          && first < next
          && edit.start() == file.lineStart(first)
          && edit.end() == file.lineStart(next)
          && file.lineText(first - 1).isBlank()
          && file.lineText(next).isBlank()
          && (i + 1 == all.size() || all.get(i + 1).start() >= file.lineStart(next + 1))) {
        tidy.set(i, new Edit(edit.start(), file.lineStart(next + 1), ""));
      }
    }
    return Edit.joined(tidy);
  }

  private List<Edit> allEdits() {
    Span range = indented;
    if (range == null) {
      return Edit.joined(edits);
    }
    String unit = style.unit();
    List<Edit> all = new ArrayList<>();
    for (Edit edit : edits) {
      boolean inside = range.start() < edit.start() && edit.start() < range.end();
      String text = inside ? edit.text().replaceAll("\r\n|\r|\n", "$0" + unit) : edit.text();
      all.add(new Edit(edit.start(), edit.end(), text));
    }
    for (int line = range.line() + 1; line <= range.endLine(); line++) {
      int start = file.lineStart(line);
      if (!file.lineText(line).isBlank()
          && edits.stream().noneMatch(e -> replacesLineStart(e, start))) {
        all.add(Edit.insert(start, unit));
      }
    }
    enclosingLines.forEach(insertion -> all.add(clearOfRemovals(insertion)));
    return Edit.joined(all);
  }

  private static boolean replacesLineStart(Edit edit, int lineStart) {
    return (edit.start() < lineStart || (edit.start() == lineStart && edit.text().isEmpty()))
        && lineStart < edit.end();
  }

  /** Moves an insertion that lies inside a replaced range to the end of that range. */
  private Edit clearOfRemovals(Edit insertion) {
    String newline = style.newline(insertion.start());
    return edits.stream()
        .filter(edit -> edit.start() < insertion.start() && insertion.start() < edit.end())
        .findFirst()
        .map(edit -> Edit.insert(edit.end(), insertion.text().replaceFirst("^\\R", "") + newline))
        .orElse(insertion);
  }
}

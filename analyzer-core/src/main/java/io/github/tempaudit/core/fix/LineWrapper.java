package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Lexemes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Breaks the lines that a fix has made too long for their file. */
final class LineWrapper {
  /** Where a line may break, the most readable first. */
  private enum Kind {
    CONDITIONAL,
    LOGICAL,
    ASSIGNMENT,
    CHAIN,
    ARGUMENT,
    SUM,
    PARENTHESIS,
    INNER_CHAIN
  }

  /** A break before the character at {@code offset}, inside {@code depth} brackets. */
  private record Break(Kind kind, int offset, int depth) {}

  private final SourceFile file;
  private final FileStyle style;

  LineWrapper(SourceFile file, FileStyle style) {
    this.file = file;
    this.style = style;
  }

  /** Takes and returns sorted edits. Edits that share a line are wrapped together. */
  List<Edit> applyTo(List<Edit> edits) {
    List<Edit> result = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < edits.size(); i++) {
      if (i + 1 == edits.size()
          || file.line(edits.get(i + 1).start()) > file.line(edits.get(i).end())) {
        result.addAll(wrapped(edits.subList(first, i + 1)));
        first = i + 1;
      }
    }
    return Edit.joined(result);
  }

  private List<Edit> wrapped(List<Edit> group) {
    int start = file.lineStart(file.line(group.get(0).start()));
    int lastLine = file.line(group.get(group.size() - 1).end());
    String old =
        file.text().substring(start, file.lineStart(lastLine) + file.lineText(lastLine).length());
    String edited =
        Edit.apply(
            old,
            group.stream()
                .map(e -> new Edit(e.start() - start, e.end() - start, e.text()))
                .toList());
    Set<String> unchanged = old.lines().map(String::strip).collect(Collectors.toSet());
    int limit = Math.max(style.width(), old.lines().mapToInt(FileStyle::columns).max().orElse(0));
    String newline = style.newline(start);
    StringBuilder text = new StringBuilder();
    for (String line : edited.split("(?<=\n)|(?<=\r)(?!\n)", -1)) {
      String code = line.stripTrailing();
      if (unchanged.contains(code.strip()) || old.contains("\"\"\"")) {
        text.append(line);
      } else {
        String indentation = code.substring(0, code.length() - code.stripLeading().length());
        text.append(String.join(newline, wrap(code, indentation + style.unit().repeat(2), limit)));
        text.append(line, code.length(), line.length());
      }
    }
    return edited.contentEquals(text) ? group : List.of(Edit.between(start, old, text.toString()));
  }

  private static List<String> wrap(String line, String continuation, int limit) {
    if (FileStyle.columns(line) <= limit) {
      return List.of(line);
    }
    Lexemes lexemes = Lexemes.of(SourceFile.of("Line.java", line));
    List<Span> code = lexemes.code();
    String withoutComment =
        code.isEmpty() ? "" : line.substring(0, code.get(code.size() - 1).end());
    List<Break> fitting =
        breaks(line, lexemes).stream()
            .filter(at -> FileStyle.columns(line.substring(0, at.offset).stripTrailing()) <= limit)
            .filter(at -> at.offset > continuation.length())
            .sorted(
                Comparator.comparing(Break::kind)
                    .thenComparingInt(Break::depth)
                    .thenComparingInt(at -> -at.offset))
            .toList();
    if (FileStyle.columns(withoutComment) <= limit || fitting.isEmpty()) {
      return List.of(line);
    }
    Optional<Break> enough =
        fitting.stream()
            .filter(
                at ->
                    at.kind == Kind.CONDITIONAL
                        || FileStyle.columns(continuation + withoutComment.substring(at.offset))
                            <= limit)
            .findFirst();
    Break chosen = enough.orElse(fitting.get(0));
    List<Break> together =
        chosen.kind == Kind.CONDITIONAL
            ? breaks(line, lexemes).stream()
                .filter(at -> at.kind == Kind.CONDITIONAL && at.depth == chosen.depth)
                .toList()
            : List.of(chosen);
    List<String> lines = new ArrayList<>();
    lines.add(line.substring(0, together.get(0).offset).stripTrailing());
    for (int i = 0; i < together.size(); i++) {
      int end = i + 1 < together.size() ? together.get(i + 1).offset : line.length();
      String rest = continuation + line.substring(together.get(i).offset, end).strip();
      lines.addAll(wrap(rest, continuation, limit));
    }
    return lines;
  }

  private static List<Break> breaks(String line, Lexemes lexemes) {
    List<Break> breaks = new ArrayList<>();
    int depth = 0;
    for (int i = 1; i < lexemes.code().size(); i++) {
      int offset = lexemes.code().get(i).start();
      String previous = lexemes.text(i - 1);
      depth += previous.equals("(") ? 1 : previous.equals(")") ? -1 : 0;
      Kind kind = null;
      if (line.startsWith(" ? ", offset - 1) || line.startsWith(" : ", offset - 1)) {
        kind = Kind.CONDITIONAL;
      } else if (line.startsWith(" && ", offset - 1) || line.startsWith(" || ", offset - 1)) {
        kind = Kind.LOGICAL;
      } else if (line.startsWith(" = ", offset - 3)) {
        kind = Kind.ASSIGNMENT;
      } else if (line.startsWith(").", offset - 1)) {
        kind = depth == 0 ? Kind.CHAIN : Kind.INNER_CHAIN;
      } else if (previous.equals(",")) {
        kind = Kind.ARGUMENT;
      } else if (line.startsWith(" + ", offset - 1)) {
        kind = Kind.SUM;
      } else if (previous.equals("(") && !lexemes.text(i).equals(")")) {
        kind = Kind.PARENTHESIS;
      }
      if (kind != null) {
        breaks.add(new Break(kind, offset, depth));
      }
    }
    return breaks;
  }
}

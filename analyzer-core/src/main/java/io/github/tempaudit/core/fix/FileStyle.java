package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a file lays out its code: line endings, indentation and the place of braces. */
final class FileStyle {
  private static final Pattern STEP =
      Pattern.compile("(?m)^([ \\t]*+)(?![*/]).*\\{[ \\t]*+\\R++\\1([ \\t]++)[^\\s*]");
  private static final Pattern BRACE_BELOW = Pattern.compile("(?m)^[ \\t]*+\\{[ \\t]*+$");
  private static final Pattern BRACE_BESIDE = Pattern.compile("\\S ?\\{[ \\t]*+\\R");
  private static final Pattern CLAUSE_BELOW =
      Pattern.compile("\\}[ \\t]*+\\R[ \\t]*+(catch|finally|else)\\b");
  private static final Pattern CLAUSE_BESIDE = Pattern.compile("\\} ?(catch|finally|else)\\b");
  private static final Pattern TRAILING_COMMENT =
      Pattern.compile(
          "(?md)(?:[ \\t]*+/\\*(?:(?!\\*/)[^\\r\\n])*+\\*/)*+[ \\t]*+(?://[^\\r\\n]*+)?(?=[\\r\\n])");

  /** How many characters at the start of a file are read to infer its style. */
  private static final int SAMPLE = 16_000;

  private final SourceFile file;
  private final String text;
  private final String unit;
  private final boolean braceBelow;
  private final boolean clauseBelow;
  private final int width;

  FileStyle(SourceFile file) {
    this.file = file;
    this.text = file.text();
    this.unit = commonStep();
    this.braceBelow = count(BRACE_BELOW) > count(BRACE_BESIDE);
    this.clauseBelow = braceBelow || count(CLAUSE_BELOW) > count(CLAUSE_BESIDE);
    this.width = usualWidth();
  }

  /** The columns that a line may take. */
  int width() {
    return width;
  }

  /**
   * The narrowest of 80, 100 and 120 columns that the code fits in. A short file may fit in 80 by
   * chance, so it gets at least 100.
   */
  private int usualWidth() {
    int longest =
        text.substring(0, Math.min(text.length(), SAMPLE))
            .lines()
            .filter(line -> line.endsWith(";") || line.endsWith("{"))
            .filter(line -> !line.startsWith("import "))
            .mapToInt(FileStyle::columns)
            .max()
            .orElse(0);
    return longest <= 80 && file.lineCount() > 100 ? 80 : longest <= 100 ? 100 : 120;
  }

  /** A tab counts as four. */
  static int columns(String line) {
    return line.replace("\t", "    ").length();
  }

  /** The ending of the line at an offset, or of the one before if it is the last. */
  String newline(int offset) {
    int line = Math.min(file.line(offset), file.lineCount() - 1);
    return line < 1
        ? "\n"
        : text.substring(
            file.lineStart(line) + file.lineText(line).length(), file.lineStart(line + 1));
  }

  String indentation(int offset) {
    String line = file.lineText(file.line(offset));
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** One level of indentation. */
  String unit() {
    return unit;
  }

  /** The most common step after an opening brace. */
  private String commonStep() {
    Map<String, Integer> counts = new TreeMap<>();
    sample(STEP).results().forEach(step -> counts.merge(step.group(2), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("    ");
  }

  /**
   * Joins lines in the file's style. Each leading tab adds one level to the indentation of the line
   * at the offset. The result is to be inserted after that indentation, and ends without a line
   * break.
   */
  String layOut(List<String> lines, int offset) {
    String lineBreak = newline(offset) + indentation(offset);
    List<String> laidOut = new ArrayList<>();
    for (String line : lines) {
      String code = line.stripLeading();
      String depth = unit.repeat(line.length() - code.length());
      if (clauseBelow && code.startsWith("} ")) {
        code = "}" + lineBreak + depth + code.substring(2);
      }
      if (braceBelow && code.endsWith(" {")) {
        code = code.substring(0, code.length() - 2) + lineBreak + depth + "{";
      }
      laidOut.add(
          laidOut.isEmpty()
              ? depth + code
              : code.isEmpty() ? newline(offset) : lineBreak + depth + code);
    }
    return String.join("", laidOut);
  }

  /** A line as {@link #layOut} takes it, with a tab for each level of its indentation. */
  String levels(String line) {
    String code = line.stripLeading();
    return "\t".repeat(columns(line.substring(0, line.length() - code.length())) / columns(unit))
        + code;
  }

  private long count(Pattern pattern) {
    return sample(pattern).results().count();
  }

  private Matcher sample(Pattern pattern) {
    return pattern.matcher(text).region(0, Math.min(text.length(), SAMPLE));
  }

  /** The end of the line if only comments follow the offset there, and else the offset. */
  int afterTrailingComment(int offset) {
    Matcher rest = TRAILING_COMMENT.matcher(text).region(offset, text.length());
    return rest.lookingAt() ? rest.end() : offset;
  }

  /** From the end of a line, the end of the last empty line that follows it. */
  int afterBlankLines(int offset) {
    int line = file.line(offset);
    int end = offset;
    while (end == file.lineStart(line) + file.lineText(line).length()
        && line + 1 < file.lineCount()
        && file.lineText(line + 1).isEmpty()) {
      end = file.lineStart(++line);
    }
    return end;
  }

  /** Whether a range shares its lines with nothing but a trailing comment. */
  boolean standsAlone(int start, int end) {
    int after = afterTrailingComment(end);
    return text.substring(file.lineStart(file.line(start)), start).isBlank()
        && (text.startsWith("\n", after) || text.startsWith("\r", after));
  }

  /** Removes a range, with its lines if nothing else is on them. */
  Edit removal(int start, int end) {
    if (standsAlone(start, end) && text.substring(end, afterTrailingComment(end)).isBlank()) {
      return new Edit(file.lineStart(file.line(start)), file.lineStart(file.line(end) + 1), "");
    }
    return new Edit(start, text.startsWith(" ", end) ? end + 1 : end, "");
  }
}

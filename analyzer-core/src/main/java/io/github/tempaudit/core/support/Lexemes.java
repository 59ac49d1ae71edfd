package io.github.tempaudit.core.support;

import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A file's text, split just far enough to tell code, literals and comments apart. It accepts any
 * text. Each operator character is a lexeme of its own, and Unicode escapes stay as written.
 *
 * @param code words, literals and punctuation, in order
 */
public record Lexemes(List<Span> code, List<Span> comments) {
  private static final String TEXT_BLOCK = "\"\"\"";

  public static Lexemes of(SourceFile file) {
    String text = file.text();
    List<Span> code = new ArrayList<>();
    List<Span> comments = new ArrayList<>();
    int start = 0;
    while (start < text.length()) {
      if (Character.isWhitespace(text.charAt(start))) {
        start++;
        continue;
      }
      Span lexeme = new Span(file, start, end(text, start));
      boolean comment = text.startsWith("//", start) || text.startsWith("/*", start);
      (comment ? comments : code).add(lexeme);
      start = lexeme.end();
    }
    return new Lexemes(code, comments);
  }

  /** The index of the first piece of code that starts at or after an offset. */
  public int indexFrom(int offset) {
    int low = 0;
    int high = code.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (code.get(middle).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The text of a piece of code; empty outside the file. */
  public String text(int index) {
    return index >= 0 && index < code.size() ? code.get(index).text() : "";
  }

  /** Whether a piece of code is a semicolon or a brace, or lies outside the file. */
  public boolean endsStatement(int index) {
    return switch (text(index)) {
      case ";", "{", "}", "" -> true;
      default -> false;
    };
  }

  /** The index of the first semicolon or brace at or after an index. */
  public int statementEnd(int index) {
    int end = index;
    while (!endsStatement(end)) {
      end++;
    }
    return end;
  }

  /** The index just after the last semicolon or brace before an index. */
  public int statementStart(int index) {
    int start = index;
    while (!endsStatement(start - 1)) {
      start--;
    }
    return start;
  }

  private static int end(String text, int start) {
    char first = text.charAt(start);
    if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return close < 0 ? text.length() : close + 2;
    } else if (text.startsWith(TEXT_BLOCK, start)) {
      return literalEnd(text, start, TEXT_BLOCK);
    } else if (first == '"' || first == '\'') {
      return literalEnd(text, start, String.valueOf(first));
    }
    int end = start + 1;
    if (text.startsWith("//", start)) {
      while (end < text.length() && !isLineBreak(text.charAt(end))) {
        end++;
      }
    } else if (isWordPart(first)) {
      while (end < text.length() && isWordPart(text.charAt(end))) {
        end++;
      }
    }
    return end;
  }

  private static int literalEnd(String text, int start, String quote) {
    int end = start + quote.length();
    while (end < text.length()) {
      if (text.startsWith(quote, end)) {
        return end + quote.length();
      } else if (quote.length() == 1 && isLineBreak(text.charAt(end))) {
        return end;
      }
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return text.length();
  }

  private static boolean isWordPart(char c) {
    return Character.isJavaIdentifierPart(c) || Character.isSurrogate(c);
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }
}

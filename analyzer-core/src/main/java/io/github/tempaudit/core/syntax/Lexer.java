package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.TranslatedText;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the tokens of any text. Every operator character is a token of its own, and a
 * keyword is a word. Of a merge conflict it reads the first side. Positions are indexes into the
 * translated text; {@link #span} turns them into the file's.
 */
final class Lexer {
  /** The kinds of token. */
  enum Kind {
    WORD,
    NUMBER,
    STRING,
    CHARACTER,
    SYMBOL,
    /** An open literal or comment, or a character that Java has no use for. */
    BAD,
    END
  }

  private static final String SYMBOLS = "(){}[];,.@=<>!~?:+-*/&|^%";
  private static final int MARKER_LENGTH = 7;
  private static final int TAB_WIDTH = 4;
  private static final char END_OF_FILE_MARK = 0x1A;

  private final SourceFile file;
  private final TranslatedText translated;
  private final String text;
  private final char[] chars;
  private final SortedSet<Integer> conflicts = new TreeSet<>();
  private Kind kind = Kind.END;
  private int start;
  private int end;
  private int previousEnd;
  private boolean hasIgnorable;
  private @Nullable String image;

  Lexer(Span span) {
    file = span.file();
    translated = TranslatedText.of(span);
    text = translated.text();
    chars = text.toCharArray();
    rewind(0);
  }

  Kind kind() {
    return kind;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  int previousEnd() {
    return previousEnd;
  }

  /** The symbol, or zero for any other token. */
  char symbol() {
    return kind == Kind.SYMBOL ? chars[start] : 0;
  }

  boolean is(char symbol) {
    return kind == Kind.SYMBOL && chars[start] == symbol;
  }

  boolean is(String word) {
    return kind == Kind.WORD && image().equals(word);
  }

  boolean accept(char symbol) {
    boolean found = is(symbol);
    if (found) {
      next();
    }
    return found;
  }

  boolean accept(String word) {
    boolean found = is(word);
    if (found) {
      next();
    }
    return found;
  }

  /** The token's text; for a word, without the characters that the compiler ignores. */
  String image() {
    if (image == null) {
      image = text.substring(start, end);
      if (hasIgnorable) {
        image = image.replaceAll("\\p{javaIdentifierIgnorable}", "");
      }
    }
    return image;
  }

  /** The space before the token; a line break instead if that space holds a comment. */
  String trivia() {
    String trivia = text.substring(previousEnd, start);
    return trivia.isBlank() ? trivia : "\n";
  }

  /** The width of the blank space before the token if it leads its line, or else -1. */
  int indent() {
    int width = 0;
    for (int at = start - 1; at >= 0 && !isLineBreak(chars[at]); at--) {
      if (chars[at] != ' ' && chars[at] != '\t') {
        return -1;
      }
      width += chars[at] == '\t' ? TAB_WIDTH : 1;
    }
    return width;
  }

  Span span(int from, int to) {
    return new Span(file, offset(from), offset(Math.max(from, to)));
  }

  /** From a position to the end of the last token that was passed. */
  Span spanFrom(int from) {
    return span(from, previousEnd);
  }

  int offset(int position) {
    return translated.originalOffset(position);
  }

  /** The merge conflicts passed so far. */
  List<Gap> conflicts() {
    return conflicts.isEmpty()
        ? List.of()
        : conflicts.stream()
            .map(
                at ->
                    Gap.at(
                        span(at, at),
                        "a merge conflict, of which only the first side was read; resolve it"))
            .toList();
  }

  /** Returns to where {@link #previousEnd} was. */
  void rewind(int mark) {
    end = mark;
    next();
  }

  void next() {
    previousEnd = end;
    image = null;
    hasIgnorable = false;
    start = skipTrivia(end);
    if (start >= chars.length) {
      finish(Kind.END, chars.length);
      return;
    }
    char c = chars[start];
    if (c >= '0' && c <= '9') {
      number();
    } else if (c == '"' || c == '\'') {
      literal(c);
    } else if (c == '/' && at(start + 1) == '*') {
      finish(Kind.BAD, chars.length);
    } else if (isAsciiIdentifierPart(c)
        || (c >= 0x80 && TranslatedText.isIdentifierPart(text.codePointAt(start)))) {
      finish(Kind.WORD, wordEnd(start));
    } else {
      finish(SYMBOLS.indexOf(c) >= 0 ? Kind.SYMBOL : Kind.BAD, start + 1);
    }
  }

  private void finish(Kind found, int foundEnd) {
    kind = found;
    end = foundEnd;
  }

  private int wordEnd(int from) {
    int at = from;
    while (at < chars.length) {
      char c = chars[at];
      if (isAsciiIdentifierPart(c)) {
        at++;
      } else if (c >= ' ' && c < 0x7F) {
        break;
      } else {
        int codePoint = text.codePointAt(at);
        if (Character.isIdentifierIgnorable(codePoint)) {
          hasIgnorable = true;
        } else if (!TranslatedText.isIdentifierPart(codePoint)) {
          break;
        }
        at += Character.charCount(codePoint);
      }
    }
    return at;
  }

  private void number() {
    int at = wordEnd(start);
    while (at(at) == '.') {
      at = wordEnd(at + 1);
    }
    boolean plausible = true;
    for (int i = start; i < at; i++) {
      plausible &= chars[i] != '$' && chars[i] < 0x80;
    }
    finish(plausible ? Kind.NUMBER : Kind.BAD, at);
  }

  private void literal(char quote) {
    boolean block = text.startsWith("\"\"\"", start);
    int at = start + (block ? 3 : 1);
    for (; at < chars.length && (block || !isLineBreak(chars[at])); at++) {
      if (chars[at] == '\\') {
        at += isLineBreak(at(at + 1)) ? 0 : 1;
      } else if (chars[at] == quote && (!block || text.startsWith("\"\"\"", at))) {
        finish(quote == '"' ? Kind.STRING : Kind.CHARACTER, at + (block ? 3 : 1));
        return;
      }
    }
    finish(Kind.BAD, Math.min(at, chars.length));
  }

  private int skipTrivia(int from) {
    int at = from;
    while (at < chars.length) {
      char c = chars[at];
      if (c == ' ' || c == '\n' || c == '\r' || c == '\t' || c == '\f') {
        at++;
      } else if (c == '/' && at(at + 1) == '*') {
        int close = text.indexOf("*/", at + 2);
        if (close < 0) {
          break;
        }
        at = close + 2;
      } else if ((c == '/' && at(at + 1) == '/') || (at == 0 && text.startsWith("#!"))) {
        at = lineEnd(at);
      } else if ((c == '<' || c == '=' || c == '|') && isMarker(at, c)) {
        at = skipConflict(at);
      } else if (c == END_OF_FILE_MARK && at == chars.length - 1) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  private int skipConflict(int marker) {
    if (chars[marker] == '<') {
      return lineEnd(marker);
    }
    if (conflicts.size() <= Limits.LISTED_GAPS) {
      conflicts.add(marker);
    }
    for (int at = lineEnd(marker) + 1; at < chars.length; at = lineEnd(at) + 1) {
      if (isMarker(at, '>')) {
        return lineEnd(at);
      }
      if (isMarker(at, chars[marker])) {
        break;
      }
    }
    return lineEnd(marker);
  }

  private boolean isMarker(int position, char c) {
    for (int i = 0; i < MARKER_LENGTH; i++) {
      if (at(position + i) != c) {
        return false;
      }
    }
    return position == 0 || isLineBreak(chars[position - 1]);
  }

  private int lineEnd(int from) {
    int at = from;
    while (at < chars.length && !isLineBreak(chars[at])) {
      at++;
    }
    return at;
  }

  private char at(int position) {
    return position < chars.length ? chars[position] : 0;
  }

  private static boolean isLineBreak(char c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isAsciiIdentifierPart(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c == '$';
  }
}

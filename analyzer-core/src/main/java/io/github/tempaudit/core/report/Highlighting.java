package io.github.tempaudit.core.report;

import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Lexemes;
import java.util.Arrays;
import java.util.Set;

/** The colour of each character of a file. A line alone cannot tell that it lies in a comment. */
final class Highlighting {
  /** Each but the first is a class of the page's style sheet. */
  enum Style {
    PLAIN,
    KEYWORD,
    LITERAL,
    COMMENT
  }

  private static final Set<String> KEYWORDS =
      Set.of(
          """
          abstract assert boolean break byte case catch char class continue default do double else
          enum extends false final finally float for if implements import instanceof int interface
          long native new null package private protected public return short static super switch
          synchronized this throw throws transient true try var void volatile while"""
              .split("\\s"));

  private final Style[] styles;

  Highlighting(SourceFile file) {
    styles = new Style[file.text().length()];
    Arrays.fill(styles, Style.PLAIN);
    Lexemes lexemes = Lexemes.of(file);
    lexemes.comments().forEach(comment -> paint(comment, Style.COMMENT));
    for (Span code : lexemes.code()) {
      char first = file.text().charAt(code.start());
      if (first == '"' || first == '\'' || Character.isDigit(first)) {
        paint(code, Style.LITERAL);
      } else if (KEYWORDS.contains(code.text())) {
        paint(code, Style.KEYWORD);
      }
    }
  }

  Style at(int offset) {
    return styles[offset];
  }

  private void paint(Span span, Style style) {
    Arrays.fill(styles, span.start(), span.end(), style);
  }
}

package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Finds words in code without parsing it. Comments do not count, and Unicode escapes are decoded.
 */
public final class Words {
  private Words() {}

  /** Whether a needle occurs in the span's code or literals. */
  public static boolean containsAny(Span span, Collection<String> needles) {
    StringBuilder code = new StringBuilder(span.end() - span.start());
    for (Lexer lexer = new Lexer(span); lexer.kind() != Lexer.Kind.END; lexer.next()) {
      if (lexer.start() > lexer.previousEnd()) {
        code.append(lexer.trivia());
      }
      code.append(lexer.image());
    }
    return holdsAny(code.toString(), needles);
  }

  /** Whether a needle occurs anywhere in a text. */
  public static boolean holdsAny(String text, Collection<String> needles) {
    // One pass notes the text's pairs of characters, which rules out most needles.
    long[] pairs = new long[Long.SIZE];
    char previous = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      pairs[previous % Long.SIZE] |= 1L << c;
      previous = c;
    }
    for (String needle : needles) {
      if (hasPairsOf(needle, pairs) && text.contains(needle)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasPairsOf(String needle, long[] pairs) {
    for (int i = 1; i < needle.length(); i++) {
      if ((pairs[needle.charAt(i - 1) % Long.SIZE] & (1L << needle.charAt(i))) == 0) {
        return false;
      }
    }
    return true;
  }

  /** The span's identifiers and keywords, in order of first use. */
  public static Set<String> identifiers(Span span) {
    Set<String> identifiers = new LinkedHashSet<>();
    for (Lexer lexer = new Lexer(span); lexer.kind() != Lexer.Kind.END; lexer.next()) {
      if (lexer.kind() == Lexer.Kind.WORD) {
        identifiers.add(lexer.image());
      }
    }
    return Collections.unmodifiableSet(identifiers);
  }
}

package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** What a stretch of code says, without parsing it. Comments do not count; escapes are decoded. */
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
    String text = code.toString();
    for (String needle : needles) {
      if (text.contains(needle)) {
        return true;
      }
    }
    return false;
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

package io.github.tempaudit.core.suppress;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Lexemes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Reads {@code @SuppressWarnings("tempaudit:RULE")}. It works on lexemes, so that it also sees the
 * declarations inside a method.
 */
final class SuppressAnnotations {
  private static final String PREFIX = "\"tempaudit:";

  private SuppressAnnotations() {}

  static List<Directive> in(Lexemes lexemes) {
    List<Directive> directives = new ArrayList<>();
    for (int i = 0; i < lexemes.code().size(); i++) {
      if (lexemes.text(i).equals("@")) {
        int name = lexemes.text(i + 1).equals("java") ? i + 5 : i + 1;
        if (lexemes.text(name).equals("SuppressWarnings") && lexemes.text(name + 1).equals("(")) {
          read(lexemes, i, name + 2, directives);
        }
      }
    }
    return directives;
  }

  private static void read(Lexemes lexemes, int at, int arguments, List<Directive> directives) {
    Span scope = null;
    for (int i = arguments; !Set.of(")", ";", "@", "").contains(lexemes.text(i)); i++) {
      String literal = lexemes.text(i);
      if (literal.startsWith(PREFIX) && literal.endsWith("\"")) {
        scope = scope == null ? declaration(lexemes, at) : scope;
        String rule = literal.substring(PREFIX.length(), literal.length() - 1).strip();
        directives.add(new Directive(lexemes.code().get(i), rule, scope, null));
      }
    }
  }

  private static Span declaration(Lexemes lexemes, int at) {
    List<Span> code = lexemes.code();
    Span first = code.get(at);
    return new Span(first.file(), first.start(), code.get(declarationEnd(lexemes, at)).end());
  }

  /** A declaration ends at its semicolon, with its body, or where what encloses it ends. */
  private static int declarationEnd(Lexemes lexemes, int start) {
    int depth = 0;
    boolean initializer = false;
    for (int i = start; i < lexemes.code().size(); i++) {
      String text = lexemes.text(i);
      switch (text) {
        case "(", "{" -> depth++;
        case ")", "}" -> depth--;
        case "=" -> initializer |= depth == 0;
        default -> {}
      }
      if (depth < 0 || (depth == 0 && (text.equals(";") || (text.equals("}") && !initializer)))) {
        return i;
      }
    }
    return lexemes.code().size() - 1;
  }
}

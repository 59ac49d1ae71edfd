package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The tokens of a body or an initializer, with balanced braces. */
final class BodyTokens {
  private static final Token NONE = new Token(Lexer.Kind.END, "", 0, 0, false);
  private static final Set<String> AFTER_BLOCK = Set.of("else", "catch", "finally", "instanceof");

  private final List<Token> tokens;

  private BodyTokens(List<Token> tokens) {
    this.tokens = CaseLabels.withEnclosedConditionals(LocalEnums.asClasses(tokens));
  }

  /**
   * Reads the span.
   *
   * @param block whether it is a block, so that its last brace closes its first
   * @throws UnreadableCodeException if it is past a limit
   */
  static BodyTokens read(Span span, boolean block, GapCollector gaps) {
    Lexer lexer = new Lexer(span);
    List<Token> tokens = new ArrayList<>();
    int braces = 0;
    boolean balanced = true;
    while (lexer.kind() != Lexer.Kind.END) {
      int start = lexer.offset(lexer.start());
      Token token =
          new Token(
              lexer.kind(),
              lexer.image(),
              start,
              lexer.offset(lexer.end()),
              !tokens.isEmpty() && tokens.get(tokens.size() - 1).end() == start);
      lexer.next();
      int floor = block && lexer.kind() != Lexer.Kind.END ? 1 : 0;
      if (token.is("}") && braces <= floor) {
        balanced = false;
        continue;
      }
      braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      tokens.add(token);
      if (braces > Limits.NESTING) {
        throw UnreadableCodeException.tooDeep();
      }
      if (tokens.size() > Limits.BODY_TOKENS) {
        throw UnreadableCodeException.pastLimit(Limits.BODY_TOKENS, "tokens");
      }
    }
    if (!balanced || braces > 0) {
      gaps.add(span, CodeSkipper.UNBALANCED);
    }
    for (; braces > 0; braces--) {
      tokens.add(tokens.get(tokens.size() - 1).standIn("}"));
    }
    gaps.addAll(lexer.conflicts());
    return new BodyTokens(tokens);
  }

  int size() {
    return tokens.size();
  }

  /** An empty token outside the range. */
  Token get(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : NONE;
  }

  /** One past the statement that starts here, as far as broken code lets one tell. */
  int statementEnd(int from, int limit) {
    int braces = 0;
    int parentheses = 0;
    int openLoops = 0;
    boolean inHeader = false;
    for (int at = from; at < limit; at++) {
      Token token = get(at);
      braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      if (braces > 0) {
        continue;
      }
      if (token.is("(") && parentheses++ == 0) {
        inHeader = get(at - 1).is("for") || get(at - 1).is("try");
      } else if (token.is(")") && parentheses > 0) {
        parentheses--;
      }
      openLoops += token.is("do") ? 1 : 0;
      Token next = get(at + 1);
      boolean mayEnd =
          token.is(";")
              ? parentheses == 0 || !inHeader
              : token.is("}") && (next.kind() == Lexer.Kind.WORD || next.is("{") || next.is("@"));
      if (mayEnd && openLoops > 0 && next.is("while")) {
        openLoops--;
      } else if (mayEnd && !AFTER_BLOCK.contains(next.text())) {
        return at + 1;
      }
    }
    return limit;
  }

  /** One past the entry of a switch that starts here. */
  int entryEnd(int from, int limit) {
    int braces = 0;
    for (int at = from; at < limit; at++) {
      Token token = get(at);
      braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      boolean label = token.is("case") || (token.is("default") && !get(at - 1).is(","));
      if (label && braces == 0 && at > from) {
        return at;
      }
    }
    return limit;
  }
}

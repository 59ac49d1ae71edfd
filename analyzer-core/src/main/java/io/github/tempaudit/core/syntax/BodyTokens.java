package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The tokens of a body or an initializer, with balanced braces, and where its blocks are. */
final class BodyTokens {
  private static final Token NONE = new Token(Lexer.Kind.END, "", 0, 0, false);
  private static final Set<String> BEFORE_ARRAY = Set.of("=", "]", "(", ",", "default");
  private static final Set<String> AFTER_BLOCK = Set.of("else", "catch", "finally", "instanceof");

  private final List<Token> tokens;
  private final int[] blockEnds;

  private BodyTokens(List<Token> tokens) {
    this.tokens = LocalEnums.asClasses(tokens);
    this.blockEnds = new int[this.tokens.size()];
  }

  /**
   * Reads the span.
   *
   * @param block whether it is a block, so that its last brace closes its first
   * @throws Malformed if it is past a limit
   */
  static BodyTokens read(Span span, boolean block, Gaps gaps) {
    Lexer lexer = new Lexer(span);
    List<Token> tokens = new ArrayList<>();
    int braces = 0;
    boolean balanced = true;
    while (lexer.kind() != Lexer.Kind.END) {
      Token token =
          new Token(
              lexer.kind(),
              lexer.image(),
              lexer.offset(lexer.start()),
              lexer.offset(lexer.end()),
              lexer.start() == lexer.previousEnd());
      lexer.next();
      int floor = block && lexer.kind() != Lexer.Kind.END ? 1 : 0;
      if (token.is("}") && braces <= floor) {
        balanced = false;
        continue;
      }
      braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      tokens.add(token);
      if (braces > Limits.NESTING) {
        throw Malformed.tooDeep();
      }
      if (tokens.size() > Limits.BODY_TOKENS) {
        throw new Malformed(
            "code longer than the limit of "
                + Limits.BODY_TOKENS
                + " tokens was left out; split it");
      }
    }
    if (!balanced || braces > 0) {
      gaps.add(span, CodeSkipper.UNBALANCED);
    }
    for (; braces > 0; braces--) {
      tokens.add(tokens.get(tokens.size() - 1).standIn("}"));
    }
    gaps.addAll(lexer.conflicts());
    BodyTokens result = new BodyTokens(tokens);
    for (int at = 0; at < result.size(); at++) {
      at = result.findBlocks(at, !block, 0);
    }
    return result;
  }

  int size() {
    return tokens.size();
  }

  /** An empty token outside the range. */
  Token get(int index) {
    return index >= 0 && index < tokens.size() ? tokens.get(index) : NONE;
  }

  /** The closing brace if a block of statements opens here, or else zero. */
  int blockEnd(int index) {
    return blockEnds[index];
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

  /**
   * Tells blocks from class bodies, switch bodies and array initializers, from a position to the
   * bracket that ends its level, whose index it returns.
   */
  private int findBlocks(int from, boolean inArray, int depth) {
    if (depth > Limits.NESTING) {
      throw Malformed.tooDeep();
    }
    boolean creating = false;
    boolean declaringType = false;
    int membersAt = -1;
    int at = from;
    for (; at < size(); at++) {
      Token token = get(at);
      Token before = get(at - 1);
      switch (token.text()) {
        case "}" -> {
          return at;
        }
        case ")", "]" -> {
          if (isInParentheses(from)) {
            return at;
          }
        }
        case ";" -> {
          if (isInParentheses(from) && !get(from - 2).is("for") && !get(from - 2).is("try")) {
            return at;
          }
          creating = false;
          declaringType = false;
        }
        case "new" -> creating = !before.is(":") || !get(at - 2).is(":");
        case "class", "interface" -> declaringType |= !before.is(".");
        case "record" ->
            declaringType |=
                get(at + 1).isIdentifier() && (get(at + 2).is("(") || get(at + 2).is("<"));
        case "(", "[" -> {
          boolean arguments = token.is("(") && !isAnnotationName(at - 1);
          at = findBlocks(at + 1, false, depth + 1);
          if (!get(at).is(")") && !get(at).is("]")) {
            at--;
          } else if (arguments) {
            membersAt = creating || before.is("switch") ? at + 1 : -1;
            creating = false;
          }
        }
        case "{" -> {
          boolean array = BEFORE_ARRAY.contains(before.text()) || (inArray && at == from);
          int open = at;
          at = findBlocks(open + 1, array, depth + 1);
          if (!array && !declaringType && open != membersAt) {
            blockEnds[open] = at;
          }
          creating = false;
          declaringType = false;
        }
        default -> {}
      }
    }
    return at;
  }

  private boolean isInParentheses(int levelStart) {
    return get(levelStart - 1).is("(") || get(levelStart - 1).is("[");
  }

  private boolean isAnnotationName(int last) {
    int at = last;
    while (get(at).isIdentifier() && get(at - 1).is(".")) {
      at -= 2;
    }
    return get(at - 1).is("@");
  }
}

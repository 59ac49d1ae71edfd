package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Limits;
import java.util.Set;

/**
 * Tells the braces of blocks and switches from those of classes and arrays. It also rejects code
 * that is nested past a limit, on which JavaParser would take more than linear time.
 */
final class BlockFinder {
  private static final Set<String> BEFORE_ARRAY = Set.of("=", "]", "(", ",", "default");
  private static final Set<String> IN_TYPE_ARGUMENTS = Set.of(",", ".", "?", "[", "]", "&", "@");

  private final BodyTokens tokens;
  private final int[] ends;
  private final boolean[] inSwitch;
  private int switches;
  private int annotations;
  private int openAngles;

  /**
   * Finds the blocks.
   *
   * @param block whether the tokens are a block, and not an initializer
   * @throws UnreadableCodeException if they are past a limit
   */
  BlockFinder(BodyTokens tokens, boolean block) {
    this.tokens = tokens;
    this.ends = new int[tokens.size()];
    this.inSwitch = new boolean[tokens.size()];
    for (int at = 0; at < tokens.size(); at++) {
      at = level(at, !block, 0, 0);
    }
  }

  /** The closing brace if a block or the body of a switch opens here, or else zero. */
  int end(int open) {
    return ends[open];
  }

  boolean isInSwitch(int index) {
    return inSwitch[index];
  }

  /** Reads from a position to the bracket that ends its level, whose index it returns. */
  private int level(int from, boolean inArray, int depth, int outerCasts) {
    if (depth > Limits.NESTING) {
      throw UnreadableCodeException.tooDeep();
    }
    boolean inParentheses = get(from - 1).is("(") || get(from - 1).is("[");
    boolean creating = false;
    boolean declaringType = false;
    int membersAt = -1;
    int switchAt = -1;
    int casts = outerCasts;
    int at = from;
    for (; at < tokens.size(); at++) {
      Token token = get(at);
      Token before = get(at - 1);
      inSwitch[at] = switches > 0;
      countAngles(token);
      if (token.kind() != Lexer.Kind.SYMBOL && !(get(at + 1).is("-") && get(at + 2).is(">"))) {
        casts = outerCasts;
      }
      switch (token.text()) {
        case "}" -> {
          return at;
        }
        case ")", "]" -> {
          if (inParentheses) {
            return at;
          }
        }
        case ";" -> {
          if (inParentheses && !get(from - 2).is("for") && !get(from - 2).is("try")) {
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
          boolean annotation = token.is("(") && isAnnotationName(at - 1);
          annotations += annotation ? 1 : 0;
          checkLimit(Limits.ANNOTATION_NESTING, annotations, "nested annotations");
          at = level(at + 1, false, depth + 1, casts);
          annotations -= annotation ? 1 : 0;
          if (!get(at).is(")") && !get(at).is("]")) {
            at--;
          } else if (token.is("(") && !annotation) {
            switchAt = before.is("switch") ? at + 1 : -1;
            membersAt = creating && switchAt < 0 ? at + 1 : -1;
            creating = false;
            casts = !before.isIdentifier() && mayEndCast(at) ? casts + 1 : outerCasts;
            checkLimit(Limits.CASTS, casts, "casts of one value");
          }
        }
        case "{" -> {
          int open = at;
          boolean array = BEFORE_ARRAY.contains(before.text()) || (inArray && open == from);
          switches += open == switchAt ? 1 : 0;
          at = level(open + 1, array, depth + 1, 0);
          switches -= open == switchAt ? 1 : 0;
          ends[open] = array || declaringType || open == membersAt ? 0 : at;
          creating = false;
          declaringType = false;
        }
        default -> {}
      }
    }
    return at;
  }

  /** JavaParser tries each "&lt;" as the start of type arguments, as far as they could reach. */
  private void countAngles(Token token) {
    if (token.is("<")) {
      checkLimit(Limits.NESTING, ++openAngles, "open angle brackets");
    } else if (token.is(">")) {
      openAngles = Math.max(openAngles - 1, 0);
    } else if (token.kind() != Lexer.Kind.WORD && !IN_TYPE_ARGUMENTS.contains(token.text())) {
      openAngles = 0;
    }
  }

  private boolean mayEndCast(int close) {
    Token last = get(close - 1);
    Token next = get(close + 1);
    return Keywords.PRIMITIVES.contains(last.text())
        || next.is("(")
        || next.is("~")
        || (next.is("!") && !get(close + 2).is("="))
        || next.isIdentifier();
  }

  private boolean isAnnotationName(int last) {
    int at = last;
    while (get(at).isIdentifier() && get(at - 1).is(".")) {
      at -= 2;
    }
    return get(at - 1).is("@");
  }

  private static void checkLimit(int limit, int count, String what) {
    if (count > limit) {
      throw UnreadableCodeException.pastLimit(limit, what);
    }
  }

  private Token get(int index) {
    return tokens.get(index);
  }
}

package io.github.tempaudit.core.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * JavaParser takes the end of {@code case A a when x ? y : z -> ...} for a lambda, so a guard or a
 * label that is a conditional is put in parentheses.
 */
final class CaseLabels {
  private CaseLabels() {}

  static List<Token> withEnclosedConditionals(List<Token> tokens) {
    List<Token> out = new ArrayList<>(tokens.size());
    int copied = 0;
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.get(at).is("case")) {
        copied = enclose(tokens, at, copied, out);
      }
    }
    out.addAll(tokens.subList(copied, tokens.size()));
    return out;
  }

  /** Returns how many of the tokens have been copied. */
  private static int enclose(List<Token> tokens, int label, int copied, List<Token> out) {
    int start = label + 1;
    int depth = 0;
    int openConditionals = 0;
    boolean conditional = false;
    boolean guarded = false;
    for (int at = start; at + 1 < tokens.size() && !tokens.get(at).is("case"); at++) {
      Token token = tokens.get(at);
      Token before = tokens.get(at - 1);
      depth += token.is("(") || token.is("{") ? 1 : token.is(")") || token.is("}") ? -1 : 0;
      if (depth > 0) {
        continue;
      }
      if (token.is("-") && tokens.get(at + 1).is(">")) {
        if (!conditional || start >= at) {
          break;
        }
        out.addAll(tokens.subList(copied, start));
        out.add(tokens.get(start).standIn("("));
        out.addAll(tokens.subList(start, at));
        out.add(before.standIn(")"));
        return at;
      } else if (depth < 0 || token.is(";") || (token.is(":") && --openConditionals < 0)) {
        break;
      } else if (token.is("?") && !before.is("<") && !before.is(",")) {
        conditional = true;
        openConditionals++;
      } else if (!guarded && (token.is(",") || (token.is("when") && endsPattern(before)))) {
        guarded = token.is("when");
        start = at + 1;
      }
    }
    return copied;
  }

  private static boolean endsPattern(Token token) {
    return token.isIdentifier() || token.is(")");
  }
}

package io.github.tempaudit.core.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * JavaParser cannot read a local enum, so every enum in a body is rewritten as the class it stands
 * for, with one field for each constant: {@code static final Mode ON = new Mode(1) {...};}.
 */
final class LocalEnums {
  private final List<Token> in;
  private final List<Token> out = new ArrayList<>();
  private int at;

  private LocalEnums(List<Token> in) {
    this.in = in;
  }

  /** The tokens' braces must be balanced. */
  static List<Token> asClasses(List<Token> tokens) {
    LocalEnums rewriter = new LocalEnums(tokens);
    while (rewriter.at < tokens.size()) {
      rewriter.copyOne();
    }
    return rewriter.out;
  }

  /** Copies a token, a pair of braces or an enum. */
  private void copyOne() {
    if (is(0, "enum") && isIdentifier(1) && (is(2, "{") || is(2, "implements"))) {
      copyEnum();
    } else if (is(0, "{")) {
      out.add(in.get(at++));
      copyThroughClosingBrace();
    } else {
      out.add(in.get(at++));
    }
  }

  private void copyThroughClosingBrace() {
    while (!is(0, "}")) {
      copyOne();
    }
    out.add(in.get(at++));
  }

  private void copyEnum() {
    out.add(in.get(at++).standIn("class"));
    String type = in.get(at).text();
    while (at < in.size() && !is(0, "{") && !is(0, "}")) {
      out.add(in.get(at++));
    }
    if (!is(0, "{")) {
      return;
    }
    out.add(in.get(at++));
    while (is(0, ",") || is(0, "@") || isIdentifier(0)) {
      if (is(0, ",")) {
        at++;
      } else if (is(0, "@")) {
        copyAnnotation();
      } else {
        copyConstant(type);
      }
    }
    copyThroughClosingBrace();
  }

  private void copyAnnotation() {
    do {
      out.add(in.get(at++));
      if (isIdentifier(0)) {
        out.add(in.get(at++));
      }
    } while (is(0, "."));
    copyArguments();
  }

  private void copyConstant(String type) {
    Token name = in.get(at++);
    for (String word : List.of("static", "final", type, name.text(), "=", "new", type)) {
      out.add(name.standIn(word));
    }
    if (!is(0, "(")) {
      out.add(name.standIn("("));
      out.add(name.standIn(")"));
    }
    copyArguments();
    if (is(0, "{")) {
      copyOne();
    }
    if (is(0, ",") || is(0, ";") || is(0, "}")) {
      out.add(in.get(at - 1).standIn(";"));
    }
  }

  private void copyArguments() {
    for (int depth = 0; (depth > 0 || is(0, "(")) && !is(0, "}"); copyOne()) {
      depth += is(0, "(") ? 1 : is(0, ")") ? -1 : 0;
    }
  }

  private boolean is(int ahead, String text) {
    return at + ahead < in.size() && in.get(at + ahead).is(text);
  }

  private boolean isIdentifier(int ahead) {
    return at + ahead < in.size() && in.get(at + ahead).isIdentifier();
  }
}

package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;

/** Finds where bodies and initializers end, without reading them. */
final class CodeSkipper {
  static final String UNBALANCED = "the braces do not match, so code here may be misread; fix them";

  private final Lexer lexer;
  private final GapCollector gaps;
  private final boolean trustIndentation;
  private boolean unbalanced;
  private int noDeclaratorBefore;

  /**
   * Creates a skipper.
   *
   * @param trustIndentation whether the layout, rather than the count of braces, ends a body
   */
  CodeSkipper(Lexer lexer, GapCollector gaps, boolean trustIndentation) {
    this.lexer = lexer;
    this.gaps = gaps;
    this.trustIndentation = trustIndentation;
  }

  boolean trustsIndentation() {
    return trustIndentation;
  }

  boolean sawUnbalancedBraces() {
    return unbalanced;
  }

  void reportUnbalanced(int position) {
    unbalanced = true;
    gaps.add(lexer.span(position, position), UNBALANCED);
  }

  /**
   * Passes the block that starts here.
   *
   * @param indent the indentation of the declaration that it belongs to, or -1
   */
  Span block(int indent) {
    int start = lexer.start();
    lexer.next();
    if (trustIndentation && indent >= 0 && lexer.indent() > indent) {
      skipByIndentation(start, indent);
    } else {
      skipByCount(start);
    }
    return lexer.spanFrom(start);
  }

  private void skipByCount(int start) {
    for (int depth = 1; depth > 0; lexer.next()) {
      if (lexer.kind() == Lexer.Kind.END) {
        reportUnbalanced(start);
        return;
      }
      depth += braceStep();
    }
  }

  private void skipByIndentation(int start, int indent) {
    int depth = 1;
    boolean closedEarly = false;
    for (; lexer.kind() != Lexer.Kind.END; lexer.next()) {
      int own = lexer.indent();
      if (own >= 0 && own <= indent) {
        if (own == indent && lexer.accept('}')) {
          closedEarly |= depth <= 0;
          depth--;
        }
        break;
      }
      closedEarly |= depth <= 0;
      depth += braceStep();
    }
    if (depth != 0 || closedEarly) {
      reportUnbalanced(start);
    }
  }

  /** Passes the parentheses that start here. */
  void arguments() {
    int depth = 0;
    do {
      if (lexer.is('{')) {
        block(-1);
        continue;
      }
      if (lexer.kind() == Lexer.Kind.END || lexer.is(';') || lexer.is('}')) {
        throw UnreadableCodeException.declaration();
      }
      depth += lexer.is('(') ? 1 : lexer.is(')') ? -1 : 0;
      lexer.next();
    } while (depth > 0);
  }

  /** Passes an initializer, up to the comma before the next variable or the declaration's end. */
  Span initializer(int indent) {
    int start = lexer.start();
    int depth = 0;
    while (!endsInitializer() && !(depth <= 0 && lexer.is(',') && declaratorFollows())) {
      if (lexer.is('{')) {
        block(depth == 0 ? indent : -1);
      } else {
        depth += lexer.is('(') ? 1 : lexer.is(')') ? -1 : 0;
        lexer.next();
      }
    }
    if (lexer.start() == start) {
      throw UnreadableCodeException.declaration();
    }
    return lexer.spanFrom(start);
  }

  /**
   * Whether the initializer ends here. If its semicolon is missing, it ends at a keyword that can
   * only start the next member.
   */
  private boolean endsInitializer() {
    if (lexer.is("void")) {
      int mark = lexer.previousEnd();
      lexer.next();
      boolean classLiteral = lexer.is('.');
      lexer.rewind(mark);
      return !classLiteral;
    }
    return lexer.kind() == Lexer.Kind.END
        || lexer.is(';')
        || lexer.is('}')
        || lexer.is("public")
        || lexer.is("protected")
        || lexer.is("private")
        || lexer.is("static");
  }

  /**
   * Whether this comma starts another variable, as in {@code int a = 1, b;}. After a comma between
   * type arguments, the names end at a "&gt;", and not at "=" or ";".
   */
  private boolean declaratorFollows() {
    if (lexer.start() < noDeclaratorBefore) {
      return false;
    }
    int mark = lexer.previousEnd();
    while (lexer.kind() == Lexer.Kind.WORD
        || lexer.is(',')
        || lexer.is('[')
        || lexer.is(']')
        || lexer.is('@')) {
      lexer.next();
    }
    boolean declarator = lexer.is('=') || lexer.is(';');
    noDeclaratorBefore = declarator ? 0 : lexer.start();
    lexer.rewind(mark);
    return declarator;
  }

  /**
   * Moves on from a syntax error in the member that began at the position to where another may
   * begin.
   */
  void toNextMember(int memberStart, int indent) {
    while (lexer.kind() != Lexer.Kind.END && !lexer.is('}') && !lexer.accept(';')) {
      if (lexer.is('{')) {
        block(indent);
        return;
      }
      if (lexer.start() > memberStart && lexer.indent() >= 0) {
        return;
      }
      lexer.next();
    }
  }

  private int braceStep() {
    char symbol = lexer.symbol();
    return symbol == '{' ? 1 : symbol == '}' ? -1 : 0;
  }
}

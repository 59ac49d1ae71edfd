package io.github.tempaudit.core.syntax;

/**
 * A token of a body, with its offsets in the file.
 *
 * @param joined whether it touches the token before it, as the parts of an operator do
 */
record Token(Lexer.Kind kind, String text, int start, int end, boolean joined) {
  boolean is(String expected) {
    return text.equals(expected);
  }

  boolean isIdentifier() {
    return kind == Lexer.Kind.WORD && !Keywords.isReserved(text);
  }

  /** A token that is not in the file, and takes this one's place in spans. */
  Token standIn(String other) {
    Lexer.Kind otherKind =
        Character.isJavaIdentifierStart(other.charAt(0)) ? Lexer.Kind.WORD : Lexer.Kind.SYMBOL;
    return new Token(otherKind, other, start, end, false);
  }
}

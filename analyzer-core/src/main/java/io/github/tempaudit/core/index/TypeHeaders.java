package io.github.tempaudit.core.index;

/** Follows a file's tokens just far enough to see the names of its types and their supertypes. */
final class TypeHeaders {
  private static final long CLASS = Keys.hash("class");
  private static final long INTERFACE = Keys.hash("interface");
  private static final long ENUM = Keys.hash("enum");
  private static final long RECORD = Keys.hash("record");
  private static final long EXTENDS = Keys.hash("extends");
  private static final long IMPLEMENTS = Keys.hash("implements");
  private static final long PERMITS = Keys.hash("permits");

  private final Keys keys;
  private boolean afterTypeKeyword;
  private boolean inHeader;
  private boolean inSupertypes;
  private int parentheses;
  private int angles;

  TypeHeaders(Keys keys) {
    this.keys = keys;
  }

  void identifier(long hash) {
    if (afterTypeKeyword || inHeader) {
      headerIdentifier(hash);
    }
    afterTypeKeyword = hash == CLASS || hash == INTERFACE || hash == ENUM || hash == RECORD;
  }

  void symbol(byte symbol) {
    afterTypeKeyword = false;
    if (inHeader) {
      headerSymbol(symbol);
    }
  }

  private void headerIdentifier(long hash) {
    if (afterTypeKeyword) {
      keys.add(hash, Keys.DECLARED);
      if (!inHeader) {
        inHeader = true;
        inSupertypes = false;
        parentheses = 0;
        angles = 0;
      }
    }
    if (parentheses == 0 && angles <= 0) {
      if (hash == EXTENDS || hash == IMPLEMENTS) {
        inSupertypes = true;
      } else if (inSupertypes && hash != PERMITS) {
        keys.add(hash, Keys.EXTENDED);
      }
    }
  }

  private void headerSymbol(byte symbol) {
    switch (symbol) {
      case '(' -> parentheses++;
      case ')' -> inHeader = --parentheses >= 0;
      case '<' -> angles += parentheses == 0 ? 1 : 0;
      case '>' -> angles -= parentheses == 0 ? 1 : 0;
      case '{' -> inHeader = parentheses > 0;
      case ';' -> inHeader = false;
      default -> {}
    }
  }
}

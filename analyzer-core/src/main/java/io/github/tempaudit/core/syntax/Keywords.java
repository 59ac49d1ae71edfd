package io.github.tempaudit.core.syntax;

import java.util.Set;

/** The words that are no identifiers in any release from Java 8 on. */
final class Keywords {
  static final Set<String> MODIFIERS =
      words(
          "public protected private static abstract final native synchronized transient volatile"
              + " strictfp default");
  static final Set<String> PRIMITIVES = words("boolean byte short char int long float double void");
  private static final Set<String> OTHERS =
      words(
          "assert break case catch class const continue do else enum extends false finally for goto"
              + " if implements import instanceof interface new null package return super switch"
              + " this throw throws true try while");

  private Keywords() {}

  static boolean isReserved(String word) {
    return OTHERS.contains(word) || MODIFIERS.contains(word) || PRIMITIVES.contains(word);
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }
}

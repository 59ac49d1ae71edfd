package io.github.tempaudit.core.model;

import java.util.Locale;

/** The flags of effects. {@link EffectKind} says which each takes. */
public enum Flag {
  ABSOLUTE,
  ADOPTS,
  ALL,
  ANY,
  ASYNC,
  AT_EXIT,
  BEAN,
  BELOW,
  BOOLEAN,
  CHARACTERS,
  CLOSEABLE,
  COMPONENTS,
  CONTAINED,
  CONTENT,
  CONTENTS,
  CUT,
  DEFAULT_MODE,
  DIRECTORY,
  ENCLOSED,
  EXISTING,
  FILE,
  FILTER,
  FIRST,
  FIXED,
  FOLLOWS,
  FOLLOWS_TOP,
  IF_ABSENT,
  KEEP,
  KEYED,
  LAST,
  LASTING,
  LOCAL,
  MANAGED,
  NAMES,
  NEGATED,
  NORMALIZED,
  NULL_IS_SHARED,
  ONLY,
  ON_SUCCESS,
  OWNER_ONLY,
  PAIRS,
  PARENTS,
  POSIX,
  PRINTS,
  REAL,
  REDIRECT,
  REMOVE,
  REUSED,
  SILENT,
  STREAM,
  TREE,
  WHOLE;

  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

  String word() {
    return word;
  }
}

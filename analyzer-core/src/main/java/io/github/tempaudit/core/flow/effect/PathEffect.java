package io.github.tempaudit.core.flow.effect;

import java.util.Set;

/** One thing that may happen to a path. */
public enum PathEffect {
  /** It is deleted or moved away, or a library undertakes to delete it. */
  DELETED,
  /** The same, by code that finds it in a field or a closure at some other time. */
  DELETED_LATER,
  /** A directory above it is deleted, or a path that is built from its name. */
  DELETED_INDIRECTLY,
  /** Something in it is deleted. */
  CONTENT_DELETED,
  /** It is closed, which deletes the entry behind some libraries' objects. */
  CLOSED,
  /** A file or directory is made under its name, without any data. */
  CREATED,
  WRITTEN,
  /** It is deleted, and then made or written again. */
  RECREATED,
  /** Another file takes its place. */
  REPLACED,
  MODE_CHANGED,
  /** Something is made or read beside it, or under a name that is built from its own. */
  NAME_REUSED,
  /** Something is made in it. */
  FILLED,
  /** It, or something in it, is read. */
  READ,
  OWNER_CHECKED,
  /** Code or a serialized object is taken from it. */
  LOADED,
  /** Something in it is listed in turn, which follows a link. */
  DESCENDED,
  /** A deletion of it may descend into links. */
  LINKS_FOLLOWED,
  SHOWN,
  /** A name that an attacker may choose is joined to it. */
  JOINED_TO_UNTRUSTED,
  /** It is tested, as a name from outside is before it is used. */
  CHECKED,
  /** A field that leads to it is read or written. */
  ACCESSED,
  /** It is stored in a field or in a caller's object. */
  KEPT,
  RETURNED,
  /** It goes to callers, or to a function, that only code outside the scan can show. */
  EXPORTED,
  /** Code with neither source nor model borrows it. */
  LENT,
  /**
   * The paths below it reach too much code to follow. The effects that they may have are in the set
   * too.
   */
  ANYTHING_BELOW,
  /** It goes where too much code can reach it to tell. This stands for all the others. */
  ANYTHING;

  static final Set<PathEffect> DELETIONS = Set.of(DELETED, DELETED_LATER, CONTENT_DELETED);

  /** Whether all the code that these effects come from was read. */
  public static boolean areKnown(Set<PathEffect> effects) {
    return !effects.contains(ANYTHING) && !effects.contains(ANYTHING_BELOW);
  }
}

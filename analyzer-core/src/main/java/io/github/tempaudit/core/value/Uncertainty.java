package io.github.tempaudit.core.value;

/** What only may have happened to an entry. Routes that differ in these alone are joined. */
@SuppressWarnings("EnumOrdinal") // The bits never leave this process.
public enum Uncertainty implements Trait {
  /** Unseen code or another process was told where it is, and may have filled it. */
  MAY_BE_FILLED,
  /** Unseen code has borrowed its path, and may hand it back. */
  UNSEEN,

  /** It was put into an array, a collection or a map. */
  IN_COLLECTION,
  /** An option was consulted while it was owed, which may have said to keep it. */
  OPTIONAL,
  /** Of the routes that were joined, only some had it in this state. */
  PERHAPS,
  /** Code that was not followed may delete it, now or later. */
  MAY_BE_DELETED,
  /** It may have been deleted by now, although it counts as existing. */
  MAY_BE_GONE,
  /** It went to a function that only the analysed member's callers know. */
  CALLED_BACK,
  /** The running call has read or written it, and so does more than clean up. */
  WORKED_ON,
  /** It was taken from its collection by a key, an index or an iterator. */
  TAKEN;

  private static final int FIRST = 13;

  /** The bits of them all. */
  static final int ALL = ((1 << values().length) - 1) << FIRST;

  @Override
  public int bit() {
    return 1 << (FIRST + ordinal());
  }
}

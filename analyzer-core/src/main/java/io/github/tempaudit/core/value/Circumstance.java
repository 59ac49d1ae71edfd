package io.github.tempaudit.core.value;

/** What decides whether an entry that is not deleted is reported as a leak, and in which words. */
@SuppressWarnings("EnumOrdinal") // The bits never leave this process.
public enum Circumstance implements Trait {
  IN_LOOP,
  /**
   * A loop has made two more entries at its site, with no failure and no collection to hold them.
   */
  PILES_UP,
  /** An exception was thrown, or a rename failed, while it was owed. */
  INTERRUPTED,
  /** Its content was deleted only after the attempt to delete it had failed. */
  EMPTIED_LATE,
  /**
   * A model says that nothing clears its directory, so a leak counts even if that is not shared.
   */
  LASTING,
  /** It may hold the only copy of a user's file, so keeping it after a failure is no leak. */
  ONLY_COPY,
  /** The root is being analysed again for a different entry, so this one keeps no routes apart. */
  SET_ASIDE;

  private static final int FIRST = 23;

  @Override
  public int bit() {
    return 1 << (FIRST + ordinal());
  }
}

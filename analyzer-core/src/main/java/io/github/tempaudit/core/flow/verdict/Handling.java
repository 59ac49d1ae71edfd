package io.github.tempaudit.core.flow.verdict;

import java.util.Set;

/** How code dealt with an entry that a field holds. */
public enum Handling {
  REMOVED,
  /** Deleted in a way that fails on a filled directory. */
  REMOVED_IF_EMPTY,
  REMOVED_AT_EXIT,
  /** Deleted on some normal routes, and not known to be on all. */
  REMOVED_SOMETIMES,
  /** Returned to code outside the scan. */
  EXPOSED,
  /**
   * Unknown: it went to code past a limit, or unseen code may have handed it back to be deleted.
   */
  LOST;

  /** Whether the entry goes, with all that it holds. */
  static boolean isWholeRemoval(Set<Handling> ways) {
    return ways.contains(REMOVED) || ways.contains(REMOVED_AT_EXIT);
  }

  boolean isRemoval() {
    return this == REMOVED || this == REMOVED_IF_EMPTY || this == REMOVED_AT_EXIT;
  }
}

package io.github.tempaudit.core.flow.verdict;

/** How code dealt with an entry that a field holds. */
public enum Handling {
  REMOVED,
  /** Deleted in a way that fails on a filled directory. */
  REMOVED_IF_EMPTY,
  REMOVED_AT_EXIT,
  /** Returned to code outside the scan. */
  EXPOSED,
  /** Past a limit, or where unseen code may have handed it back to be deleted. */
  LOST
}

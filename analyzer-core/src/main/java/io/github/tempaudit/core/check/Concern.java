package io.github.tempaudit.core.check;

/** Which question about a temp path a rule answers. */
public enum Concern {
  /** Whether another user can read, replace or pre-empt it. */
  EXPOSURE,
  CLEANUP,
  /** Whether what is done in it can reach outside. */
  CONTAINMENT,
  /** Whether the temp directory is hard-coded. This decides no verdict. */
  SPELLING
}

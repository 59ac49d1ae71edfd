package io.github.tempaudit.core.value;

/** What holds of an entry on the disk. Only the effects of file operations change it. */
@SuppressWarnings("EnumOrdinal") // The bits never leave this process.
public enum DiskState implements Trait {
  DIRECTORY,
  EXISTS,
  OWNER_ONLY,
  /** Made in a way that fails if it exists. */
  CLAIMED,
  /** What it holds was listed and deleted, or is about to be. */
  LISTED,
  /** A plain delete was tried while it held something. */
  NOT_EMPTY,

  /** The JVM deletes it at exit, or the library that made it does. */
  AT_EXIT,
  /** Deleted before any use: it was made only for its name. */
  VACATED,
  /** It lies in another entry's directory, whose verdicts cover it. */
  CHILD,
  /** A library made it, so its name and mode are not judged. */
  MANAGED,
  /** Closing the value that stands for it deletes it. */
  CLOSEABLE,
  /** The random part of its name could be read off another entry before it was made. */
  REVEALED;

  @Override
  public int bit() {
    return 1 << ordinal();
  }
}

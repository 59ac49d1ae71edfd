package io.github.tempaudit.core.usage;

/** What one operation does with a temp path. One that is not understood {@link #LENDS} it. */
public enum Use {
  /** It is an operand. Every other use comes with this one. */
  PASSES,
  /** Its file name is read. */
  NAMES,
  /** Another path is derived from it: its parent, or a name that is built from its own. */
  DERIVES_PATH,
  READS,
  WRITES,
  /** It is a directory, and a file in it is written. This comes with {@link #WRITES}. */
  FILLS,
  /** Its existence or an attribute is looked up. */
  PROBES,
  /** The result may go on using the entry: a stream, a listing, or a lazy pipeline. */
  OPENS,
  MOVES,
  DELETES,
  /** It is deleted when the JVM exits. */
  DELETES_AT_EXIT,
  /** The entry, or a copy with its mode, gets another name; or a link leads into it. */
  PUBLISHES,
  /** Something in the directory gets a name outside it. */
  PUBLISHES_CONTENT,
  /** Other users are given access on purpose. */
  OPENS_UP,
  /** The member returns the path, alone or in a collection. */
  RETURNS,
  /** The member returns its name, a stream on it or an object that holds it. */
  RETURNS_HOLDER,
  /** A constructor stores it in the new object. */
  HOLDS,
  /**
   * The path, its name, a stream on it or an object that holds it is stored where it may outlive
   * the member.
   */
  KEEPS,
  /** A model says that a library goes on using the path: a class loader, a link, a property. */
  RETAINS,
  /** A function that may run at any later time has the path. */
  CAPTURES,
  /** Another process gets the path. */
  RUNS,
  /** The entry is a standard stream of another process, which does not get the path. */
  REDIRECTS,
  /** Code outside the scan can get it, as a caller or as the reader of a field. */
  EXPORTS,
  /** Code that was not seen gets the path. */
  LENDS,
  /** Code that was not seen may get it, as an override, or has it only for a bounded time. */
  BORROWS,
  /** Unseen code makes an object from it, or from a stream on it. */
  WRAPS,
  /** The analysis loses track of it. */
  LOSES,
  LOGS,
  /** An exception names it. */
  THROWS,
  /** It is printed or written down for a person or another program to find. */
  PRINTS
}

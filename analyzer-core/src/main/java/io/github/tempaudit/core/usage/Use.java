package io.github.tempaudit.core.usage;

/** What one operation does with a temp path. */
public enum Use {
  /** It is an operand. Every other use comes with this one. */
  PASSES,
  /** Its last name is taken. */
  NAMES,
  /** Its parent directory is taken. */
  STRAYS,
  /** The entry, or a copy with its mode, gets another name. */
  PUBLISHES,
  /** Other users are given access on purpose. */
  OPENS_UP,
  MOVES,
  /** The path, its name, a stream on it or an object that holds it goes where it may stay. */
  KEEPS,
  /** A constructor stores it in the new object. */
  HOLDS,
  /** The member returns the path, alone or in a collection. */
  RETURNS,
  /** The member returns its name, a stream on it or an object that holds it. */
  RETURNS_HOLDER,
  /** Unseen code makes an object from it, or from a stream on it. */
  WRAPS,
  /** Another process gets the path. */
  RUNS,
  /** Something that may outlast the member has the path: a class loader, a link, unseen code. */
  LENDS,
  /** The analysis loses track of it. */
  LOSES,
  /** A function that may run at any later time has the path. It is then lent too. */
  CAPTURES,
  /** The entry is a standard stream of another process, which does not get the path. */
  REDIRECTS,
  READS,
  WRITES,
  DELETES,
  /** It is deleted when the JVM exits. */
  EXPIRES,
  PROBES,
  LOGS,
  /** It is printed for a person or another program to find. */
  PRINTS
}

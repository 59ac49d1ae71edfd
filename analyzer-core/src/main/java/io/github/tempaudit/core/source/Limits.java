package io.github.tempaudit.core.source;

/** The limits on input. All are counts, so results do not depend on the machine or its load. */
public final class Limits {
  /** The size of a source file. */
  public static final int FILE_BYTES = 16 * 1024 * 1024;

  /** The declarations of one file and the names and strings in their headers, together. */
  public static final int DECLARED_NAMES = 500_000;

  /** The tokens in one body or field initializer. */
  public static final int BODY_TOKENS = 200_000;

  /** Brackets within brackets, types within types, and type arguments within type arguments. */
  public static final int NESTING = 500;

  /** Annotations within the arguments of annotations, in a body. */
  public static final int ANNOTATION_NESTING = 6;

  /** Casts that apply to one value. */
  public static final int CASTS = 100;

  /** The gaps listed for one file's declarations, or for one body; a last one covers the rest. */
  public static final int LISTED_GAPS = 20;

  /** The stack of a thread that parses or analyses. Only the part in use takes memory. */
  public static final long STACK_BYTES = 256L * 1024 * 1024;

  private Limits() {}
}

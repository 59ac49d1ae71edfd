package io.github.tempaudit.core.fix;

import java.util.Set;

/**
 * What the code that a fix writes may use.
 *
 * @param release the Java release that the file is compiled for
 * @param libraries the names of libraries that fixes are to prefer
 */
public record Dialect(int release, Set<String> libraries) {
  /** What is assumed where the project's level is not known. Older code gets no fixes. */
  public static final int OLDEST_RELEASE = 8;

  public static final Dialect DEFAULT = new Dialect(OLDEST_RELEASE, Set.of());
}

package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Type;
import java.util.Set;

/** Which exceptions are worth following, and what catches them. */
record Exceptions(Hierarchy hierarchy) {
  private static final String RUNTIME = "java.lang.RuntimeException";
  private static final String ERROR = "java.lang.Error";
  private static final Set<String> CATCH_ALL = Set.of("java.lang.Exception", "java.lang.Throwable");

  /** What a call that only spells a charset or an algorithm declares, and never throws. */
  private static final Set<String> FORMALITIES =
      Set.of(
          "java.io.UnsupportedEncodingException",
          "java.lang.CloneNotSupportedException",
          "java.net.MalformedURLException",
          "java.net.URISyntaxException",
          "java.security.NoSuchAlgorithmException");

  static boolean meansNoPosix(Type caught) {
    return caught.name().equals("java.lang.UnsupportedOperationException");
  }

  static boolean meansRealDirectory(Type caught) {
    return caught.name().equals("java.nio.file.DirectoryNotEmptyException");
  }

  /** Whether a correct program can meet this exception where a call declares it. */
  boolean isLikely(Type type) {
    return !type.isUnknown() && !isUnchecked(type) && !FORMALITIES.contains(type.name());
  }

  /** Whether a helper's throwing this means that the program has a bug. */
  boolean signalsBug(Type type) {
    return type.name().startsWith("java.lang.")
        && isUnchecked(type)
        && !type.name().equals(RUNTIME);
  }

  boolean alwaysCatches(Type clause, Type thrown) {
    return thrown.isUnknown()
        || hierarchy.isSubtype(thrown, clause.name())
        || (CATCH_ALL.contains(clause.name()) && !hierarchy.isFullyKnown(thrown));
  }

  boolean mayCatch(Type clause, Type thrown) {
    return hierarchy.isSubtype(clause, thrown.name()) && !isUnchecked(clause);
  }

  private boolean isUnchecked(Type type) {
    return hierarchy.isSubtype(type, RUNTIME) || hierarchy.isSubtype(type, ERROR);
  }
}

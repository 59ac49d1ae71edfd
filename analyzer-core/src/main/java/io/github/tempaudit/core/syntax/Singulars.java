package io.github.tempaudit.core.syntax;

/** Derives the name of the method that {@code @Singular} adds from an English plural. */
final class Singulars {
  /** Endings, each with its replacement. The first that fits applies. */
  private static final String[][] ENDINGS = {
    {"children", "child"},
    {"people", "person"},
    {"indices", "index"},
    {"vertices", "vertex"},
    {"matrices", "matrix"},
    {"statuses", "status"},
    {"aliases", "alias"},
    {"caches", "cache"},
    {"movies", "movie"},
    {"cookies", "cookie"},
    {"ies", "y"},
    {"sses", "ss"},
    {"xes", "x"},
    {"ches", "ch"},
    {"shes", "sh"},
    {"lves", "lf"},
    {"men", "man"},
    {"s", ""}
  };

  private Singulars() {}

  static String of(String plural) {
    for (String[] ending : ENDINGS) {
      int start = plural.length() - ending[0].length();
      if (plural.regionMatches(true, start, ending[0], 0, ending[0].length())) {
        boolean startsWord = Character.isUpperCase(plural.charAt(start)) && !ending[1].isEmpty();
        return startsWord
            ? LombokProperty.prefixed(plural.substring(0, start), ending[1])
            : plural.substring(0, start) + ending[1];
      }
    }
    return plural;
  }
}

package io.github.tempaudit.core.source;

import io.github.tempaudit.core.source.Unshipped.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the name of a module or a source set says of its purpose.
 *
 * @param conclusive false if the imports or the build file must agree
 */
record ModuleName(Kind kind, boolean conclusive) {
  private static final Set<String> EXAMPLES = Set.of("example", "examples", "samples", "demos");

  /** Products use these words too, as in "sample-store". */
  private static final Set<String> EXAMPLES_AT_THE_END = Set.of("sample", "demo");

  private static final Set<String> APPLICATION = Set.of("app", "apps", "application");
  private static final Set<String> BENCHMARKS = Set.of("jmh", "perf", "performance");
  private static final Set<String> TESTING =
      Set.of("test", "tests", "testing", "it", "its", "itest", "itests", "e2e", "tck", "fixtures");

  /** As in "store-junit5". A name that starts with one may be the framework's own. */
  private static final Set<String> FRAMEWORKS = Set.of("junit", "junit4", "junit5", "testng");

  private static final Set<String> AFTER_TEST =
      Set.of(
          "support",
          "util",
          "utils",
          "utilities",
          "common",
          "commons",
          "fixtures",
          "helper",
          "helpers",
          "harness",
          "kit",
          "lib",
          "suite",
          "framework");
  private static final Set<String> BEFORE_TEST = Set.of("integration", "smoke", "e2e");

  static @Nullable ModuleName of(String name) {
    List<String> words = words(name);
    if (words.isEmpty()) {
      return null;
    }
    int last = words.size() - 1;
    last -= last > 0 && APPLICATION.contains(words.get(last)) ? 1 : 0;
    if (!Collections.disjoint(EXAMPLES, words) || EXAMPLES_AT_THE_END.contains(words.get(last))) {
      return new ModuleName(Kind.EXAMPLES, true);
    }
    ModuleName found = null;
    String previous = "";
    for (String word : words) {
      if (isTestSupport(previous, word)) {
        return new ModuleName(Kind.TEST_SUPPORT, true);
      } else if (BENCHMARKS.contains(word) || word.contains("bench")) {
        found = new ModuleName(Kind.BENCHMARKS, false);
      } else if (found == null
          && (TESTING.contains(word) || (!previous.isEmpty() && FRAMEWORKS.contains(word)))) {
        found = new ModuleName(Kind.TEST_SUPPORT, false);
      }
      previous = word;
    }
    return found;
  }

  /** As in "test-utils", "testkit" and "integration-tests". */
  private static boolean isTestSupport(String previous, String word) {
    return ((previous.equals("test") || previous.equals("testing")) && AFTER_TEST.contains(word))
        || (word.startsWith("test") && AFTER_TEST.contains(word.substring("test".length())))
        || ((word.equals("test") || word.equals("tests")) && BEFORE_TEST.contains(previous));
  }

  /** In lower case. Punctuation and capitals part them. */
  static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= name.length(); i++) {
      boolean letter = i < name.length() && Character.isLetterOrDigit(name.charAt(i));
      if (!letter
          || (i > start
              && Character.isUpperCase(name.charAt(i))
              && Character.isLowerCase(name.charAt(i - 1)))) {
        if (i > start) {
          words.add(name.substring(start, i).toLowerCase(Locale.ROOT));
        }
        start = letter ? i : i + 1;
      }
    }
    return words;
  }
}

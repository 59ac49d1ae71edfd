package io.github.tempaudit.core.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a glob between two slashes: letters, {@code *}, {@code ?} and brackets. */
final class NamePattern {
  /**
   * What one character may be, or with {@code repeated} any run of them.
   *
   * @param ranges pairs of a first and a last character
   */
  private record Element(String ranges, boolean negated, boolean repeated) {
    boolean holds(char c) {
      for (int i = 0; i < ranges.length(); i += 2) {
        if (c >= ranges.charAt(i) && c <= ranges.charAt(i + 1)) {
          return true;
        }
      }
      return false;
    }
  }

  private static final Element ANY_ONE = new Element("", true, false);
  private static final Element ANY_RUN = new Element("", true, true);
  private static final Map<String, String> POSIX_CLASSES =
      Map.ofEntries(
          Map.entry("alnum", "09AZaz"),
          Map.entry("alpha", "AZaz"),
          Map.entry("blank", "  \t\t"),
          Map.entry("cntrl", "\0\37\177\177"),
          Map.entry("digit", "09"),
          Map.entry("graph", "!~"),
          Map.entry("lower", "az"),
          Map.entry("print", " ~"),
          Map.entry("punct", "!/:@[`{~"),
          Map.entry("space", "  \t\n\r\r"),
          Map.entry("upper", "AZ"),
          Map.entry("xdigit", "09AFaf"));

  private final List<Element> elements = new ArrayList<>();
  private final boolean ignoreCase;
  private boolean onlyStars = true;
  private int lastLetter = -1;
  private int end;

  private NamePattern(int start, boolean ignoreCase) {
    this.end = start;
    this.ignoreCase = ignoreCase;
  }

  /** Reads up to the next slash. Null if the pattern is malformed. */
  static @Nullable NamePattern parse(String glob, int start, boolean ignoreCase) {
    NamePattern pattern = new NamePattern(start, ignoreCase);
    while (pattern.end < glob.length() && glob.charAt(pattern.end) != '/') {
      if (glob.startsWith("\\/", pattern.end)) {
        pattern.end++;
        break;
      }
      Element element = pattern.readElement(glob);
      if (element == null) {
        return null;
      }
      pattern.onlyStars &= element.repeated();
      pattern.elements.add(element);
    }
    return pattern;
  }

  /** Where it ends in the glob. */
  int end() {
    return end;
  }

  boolean spansDirectories() {
    return onlyStars && elements.size() > 1;
  }

  /** The last letter alone turns away nearly every name. */
  boolean mayEndWith(char c) {
    return lastLetter < 0 || lastLetter == c;
  }

  /** After a mismatch, only the latest {@code *} needs to take one more character. */
  boolean matches(String path, int from, int to) {
    int next = 0;
    int at = from;
    int retryNext = -1;
    int retryAt = from;
    while (at < to) {
      Element element = next < elements.size() ? elements.get(next) : null;
      if (element != null && element.repeated()) {
        retryNext = ++next;
        retryAt = at;
      } else if (element != null && accepts(element, path.charAt(at))) {
        next++;
        at++;
      } else if (retryNext >= 0) {
        next = retryNext;
        at = ++retryAt;
      } else {
        return false;
      }
    }
    while (next < elements.size() && elements.get(next).repeated()) {
      next++;
    }
    return next == elements.size();
  }

  /** Git folds the case of ASCII letters only. */
  private boolean accepts(Element element, char c) {
    boolean folded = ignoreCase && c < 0x80 && Character.isLetter(c);
    return element.negated() != (element.holds(c) || (folded && element.holds((char) (c ^ 0x20))));
  }

  private @Nullable Element readElement(String glob) {
    char first = glob.charAt(end);
    lastLetter = -1;
    if (first == '*' || first == '?' || first == '[') {
      end++;
      return first == '*' ? ANY_RUN : first == '?' ? ANY_ONE : readBrackets(glob);
    }
    int letter = readLetter(glob);
    lastLetter = ignoreCase ? -1 : letter;
    return letter < 0 ? null : new Element(Character.toString(letter).repeat(2), false, false);
  }

  private @Nullable Element readBrackets(String glob) {
    boolean negated = glob.startsWith("!", end) || glob.startsWith("^", end);
    end += negated ? 1 : 0;
    StringBuilder ranges = new StringBuilder();
    do {
      if (!readRange(glob, ranges)) {
        return null;
      }
    } while (!glob.startsWith("]", end));
    end++;
    return new Element(ranges.toString(), negated, false);
  }

  private boolean readRange(String glob, StringBuilder ranges) {
    int close = glob.startsWith("[:", end) ? glob.indexOf(']', end) : -1;
    if (close > end + 2 && glob.charAt(close - 1) == ':') {
      String named = POSIX_CLASSES.getOrDefault(glob.substring(end + 2, close - 1), "");
      ranges.append(named);
      end = close + 1;
      return !named.isEmpty();
    }
    int first = readLetter(glob);
    int last = first;
    if (glob.startsWith("-", end) && !glob.startsWith("-]", end)) {
      end++;
      last = readLetter(glob);
    }
    ranges.append((char) first).append((char) last);
    return first >= 0 && last >= first;
  }

  /** A character, escaped or not; negative at the end of the glob. */
  private int readLetter(String glob) {
    end += glob.startsWith("\\", end) ? 1 : 0;
    return end < glob.length() ? glob.charAt(end++) : -1;
  }
}

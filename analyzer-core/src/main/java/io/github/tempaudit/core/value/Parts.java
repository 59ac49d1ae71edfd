package io.github.tempaudit.core.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Operations on paths, as lists of parts. */
public final class Parts {
  private static final int MAX_PARTS = Limit.PARTS.count();
  private static final Part REST = new Part.Lost(Limit.PARTS, null);

  private static final Part LONG = new Part.Lost(Limit.LITERAL, null);

  private Parts() {}

  /** See {@link Part#isTracked}. A static call is quicker in a loop over parts of many classes. */
  static boolean isTracked(Part part) {
    return part instanceof Part.Root
        || part instanceof Part.Fresh
        || part instanceof Part.Untrusted
        || part instanceof Part.Key;
  }

  /** Splits constant text at its separators. */
  public static List<Part> of(String text) {
    List<Part> parts = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= text.length() && parts.size() < MAX_PARTS; i++) {
      char c = i < text.length() ? text.charAt(i) : '/';
      if (c == '/' || c == '\\') {
        if (i > start) {
          parts.add(new Part.Literal(text.substring(start, i)));
        }
        if (i < text.length()) {
          parts.add(c == '/' ? Part.Slash.FORWARD : Part.Slash.BACK);
        }
        start = i + 1;
      }
    }
    return PartList.of(parts);
  }

  /** The text, if all of it is constant. */
  public static @Nullable String constant(List<Part> parts) {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      if (part instanceof Part.Literal literal) {
        text.append(literal.text());
      } else if (part instanceof Part.Key key) {
        text.append(key.name());
      } else if (part instanceof Part.Slash) {
        text.append(part == Part.Slash.FORWARD ? '/' : '\\');
      } else if (part instanceof Part.Root root && !root.spelling().isEmpty()) {
        text.append(root.spelling());
      } else {
        return null;
      }
    }
    return text.toString();
  }

  /** One list after the other, in a normal form that stays short however often a loop adds. */
  public static List<Part> concat(List<Part> left, List<Part> right) {
    if (left.isEmpty() && right.size() == 1) {
      return right;
    }
    List<Part> parts = new ArrayList<>(left);
    if (!right.isEmpty() && left.size() == 1 && left.get(0) instanceof Part.Key key) {
      parts.set(0, new Part.Literal(key.name()));
    }
    for (Part part : right) {
      // "/tmp" after other text is no root: home + "/tmp".
      if (!parts.isEmpty() && part instanceof Part.Root root && root.literal() != null) {
        of(root.spelling()).forEach(piece -> append(parts, piece));
      } else {
        append(parts, part instanceof Part.Key key ? new Part.Literal(key.name()) : part);
      }
    }
    dropRepeatedComponent(parts);
    return PartList.of(parts);
  }

  private static void append(List<Part> parts, Part part) {
    int end = parts.size() - 1;
    Part last = end < 0 ? null : parts.get(end);
    if (parts.size() >= MAX_PARTS && !(part instanceof Part.Fresh)) {
      if (!REST.equals(last)) {
        parts.add(REST);
      }
    } else if (part instanceof Part.Slash && last != null) {
      if (!(last instanceof Part.Slash)) {
        parts.add(Part.Slash.FORWARD);
      }
    } else if (part instanceof Part.Literal && LONG.equals(last)) {
      return;
    } else if (part instanceof Part.Literal next && last instanceof Part.Literal before) {
      if (before.text().length() < Limit.LITERAL.count()) {
        parts.set(end, new Part.Literal(before.text() + next.text()));
      } else {
        parts.add(LONG);
      }
    } else if (!part.equals(last)) {
      if (last instanceof Part.Root && end == 0) {
        parts.add(Part.Slash.FORWARD);
      }
      parts.add(part);
    }
  }

  /** Stops a loop that appends the same component from growing a path: two repeats are kept. */
  private static void dropRepeatedComponent(List<Part> parts) {
    int size = parts.size();
    if (size > 6
        && parts.get(size - 2) instanceof Part.Slash
        && parts.subList(size - 6, size - 2).equals(parts.subList(size - 4, size))) {
      parts.subList(size - 2, size).clear();
    }
  }

  /** The path without its last component; empty if it has just one. */
  public static List<Part> parent(List<Part> path) {
    return path.subList(0, Math.max(lastSlash(path), 0));
  }

  /** The last component. */
  public static List<Part> name(List<Part> path) {
    return path.subList(lastSlash(path) + 1, path.size());
  }

  /** The path and each directory above it, outermost first. */
  public static List<List<Part>> prefixes(List<Part> path) {
    return PartList.of(path).prefixes();
  }

  public static boolean isBelow(List<Part> path, List<Part> directory) {
    return path.size() > directory.size()
        && path.get(directory.size()) instanceof Part.Slash
        && PartList.of(path).matches(0, PartList.of(directory));
  }

  /** The name that a temp API chose, if the path ends in exactly that. */
  public static Part.@Nullable Fresh freshName(List<Part> path) {
    int last = path.size() - 1;
    return last >= 0
            && path.get(last) instanceof Part.Fresh fresh
            && (last == 0 || path.get(last - 1) instanceof Part.Slash)
        ? fresh
        : null;
  }

  /** The position of the last separator, or -1. */
  public static int lastSlash(List<Part> path) {
    return PartList.of(path).lastSlash();
  }
}

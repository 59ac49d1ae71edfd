package io.github.tempaudit.core.fix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces a range of the original text; {@code end} is one past its last character. */
public record Edit(int start, int end, String text) {
  /** Insertions come before a replacement that starts at their place. */
  static final Comparator<Edit> IN_ORDER =
      Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end);

  static Edit insert(int offset, String text) {
    return new Edit(offset, offset, text);
  }

  /** The smallest edit of whole words that turns the text at an offset into another. */
  static Edit between(int offset, String old, String text) {
    int shared = Math.min(old.length(), text.length());
    int head = 0;
    while (head < shared && old.charAt(head) == text.charAt(head)) {
      head++;
    }
    while (head > 0 && !Character.isWhitespace(old.charAt(head - 1))) {
      head--;
    }
    int tail = 0;
    while (head + tail < shared
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    while (tail > 0 && !Character.isWhitespace(old.charAt(old.length() - tail))) {
      tail--;
    }
    return new Edit(
        offset + head, offset + old.length() - tail, text.substring(head, text.length() - tail));
  }

  static String apply(String original, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int done = 0;
    for (Edit edit : joined(edits)) {
      result.append(original, done, edit.start).append(edit.text);
      done = edit.end;
    }
    return result.append(original, done, original.length()).toString();
  }

  /**
   * Sorts the edits and merges adjacent ones, so that the result is the same in whichever order a
   * tool applies them.
   */
  static List<Edit> joined(List<Edit> edits) {
    List<Edit> joined = new ArrayList<>();
    for (Edit edit : edits.stream().sorted(IN_ORDER).toList()) {
      Edit last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last == null || last.end < edit.start) {
        joined.add(edit);
      } else if (last.end == edit.start) {
        joined.set(joined.size() - 1, new Edit(last.start, edit.end, last.text + edit.text));
      } else {
        throw new IllegalArgumentException("edits overlap at offset " + edit.start);
      }
    }
    return List.copyOf(joined);
  }
}

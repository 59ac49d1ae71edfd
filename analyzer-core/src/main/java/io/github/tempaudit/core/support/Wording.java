package io.github.tempaudit.core.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Phrases that many messages share. */
public final class Wording {
  private static final int LONGEST_WORD = 100;

  private Wording() {}

  /** Such as "1 file" or "2 files". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Says that a name is not known, and offers the nearest one, or all if none is near. */
  public static String unknown(String kind, String given, Collection<String> known) {
    String start = "unknown " + kind + " '" + given + "'; ";
    return nearest(given, known)
        .map(name -> start + "did you mean '" + name + "'?")
        .orElseGet(() -> start + "use one of " + String.join(", ", known));
  }

  /** Why an operation on a file failed, without the file's name. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is in the way";
    } else if (failure instanceof FileSystemException known && known.getReason() != null) {
      return known.getReason();
    }
    return Objects.requireNonNullElse(failure.getMessage(), "input or output failed");
  }

  /** The known name that is a plausible correction of the given one. */
  public static Optional<String> nearest(String given, Collection<String> known) {
    if (given.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String word = given.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(
            name ->
                (word.length() > 2 && name.contains(word))
                    || 2 * distance(word, name) <= Math.max(word.length(), name.length()))
        .min(Comparator.comparingInt(name -> distance(word, name)));
  }

  private static int distance(String from, String to) {
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}

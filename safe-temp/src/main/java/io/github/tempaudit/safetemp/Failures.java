package io.github.tempaudit.safetemp;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Collects the failures of a cleanup, so that it can go on and throw them together. */
final class Failures {
  private final List<IOException> all = new ArrayList<>();

  /** Cleans up after {@code failure} without hiding it. */
  static void closeAfter(Throwable failure, Closeable resource) {
    try {
      resource.close();
    } catch (IOException | RuntimeException e) {
      failure.addSuppressed(e);
    }
  }

  /** Reports a failure that has no caller left to be thrown to. */
  static void warn(Exception failure) {
    warn(String.valueOf(failure.getMessage()));
  }

  static void warn(String message) {
    System.err.println("safe-temp: " + message);
  }

  void add(IOException failure) {
    all.add(failure);
  }

  int count() {
    return all.size();
  }

  /** Throws one exception that has every failure as a suppressed one. */
  void throwIfAny(String verb, Object subject) throws IOException {
    if (all.isEmpty()) {
      return;
    }
    String more = all.size() > 1 ? " (and " + (all.size() - 1) + " more)" : "";
    IOException summary =
        new IOException(
            "could not " + verb + " " + subject + ": " + all.get(0).getMessage() + more);
    all.forEach(summary::addSuppressed);
    throw summary;
  }
}

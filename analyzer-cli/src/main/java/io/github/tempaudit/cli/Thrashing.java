package io.github.tempaudit.cli;

import java.util.ArrayList;
import java.util.List;

/** Tells from the collector's running totals whether it leaves the scan next to no time. */
final class Thrashing {
  private static final double SHARE = 0.9;

  // A few long pauses, or a short burst of them, are no sign that a scan is stuck.
  private static final int MIN_COLLECTIONS = 8;
  private static final int MIN_MILLIS = 2000;

  /** The totals at one moment. */
  record Sample(long millis, long collections, long pausedMillis) {}

  private final List<Sample> window = new ArrayList<>();

  /** Adds a sample, and judges the shortest stretch up to it that is long enough. */
  boolean isShownBy(Sample now) {
    if (!window.isEmpty() && window.get(window.size() - 1).collections == now.collections) {
      return false;
    }
    window.add(now);
    while (window.size() > 1 && isLongEnough(window.get(1), now)) {
      window.remove(0);
    }
    Sample start = window.get(0);
    return isLongEnough(start, now)
        && now.pausedMillis - start.pausedMillis >= SHARE * (now.millis - start.millis);
  }

  private static boolean isLongEnough(Sample start, Sample end) {
    return end.collections - start.collections >= MIN_COLLECTIONS
        && end.millis - start.millis >= MIN_MILLIS;
  }
}

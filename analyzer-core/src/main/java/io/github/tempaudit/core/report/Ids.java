package io.github.tempaudit.core.report;

import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Wording;
import java.util.Locale;
import java.util.stream.Stream;

/** Constants as options and reports spell them. */
final class Ids {
  private Ids() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static <T extends Enum<T>> T format(String id, T[] formats) {
    for (T format : formats) {
      if (of(format).equalsIgnoreCase(id)) {
        return format;
      }
    }
    throw new UsageException(
        Wording.unknown("format", id, Stream.of(formats).map(Ids::of).toList()));
  }
}

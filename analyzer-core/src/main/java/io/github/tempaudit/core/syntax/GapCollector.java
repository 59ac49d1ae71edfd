package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Collects gaps up to a limit, so that a file that is not Java at all does not flood the report.
 */
final class GapCollector {
  private final SortedSet<Gap> gaps = new TreeSet<>();

  void add(Span span, String reason) {
    add(Gap.at(span, reason));
  }

  void add(Gap gap) {
    gaps.add(gap);
    if (gaps.size() > Limits.LISTED_GAPS + 1) {
      gaps.remove(gaps.last());
    }
  }

  void addAll(List<Gap> more) {
    for (Gap gap : more) {
      add(gap);
    }
  }

  List<Gap> list() {
    List<Gap> list = new ArrayList<>(gaps);
    if (list.size() > Limits.LISTED_GAPS) {
      Gap last = list.remove(Limits.LISTED_GAPS);
      list.add(new Gap(last.file(), last.line(), "more was left out from here on; fix the above"));
    }
    return List.copyOf(list);
  }
}

package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.report.ScanAccount;
import io.github.tempaudit.core.source.ForeignSource;
import io.github.tempaudit.core.source.SourceWalker;
import io.github.tempaudit.core.source.Unshipped;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Puts what a scan did not read into the words of a {@link ScanAccount}. */
final class NotScanned {
  private NotScanned() {}

  static List<ScanAccount.LeftOut> leftOut(SourceWalker.Walk walk) {
    return walk.unshipped().stream()
        .sorted(Comparator.comparing(Unshipped::name))
        .map(
            one ->
                new ScanAccount.LeftOut(
                    one.name(),
                    one.files(),
                    one.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    why(one.kind())))
        .toList();
  }

  private static String why(Unshipped.Kind kind) {
    String remedy = "; include tests to scan it";
    return switch (kind) {
      case BENCHMARKS -> "taken for benchmarks" + remedy;
      case TEST_SUPPORT -> "taken for tests or their helpers" + remedy;
      case EXAMPLES -> "taken for examples" + remedy;
      case EXCLUDED -> "an exclude pattern matches it";
    };
  }

  static List<ScanAccount.Unread> unread(Analysis analysis) {
    List<ForeignSource> all = analysis.files.walk().foreign();
    List<String> words = all.isEmpty() ? List.of() : analysis.plan.rulebook().models().needles();
    return all.stream()
        .collect(Collectors.groupingBy(ForeignSource::language, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            language ->
                new ScanAccount.Unread(
                    language.getKey(),
                    language.getValue().size(),
                    language.getValue().stream()
                        .filter(file -> file.mayMention(words))
                        .map(ForeignSource::name)
                        .sorted()
                        .toList()))
        .toList();
  }
}

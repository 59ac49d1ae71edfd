package io.github.tempaudit.core.report;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.support.Notice;
import io.github.tempaudit.core.support.PathNames;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Everything a format may show.
 *
 * @param rules the rules that were switched on
 * @param findings sorted by place
 * @param base the directory that files' names are relative to
 * @param root the repository's root, which code hosts want paths to start from
 * @param fixes for the findings that have one
 * @param paths every temp path with its verdicts, sorted by place
 */
public record Report(
    String version,
    List<RuleInfo> rules,
    List<Finding> findings,
    List<Gap> gaps,
    List<Notice> notices,
    Path base,
    Path root,
    Map<Finding, Fix> fixes,
    List<TempPath> paths,
    ScanAccount account) {
  /** A report with no account of its scan. */
  public Report(
      String version,
      List<RuleInfo> rules,
      List<Finding> findings,
      List<Gap> gaps,
      List<Notice> notices,
      Path base,
      Path root,
      Map<Finding, Fix> fixes,
      List<TempPath> paths) {
    this(version, rules, findings, gaps, notices, base, root, fixes, paths, ScanAccount.NONE);
  }

  /** A report with no inventory. */
  public Report(
      String version,
      List<RuleInfo> rules,
      List<Finding> findings,
      List<Gap> gaps,
      List<Notice> notices,
      Path base,
      Path root,
      Map<Finding, Fix> fixes) {
    this(version, rules, findings, gaps, notices, base, root, fixes, List.of());
  }

  String pathFromRoot(SourceFile file) {
    return PathNames.relative(root, base.resolve(file.entry().path()));
  }

  String pathFromRoot(String name) {
    return PathNames.resolve(base, name).map(file -> PathNames.relative(root, file)).orElse(name);
  }

  /** By level, then with the confident ones first, then by the rule's severity, then by place. */
  List<Finding> worstFirst() {
    Map<String, Double> severity = new HashMap<>();
    rules.forEach(rule -> severity.put(rule.id(), rule.securitySeverity()));
    return findings.stream()
        .sorted(
            Comparator.comparing(Finding::level, Comparator.reverseOrder())
                .thenComparing(Finding::pedantic)
                .thenComparingDouble(finding -> -severity.getOrDefault(finding.rule(), 0.0)))
        .toList();
  }
}

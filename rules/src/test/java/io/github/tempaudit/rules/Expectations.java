package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceEntry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Compares a tree's findings with its comments, as {@code testdata/README.md} describes. */
final class Expectations {
  private static final Pattern WANT = Pattern.compile("//\\s*want\\s+(.*)");
  private static final String RULES = "// rules:";

  private record Want(int line, String verdict) {}

  private Expectations() {}

  /** One line for each way in which the check of a tree differs from what its comments expect. */
  static List<String> mismatches(Path tree) {
    List<SourceEntry> files = Trees.files(tree);
    if (files.isEmpty()) {
      return List.of("no Java file in " + tree.getFileName());
    }
    Checker.Result result = Trees.check(tree);
    List<String> mismatches = new ArrayList<>();
    for (Gap gap : result.gaps()) {
      mismatches.add(gap.file() + ":" + gap.line() + ": gap: " + gap.reason());
    }
    for (SourceEntry file : files) {
      List<Finding> findings =
          result.findings().stream()
              .filter(finding -> finding.primary().span().file().name().equals(file.name()))
              .toList();
      compare(file, findings).forEach(line -> mismatches.add(file.name() + ":" + line));
    }
    return mismatches;
  }

  private static List<String> compare(SourceEntry file, List<Finding> findings) {
    List<String> lines = Trees.read(file.path()).lines().toList();
    Set<String> judged = judgedRules(lines);
    List<Want> wants = wants(lines);
    List<String> mismatches = new ArrayList<>();
    judged.stream()
        .filter(rule -> !Trees.LEVELS.containsKey(rule))
        .forEach(rule -> mismatches.add("1: no rule is called " + rule));
    for (Finding finding : findings) {
      Want found = new Want(finding.primary().span().line(), Trees.verdict(finding));
      if (!wants.remove(found) && judged.contains(finding.rule()) && !finding.pedantic()) {
        mismatches.add(found.line() + ": unexpected " + found.verdict() + ": " + finding.message());
      }
    }
    wants.forEach(want -> mismatches.add(want.line() + ": missing " + want.verdict()));
    return mismatches;
  }

  private static Set<String> judgedRules(List<String> lines) {
    if (lines.isEmpty() || !lines.get(0).startsWith(RULES)) {
      return Trees.LEVELS.keySet();
    }
    return Pattern.compile(",")
        .splitAsStream(lines.get(0).substring(RULES.length()))
        .map(String::strip)
        .collect(Collectors.toSet());
  }

  private static List<Want> wants(List<String> lines) {
    List<Want> wants = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher comment = WANT.matcher(lines.get(i));
      if (comment.find()) {
        for (String verdict : comment.group(1).strip().split("\\s+", -1)) {
          wants.add(new Want(i + 1, verdict));
        }
      }
    }
    return wants;
  }
}

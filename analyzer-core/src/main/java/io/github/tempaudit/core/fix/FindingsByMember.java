package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A scan's findings, grouped by member and rule. Edits move and reword findings but add no member,
 * so the sizes of these groups can be compared before and after the edits.
 */
final class FindingsByMember {
  /** The {@code index}th member of a file. */
  record MemberId(String file, int index) {}

  record Key(MemberId member, String rule) {}

  /**
   * Identifies a finding across scans, as long as the code that it points at is not edited.
   *
   * @param occurrence its position among the findings with the same key and code
   */
  record Identity(Key key, String code, int occurrence) {}

  private final Survey survey;
  private final MemberLocator members;
  private final Map<Key, List<Finding>> open;
  private final Map<Key, List<Finding>> suppressed;

  FindingsByMember(Survey survey) {
    this.survey = survey;
    this.members = new MemberLocator(survey.project());
    this.open = group(survey.open());
    this.suppressed = group(survey.suppressed());
  }

  private Map<Key, List<Finding>> group(List<Finding> findings) {
    return findings.stream()
        .collect(Collectors.groupingBy(this::key, LinkedHashMap::new, Collectors.toList()));
  }

  Survey survey() {
    return survey;
  }

  Key key(Finding finding) {
    return new Key(memberAt(finding.primary().span()), finding.rule());
  }

  private MemberId memberAt(Span span) {
    return new MemberId(
        span.file().name(), members.at(span).map(MemberLocator.Found::index).orElse(-1));
  }

  /** The members that a finding's trace runs through. */
  Set<MemberId> membersOnTrace(Finding finding) {
    return finding.trace().stream().map(step -> memberAt(step.span())).collect(Collectors.toSet());
  }

  Identity identity(Finding finding) {
    Key key = key(finding);
    String code = code(finding);
    List<Finding> sameCode = at(key).stream().filter(other -> code(other).equals(code)).toList();
    return new Identity(key, code, sameCode.indexOf(finding));
  }

  private static String code(Finding finding) {
    return finding.primary().span().text().replaceAll("\\s", "");
  }

  List<Finding> at(Key key) {
    return open.getOrDefault(key, List.of());
  }

  /** All findings of each member and rule that has more findings now than before. */
  List<Finding> addedSince(FindingsByMember before) {
    return inLargerGroups(open, before.open);
  }

  /** All suppressed findings of each member and rule that has fewer of them afterwards. */
  List<Finding> suppressedButGoneIn(FindingsByMember after) {
    return inLargerGroups(suppressed, after.suppressed);
  }

  private static List<Finding> inLargerGroups(
      Map<Key, List<Finding>> more, Map<Key, List<Finding>> fewer) {
    return more.entrySet().stream()
        .filter(e -> e.getValue().size() > fewer.getOrDefault(e.getKey(), List.of()).size())
        .flatMap(e -> e.getValue().stream())
        .toList();
  }

  long gapsIn(String file) {
    return survey.gaps().stream().filter(gap -> gap.file().equals(file)).count();
  }
}

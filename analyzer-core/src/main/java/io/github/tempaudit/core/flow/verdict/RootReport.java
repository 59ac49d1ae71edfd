package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Stored;
import io.github.tempaudit.core.value.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the analysis of one member found: events for the rules, and facts for other members. */
public final class RootReport {
  final Map<Observation.Key, Observation> observations = new LinkedHashMap<>();
  final Map<ProjectField, Set<Stored>> stored = new LinkedHashMap<>();
  final Map<ProjectField, Set<Handling>> handled = new LinkedHashMap<>();

  /** For each field that holds a directory, the origins of what was made in it. */
  final Map<ProjectField, Set<Span>> filled = new LinkedHashMap<>();

  /** The members whose code or value was used from another member, and whether with POSIX. */
  final Map<Member, Boolean> used = new HashMap<>();

  /** The callees that a limit kept from being followed, and where. */
  final Map<Member, Part.Lost> skipped = new LinkedHashMap<>();

  /** Where the entries were made that it removes. */
  final Set<Span> removed = new HashSet<>();

  /** Where the directories were named whose whole content it deletes. */
  final Set<Span> swept = new HashSet<>();

  /** The temp paths that it leaves with its callers. */
  final Set<Text> forCallers = new LinkedHashSet<>();

  final List<Gap> gaps = new ArrayList<>();
  final UsageLog uses = new UsageLog();
  boolean needsCallers;
  private boolean failure;

  /** The report of a member that could not be analysed. */
  public static RootReport of(Gap gap) {
    RootReport report = new RootReport();
    report.gaps.add(gap);
    report.failure = true;
    return report;
  }

  /** Whether the analysis was given up; the only gap says why. */
  public boolean isFailure() {
    return failure;
  }

  /** The temp paths that it leaves in fields. */
  public Map<ProjectField, Set<Stored>> stored() {
    return Collections.unmodifiableMap(stored);
  }

  public UsageLog uses() {
    return uses;
  }

  public Set<Text> forCallers() {
    return Collections.unmodifiableSet(forCallers);
  }

  public List<Gap> gaps() {
    return List.copyOf(gaps);
  }

  /** Whether the member's callers can tell something that the member alone cannot. */
  public boolean needsCallers() {
    return needsCallers;
  }
}

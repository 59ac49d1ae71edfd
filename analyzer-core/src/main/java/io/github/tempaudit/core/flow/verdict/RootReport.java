package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Usage;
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
import org.jspecify.annotations.Nullable;

/** What the analysis of one member found: events for the rules, and facts for other members. */
public final class RootReport {
  final Member root;
  final Map<Observation.Key, Observation> observations = new LinkedHashMap<>();
  final Map<ProjectField, Set<Stored>> stored = new LinkedHashMap<>();
  final Map<ProjectField, Set<Handling>> handled = new LinkedHashMap<>();

  /** The fields whose entries a private root deletes. Its callers decide whether that counts. */
  final Set<ProjectField> removesForCallers = new LinkedHashSet<>();

  /** For each field that holds a directory, the origins of what was made in it. */
  final Map<ProjectField, Set<Span>> filled = new LinkedHashMap<>();

  /** How entries were handled, by the place that made or named them. */
  final Map<Span, Set<Handling>> handledAt = new HashMap<>();

  /** For each directory that skipped code may fill or empty, the doubt about a plain delete. */
  final Map<Span, Event> contentUnknown = new LinkedHashMap<>();

  /** The members whose code or value was used from another member. */
  final Set<Member> used = new HashSet<>();

  /** For each member that is called, followed or not: whether POSIX permissions may apply there. */
  final Map<Member, Boolean> calledWithPosix = new HashMap<>();

  /** The callees that a limit kept from being followed, and where. */
  final Map<Member, Part.Lost> skipped = new LinkedHashMap<>();

  /** Where the entries were made that it removes. */
  final Set<Span> removed = new HashSet<>();

  /** Where the directories were named whose whole content it deletes. */
  final Set<Span> emptiedDirectories = new HashSet<>();

  /** The temp paths that it leaves with its callers. */
  final List<ForCallers.Output> outputs = new ArrayList<>();

  /** The paths that it joins its parameters to, by the place of the join. */
  final Map<Span, Text> joinsParameter = new LinkedHashMap<>();

  /** The origins of the events that are dropped if another member uses the root. */
  final Set<Span> open = new HashSet<>();

  final List<Gap> gaps = new ArrayList<>();
  final UsageLog uses = new UsageLog();
  boolean needsCallers;
  private boolean failure;

  RootReport(Member root) {
    this.root = root;
  }

  /** The report of a member that could not be analysed. */
  public static RootReport of(Member root, Gap gap) {
    RootReport report = new RootReport(root);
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

  /** Null if no temp path was seen. */
  public @Nullable Usage usage() {
    return uses.usage(root);
  }

  public ForCallers forCallers() {
    return new ForCallers(
        List.copyOf(outputs), List.copyOf(joinsParameter.values()), Set.copyOf(open));
  }

  public List<Gap> gaps() {
    return List.copyOf(gaps);
  }

  /** Whether the member's callers must be analysed to decide some verdict. */
  public boolean needsCallers() {
    return needsCallers;
  }
}

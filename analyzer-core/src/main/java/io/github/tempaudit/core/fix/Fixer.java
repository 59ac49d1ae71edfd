package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Notice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Works out, in memory, what the files look like once every allowed fix is applied.
 *
 * <p>Each round applies fixes that do not overlap and scans the tree again. A fix is kept if the
 * code still parses and its finding is gone. One fix may uncover a flaw that a later round fixes,
 * so new findings are looked for only after the last round. If there is one, the fix whose
 * finding's trace shares the most members with it is rejected, and the rounds start over. The work
 * ends when no fix is left to try, which is why a second run changes nothing.
 */
public final class Fixer<T extends Fixer.Tree<T>> {
  /** A scanned tree. */
  public interface Tree<T> {
    Survey survey();

    Proposals proposals();

    /** Scans the same files again, with these entries replacing the files of the same name. */
    T with(Map<String, SourceEntry> edited);
  }

  /** A finding and its fix. */
  public record Mended(Finding finding, Fix fix) {}

  /**
   * The result.
   *
   * <p>All places are those of the files as they were.
   *
   * @param mended in the order of the rounds
   * @param notices the fixes that were withheld, and why
   * @param heldBack the fixes that are left because they are not safe
   */
  public record Outcome<T>(
      List<Revision> revisions,
      List<Mended> mended,
      List<Notice> notices,
      T after,
      List<Mended> heldBack) {

    /** An outcome with an empty {@code heldBack}. */
    public Outcome(List<Revision> revisions, List<Mended> mended, List<Notice> notices, T after) {
      this(revisions, mended, notices, after, List.of());
    }
  }

  /** Identifies a fix across scans. */
  private record FixId(FindingsByMember.Identity finding, String title) {}

  /** A fix to apply, with the members on its finding's trace. */
  private record Candidate(Mended mended, FixId id, Set<FindingsByMember.MemberId> members) {
    FindingsByMember.Key key() {
      return id.finding().key();
    }
  }

  /** Ends the work if rewrites should ever undo one another. */
  private static final int MAX_ROUNDS = 100;

  private final T start;
  private final Originals originals;
  private final boolean unsafe;
  private final Map<FixId, Notice> rejected = new LinkedHashMap<>();

  /** The members and rules whose fixes failed together, and are now tried one in each round. */
  private final Set<FindingsByMember.Key> oneByOne = new HashSet<>();

  private @Nullable Finding only;

  /** For each member and rule with added findings, the fixes that were blamed for it, in order. */
  private final Map<FindingsByMember.Key, List<FixId>> blamed = new HashMap<>();

  /**
   * Prepares one run.
   *
   * @param unsafe whether fixes that are not safe are applied too
   */
  public Fixer(T start, Originals originals, boolean unsafe) {
    this.start = start;
    this.originals = originals;
    this.unsafe = unsafe;
  }

  /** Fixes one finding, and whatever that uncovers. */
  public Outcome<T> runFor(Finding finding) {
    only = finding;
    return run();
  }

  public Outcome<T> run() {
    Attempt base = new Attempt(start);
    Attempt settled = runUntilNoneRejected(base);
    // A rejected fix may work now that others are applied. Retry it here, or a second run would
    // change the files again.
    while (!rejected.isEmpty()
        && settled.applied.size() > base.applied.size()
        && settled.rounds < MAX_ROUNDS) {
      rejected.clear();
      base = settled;
      settled = runUntilNoneRejected(base);
    }
    return settled.outcome();
  }

  /** Runs the rounds from {@code base} again and again, until they end with no fix to reject. */
  private Attempt runUntilNoneRejected(Attempt base) {
    blamed.clear();
    while (true) {
      Attempt attempt = new Attempt(base);
      attempt.runRounds();
      if (!attempt.rejectsAFix(base)) {
        return retryWronglyBlamed(base).orElse(attempt);
      }
    }
  }

  /**
   * Where several fixes were rejected in turn for one new finding, only the last one made it go
   * away. Tries again with the others allowed; empty if there are none or that fails.
   */
  private Optional<Attempt> retryWronglyBlamed(Attempt base) {
    Map<FixId, Notice> before = new LinkedHashMap<>(rejected);
    blamed.values().forEach(all -> all.subList(0, all.size() - 1).forEach(rejected::remove));
    if (rejected.size() < before.size()) {
      Attempt attempt = new Attempt(base);
      attempt.runRounds();
      if (!attempt.rejectsAFix(base)) {
        return Optional.of(attempt);
      }
      rejected.clear();
      rejected.putAll(before);
    }
    return Optional.empty();
  }

  private void reject(Candidate candidate, String reason) {
    Finding finding = candidate.mended.finding();
    rejected.put(
        candidate.id,
        new Notice(finding.primary().span(), finding.rule() + " was not fixed: " + reason));
  }

  /** Fixes that can be applied together. */
  private final class Round {
    private final List<Candidate> applied = new ArrayList<>();
    private final Set<FindingsByMember.Key> keys = new HashSet<>();
    private final Map<SourceFile, NavigableMap<Integer, Fix>> byStart = new HashMap<>();

    private final Map<String, List<Span>> locals = new HashMap<>();

    /**
     * Whether another fix of this round declares the same name in an overlapping scope. A later
     * round sees that variable and chooses another name.
     */
    private boolean redeclares(Fix fix) {
      return fix.locals().entrySet().stream()
          .anyMatch(
              local ->
                  locals.getOrDefault(local.getKey(), List.of()).stream()
                      .anyMatch(
                          block ->
                              block.contains(local.getValue())
                                  || local.getValue().contains(block)));
    }

    void addUnlessItClashes(Candidate candidate) {
      Fix fix = candidate.mended.fix();
      NavigableMap<Integer, Fix> fixes = byStart.computeIfAbsent(fix.file(), f -> new TreeMap<>());
      Map.Entry<Integer, Fix> nearest = fixes.floorEntry(fix.end());
      if ((nearest == null || !nearest.getValue().overlaps(fix))
          && !redeclares(fix)
          && (keys.add(candidate.key()) || !oneByOne.contains(candidate.key()))) {
        fix.locals()
            .forEach(
                (name, block) -> locals.computeIfAbsent(name, key -> new ArrayList<>()).add(block));
        fixes.put(fix.start(), fix);
        applied.add(candidate);
      }
    }
  }

  /** The edited tree after some rounds, with the fixes that led to it. */
  private final class Attempt {
    private final List<Candidate> applied = new ArrayList<>();
    private Map<String, SourceEntry> editedFiles = new TreeMap<>();
    private OriginalPositions positions = OriginalPositions.UNEDITED;
    private T tree;
    private FindingsByMember now;
    private int rounds;

    Attempt(T tree) {
      this.tree = tree;
      this.now = new FindingsByMember(tree.survey());
    }

    Attempt(Attempt base) {
      this.tree = base.tree;
      this.now = base.now;
      this.editedFiles = base.editedFiles;
      this.positions = base.positions;
      this.rounds = base.rounds;
      this.applied.addAll(base.applied);
    }

    void runRounds() {
      for (List<Candidate> round = choose();
          !round.isEmpty() && rounds < MAX_ROUNDS;
          round = choose()) {
        Map<SourceFile, List<Edit>> edits = editsOf(round);
        Map<String, SourceEntry> next = apply(edits);
        T edited = start.with(next);
        FindingsByMember after = new FindingsByMember(edited.survey());
        if (allWorked(round, after)) {
          rounds++;
          applied.addAll(round);
          editedFiles = next;
          positions = positions.after(edits);
          tree = edited;
          now = after;
        }
      }
    }

    private List<Candidate> choose() {
      Round round = new Round();
      Predicate<Finding> wanted = wanted();
      tree.proposals()
          .choices()
          .forEach(
              (finding, fixes) ->
                  fixes.stream()
                      .filter(fix -> wanted.test(finding))
                      .filter(fix -> (unsafe || fix.isSafe()) && originals.mayEdit(fix.file()))
                      .map(fix -> candidate(finding, fix))
                      .filter(candidate -> !rejected.containsKey(candidate.id))
                      .findFirst()
                      .ifPresent(round::addUnlessItClashes));
      return round.applied;
    }

    private Predicate<Finding> wanted() {
      if (only == null) {
        return finding -> true;
      }
      return applied.isEmpty()
          ? only::equals
          : now.addedSince(new FindingsByMember(start.survey()))::contains;
    }

    private Candidate candidate(Finding finding, Fix fix) {
      FixId id = new FixId(now.identity(finding), fix.title());
      return new Candidate(
          new Mended(positions.original(finding), fix), id, now.membersOnTrace(finding));
    }

    private Map<SourceFile, List<Edit>> editsOf(List<Candidate> round) {
      Map<SourceFile, List<Edit>> edits = new HashMap<>();
      round.stream()
          .map(candidate -> candidate.mended.fix())
          .collect(Collectors.groupingBy(Fix::file))
          .forEach((file, fixes) -> edits.put(file, Fix.allEdits(file, fixes)));
      return edits;
    }

    private Map<String, SourceEntry> apply(Map<SourceFile, List<Edit>> round) {
      Map<String, SourceEntry> next = new TreeMap<>(editedFiles);
      round.forEach(
          (file, edits) -> {
            String text = Edit.apply(file.text(), edits);
            next.put(file.name(), file.entry().holding(Originals.encode(file, text)));
          });
      return next;
    }

    /**
     * Whether every fix removed its finding. If not, the fix is rejected or its member's fixes are
     * tried one at a time, so that the next round differs.
     */
    private boolean allWorked(List<Candidate> round, FindingsByMember after) {
      boolean allWorked = true;
      Map<FindingsByMember.Key, Long> counts =
          round.stream().collect(Collectors.groupingBy(Candidate::key, Collectors.counting()));
      for (Candidate candidate : round) {
        FindingsByMember.Key key = candidate.key();
        long together = counts.getOrDefault(key, 0L);
        if (after.gapsIn(key.member().file()) > now.gapsIn(key.member().file())) {
          reject(candidate, "the edited file could not be analysed in full");
        } else if (after.at(key).size() <= now.at(key).size() - together) {
          continue;
        } else if (together > 1) {
          oneByOne.add(key);
        } else {
          reject(candidate, "it was still there after the edit");
        }
        allWorked = false;
      }
      return allWorked;
    }

    /**
     * Rejects the fixes to blame for new findings or lost suppressed ones, and returns whether
     * there were any.
     */
    boolean rejectsAFix(Attempt base) {
      FindingsByMember before = base.now;
      List<Candidate> suspects = applied.subList(base.applied.size(), applied.size());
      Set<Candidate> culprits = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Finding added : now.addedSince(before)) {
        blame(
                suspects,
                now.membersOnTrace(added),
                culprits,
                "the edit would have added " + added.rule())
            .ifPresent(
                candidate ->
                    blamed
                        .computeIfAbsent(now.key(added), key -> new ArrayList<>())
                        .add(candidate.id));
      }
      for (Finding gone : before.suppressedButGoneIn(now)) {
        blame(
            suspects,
            before.membersOnTrace(gone),
            culprits,
            "the edit would have changed suppressed code");
      }
      return !culprits.isEmpty();
    }

    private Optional<Candidate> blame(
        List<Candidate> suspects,
        Set<FindingsByMember.MemberId> members,
        Set<Candidate> culprits,
        String reason) {
      Optional<Candidate> nearest =
          suspects.stream()
              .max(
                  Comparator.comparingLong(
                      candidate -> candidate.members.stream().filter(members::contains).count()))
              .filter(culprits::add);
      nearest.ifPresent(candidate -> reject(candidate, reason));
      return nearest;
    }

    Outcome<T> outcome() {
      List<Notice> notices = new ArrayList<>(originals.refusals());
      rejected.forEach(
          (id, notice) -> {
            if (now.survey().shown().stream().map(now::identity).anyMatch(id.finding::equals)) {
              notices.add(notice);
            }
          });
      return new Outcome<>(
          editedFiles.values().stream().map(originals::revision).toList(),
          applied.stream().map(Candidate::mended).toList(),
          notices.stream().distinct().toList(),
          tree,
          heldBack());
    }

    private List<Mended> heldBack() {
      return tree.proposals().best().entrySet().stream()
          .filter(offer -> !unsafe && !offer.getValue().isSafe())
          .map(offer -> new Mended(positions.original(offer.getKey()), offer.getValue()))
          .toList();
    }
  }
}

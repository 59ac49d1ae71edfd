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
 * <p>Each round applies fixes that do not overlap and scans the tree again. A fix is kept if the code still parses and its finding is gone. One fix may uncover a flaw that a later round fixes, so new findings are looked for only after the last round. If there is one, the fix whose finding's trace shares the most members with it is rejected, and the rounds start over. The work ends when no fix is left to try, which is why a second run changes nothing.
 */
public final class Fixer<T extends Fixer.Tree<T>> {
  /** A scanned tree. */
  public interface Tree<T> {
    Survey survey();

    Proposals proposals();

    /**
 * Scans the same files again, with these entries replacing the files of the same name.
 */
    T with(Map<String, SourceEntry> edited);
  }

  /**
 * A finding and its fix.
 */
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

    /**
 * An outcome with an empty {@code heldBack}.
 */
    public Outcome(List<Revision> revisions, List<Mended> mended, List<Notice> notices, T after) {
      this(revisions, mended, notices, after, List.of());
    }
  }

  /**
 * Identifies a fix across scans.
 */
  private record Choice(Census.Identity finding, String title) {}

  /**
 * A fix to apply, with the members on its finding's trace.
 */
  private record Move(Mended mended, Choice choice, Set<Census.Home> homes) {
    Census.Key key() {
      return choice.finding().key();
    }
  }

  /** Ends the work if rewrites should ever undo one another. */
  private static final int MAX_ROUNDS = 100;

  private final T start;
  private final Originals originals;
  private final boolean unsafe;
  private final Map<Choice, Notice> barred = new LinkedHashMap<>();
  /**
 * Where several fixes in one round did not all work, so that each round now tries only one.
 */
  private final Set<Census.Key> oneByOne = new HashSet<>();
  private @Nullable Finding only;

  /** For each member and rule with added findings, the fixes that were blamed for it, in order. */
  private final Map<Census.Key, List<Choice>> blamed = new HashMap<>();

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
    Attempt settled = settle(base);
    // A rejected fix may work now that others are applied. Retry it here, or a second run would
    // change the files again.
    while (!barred.isEmpty()
        && settled.moves.size() > base.moves.size()
        && settled.rounds < MAX_ROUNDS) {
      barred.clear();
      base = settled;
      settled = settle(base);
    }
    return settled.outcome();
  }

  /**
 * Runs the rounds from {@code base} again and again, until they end with no fix to reject.
 */
  private Attempt settle(Attempt base) {
    blamed.clear();
    while (true) {
      Attempt attempt = new Attempt(base);
      attempt.converge();
      if (!attempt.barsAFix(base)) {
        return withAcquitted(base).orElse(attempt);
      }
    }
  }

  /**
 * Where several fixes were rejected in turn for one new finding, only the last one made it go away. Tries again with the others allowed; empty if there are none or that fails.
 */
  private Optional<Attempt> withAcquitted(Attempt base) {
    Map<Choice, Notice> before = new LinkedHashMap<>(barred);
    blamed.values().forEach(all -> all.subList(0, all.size() - 1).forEach(barred::remove));
    if (barred.size() < before.size()) {
      Attempt attempt = new Attempt(base);
      attempt.converge();
      if (!attempt.barsAFix(base)) {
        return Optional.of(attempt);
      }
      barred.clear();
      barred.putAll(before);
    }
    return Optional.empty();
  }

  private void bar(Move move, String reason) {
    Finding finding = move.mended.finding();
    barred.put(
        move.choice,
        new Notice(finding.primary().span(), finding.rule() + " was not fixed: " + reason));
  }

  /**
 * Fixes that can be applied together.
 */
  private final class Round {
    private final List<Move> moves = new ArrayList<>();
    private final Set<Census.Key> keys = new HashSet<>();
    private final Map<SourceFile, NavigableMap<Integer, Fix>> byStart = new HashMap<>();

    private final Map<String, List<Span>> locals = new HashMap<>();

    /**
 * Whether another fix of this round declares the same name in an overlapping scope. A later round sees that variable and chooses another name.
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

    void addUnlessItClashes(Move move) {
      Fix fix = move.mended.fix();
      NavigableMap<Integer, Fix> fixes = byStart.computeIfAbsent(fix.file(), f -> new TreeMap<>());
      Map.Entry<Integer, Fix> nearest = fixes.floorEntry(fix.end());
      if ((nearest == null || !nearest.getValue().meets(fix))
          && !redeclares(fix)
          && (keys.add(move.key()) || !oneByOne.contains(move.key()))) {
        fix.locals()
            .forEach(
                (name, block) -> locals.computeIfAbsent(name, key -> new ArrayList<>()).add(block));
        fixes.put(fix.start(), fix);
        moves.add(move);
      }
    }
  }

  /**
 * The edited tree after some rounds, with the fixes that led to it.
 */
  private final class Attempt {
    private final List<Move> moves = new ArrayList<>();
    private Map<String, SourceEntry> drafts = new TreeMap<>();
    private Positions positions = Positions.UNEDITED;
    private T tree;
    private Census now;
    private int rounds;

    Attempt(T tree) {
      this.tree = tree;
      this.now = new Census(tree.survey());
    }

    Attempt(Attempt base) {
      this.tree = base.tree;
      this.now = base.now;
      this.drafts = base.drafts;
      this.positions = base.positions;
      this.rounds = base.rounds;
      this.moves.addAll(base.moves);
    }

    void converge() {
      for (List<Move> round = choose(); !round.isEmpty() && rounds < MAX_ROUNDS; round = choose()) {
        Map<SourceFile, List<Edit>> edits = editsOf(round);
        Map<String, SourceEntry> next = apply(edits);
        T edited = start.with(next);
        Census after = new Census(edited.survey());
        if (holds(round, after)) {
          rounds++;
          moves.addAll(round);
          drafts = next;
          positions = positions.after(edits);
          tree = edited;
          now = after;
        }
      }
    }

    private List<Move> choose() {
      Round round = new Round();
      Predicate<Finding> wanted = wanted();
      tree.proposals()
          .choices()
          .forEach(
              (finding, fixes) ->
                  fixes.stream()
                      .filter(fix -> wanted.test(finding))
                      .filter(fix -> (unsafe || fix.isSafe()) && originals.mayEdit(fix.file()))
                      .map(fix -> move(finding, fix))
                      .filter(move -> !barred.containsKey(move.choice))
                      .findFirst()
                      .ifPresent(round::addUnlessItClashes));
      return round.moves;
    }

    private Predicate<Finding> wanted() {
      if (only == null) {
        return finding -> true;
      }
      return moves.isEmpty() ? only::equals : now.addedSince(new Census(start.survey()))::contains;
    }

    private Move move(Finding finding, Fix fix) {
      Choice choice = new Choice(now.identity(finding), fix.title());
      return new Move(new Mended(positions.original(finding), fix), choice, now.homes(finding));
    }

    private Map<SourceFile, List<Edit>> editsOf(List<Move> round) {
      Map<SourceFile, List<Edit>> edits = new HashMap<>();
      round.stream()
          .map(move -> move.mended.fix())
          .collect(Collectors.groupingBy(Fix::file))
          .forEach((file, fixes) -> edits.put(file, Fix.allEdits(file, fixes)));
      return edits;
    }

    private Map<String, SourceEntry> apply(Map<SourceFile, List<Edit>> round) {
      Map<String, SourceEntry> next = new TreeMap<>(drafts);
      round.forEach(
          (file, edits) -> {
            String text = Edit.apply(file.text(), edits);
            next.put(file.name(), file.entry().holding(Originals.encode(file, text)));
          });
      return next;
    }

    /**
 * Whether every fix removed its finding. If not, the fix is rejected or its member's fixes are tried one at a time, so that the next round differs.
 */
    private boolean holds(List<Move> round, Census after) {
      boolean holds = true;
      Map<Census.Key, Long> counts =
          round.stream().collect(Collectors.groupingBy(Move::key, Collectors.counting()));
      for (Move move : round) {
        Census.Key key = move.key();
        long together = counts.getOrDefault(key, 0L);
        if (after.gapsIn(key.home().file()) > now.gapsIn(key.home().file())) {
          bar(move, "the edited file could not be analysed in full");
        } else if (after.at(key).size() <= now.at(key).size() - together) {
          continue;
        } else if (together > 1) {
          oneByOne.add(key);
        } else {
          bar(move, "it was still there after the edit");
        }
        holds = false;
      }
      return holds;
    }

    /**
 * Rejects the fixes to blame for new findings or lost suppressed ones, and returns whether there were any.
 */
    boolean barsAFix(Attempt base) {
      Census before = base.now;
      List<Move> suspects = moves.subList(base.moves.size(), moves.size());
      Set<Move> guilty = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Finding added : now.addedSince(before)) {
        blame(suspects, now.homes(added), guilty, "the edit would have added " + added.rule())
            .ifPresent(
                move ->
                    blamed
                        .computeIfAbsent(now.key(added), key -> new ArrayList<>())
                        .add(move.choice));
      }
      for (Finding gone : before.suppressedButGoneIn(now)) {
        blame(suspects, before.homes(gone), guilty, "the edit would have changed suppressed code");
      }
      return !guilty.isEmpty();
    }

    private Optional<Move> blame(
        List<Move> suspects, Set<Census.Home> homes, Set<Move> guilty, String reason) {
      Optional<Move> nearest =
          suspects.stream()
              .max(
                  Comparator.comparingLong(
                      move -> move.homes.stream().filter(homes::contains).count()))
              .filter(guilty::add);
      nearest.ifPresent(move -> bar(move, reason));
      return nearest;
    }

    Outcome<T> outcome() {
      List<Notice> notices = new ArrayList<>(originals.refusals());
      barred.forEach(
          (choice, notice) -> {
            if (now.survey().shown().stream().map(now::identity).anyMatch(choice.finding::equals)) {
              notices.add(notice);
            }
          });
      return new Outcome<>(
          drafts.values().stream().map(originals::revision).toList(),
          moves.stream().map(Move::mended).toList(),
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

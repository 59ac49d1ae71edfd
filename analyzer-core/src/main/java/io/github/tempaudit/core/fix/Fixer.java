package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.support.Notice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Works out, in memory, what the files look like once every allowed fix is applied.
 *
 * <p>Each round applies fixes that do not meet and scans the tree again; a fix stays if the code
 * still parses and its finding is gone. One fix may uncover a flaw for the next, so only the end is
 * compared with the start. If it has a new finding, the fix nearest to that is barred and the work
 * starts over. It ends when no fix is left to try, which is why a second run changes nothing.
 */
public final class Fixer<T extends Fixer.Tree<T>> {
  /** A scanned tree. */
  public interface Tree<T> {
    Survey survey();

    Proposals proposals();

    /** Scans the same files again, with these entries in the place of their namesakes. */
    T with(Map<String, SourceEntry> edited);
  }

  /** A finding and the fix that mends it. */
  public record Mended(Finding finding, Fix fix) {}

  /**
   * The result.
   *
   * @param mended in the order of the rounds; a finding's place is that of its own round
   * @param notices the fixes that were withheld, and why
   */
  public record Outcome<T>(
      List<Revision> revisions, List<Mended> mended, List<Notice> notices, T after) {}

  private record Choice(Census.Identity finding, String title) {}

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
  private final Set<Census.Key> oneByOne = new HashSet<>();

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

  public Outcome<T> run() {
    Attempt base = new Attempt(start);
    Attempt settled = settle(base);
    // A barred fix may hold now that others are in, and the next run would find that out.
    while (!barred.isEmpty()
        && settled.moves.size() > base.moves.size()
        && settled.rounds < MAX_ROUNDS) {
      barred.clear();
      base = settled;
      settled = settle(base);
    }
    return settled.outcome();
  }

  private Attempt settle(Attempt base) {
    while (true) {
      Attempt attempt = new Attempt(base);
      attempt.converge();
      if (!attempt.barsAFix(base)) {
        return attempt;
      }
    }
  }

  private void bar(Move move, String reason) {
    Finding finding = move.mended.finding();
    barred.put(
        move.choice,
        new Notice(finding.primary().span(), finding.rule() + " was not fixed: " + reason));
  }

  private final class Attempt {
    private final List<Move> moves = new ArrayList<>();
    private Map<String, SourceEntry> drafts = new TreeMap<>();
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
      this.rounds = base.rounds;
      this.moves.addAll(base.moves);
    }

    void converge() {
      for (List<Move> round = choose(); !round.isEmpty() && rounds < MAX_ROUNDS; round = choose()) {
        Map<String, SourceEntry> next = apply(round);
        T edited = start.with(next);
        Census after = new Census(edited.survey());
        if (holds(round, after)) {
          rounds++;
          moves.addAll(round);
          drafts = next;
          tree = edited;
          now = after;
        }
      }
    }

    private List<Move> choose() {
      List<Move> round = new ArrayList<>();
      tree.proposals()
          .choices()
          .forEach(
              (finding, fixes) ->
                  fixes.stream()
                      .filter(fix -> (unsafe || fix.isSafe()) && originals.mayEdit(fix.file()))
                      .map(fix -> move(finding, fix))
                      .filter(move -> !barred.containsKey(move.choice))
                      .findFirst()
                      .filter(move -> round.stream().noneMatch(other -> clash(move, other)))
                      .ifPresent(round::add));
      return round;
    }

    private Move move(Finding finding, Fix fix) {
      Choice choice = new Choice(now.identity(finding), fix.title());
      return new Move(new Mended(finding, fix), choice, now.homes(finding));
    }

    private boolean clash(Move one, Move other) {
      return one.mended.fix().meets(other.mended.fix())
          || (one.key().equals(other.key()) && oneByOne.contains(one.key()));
    }

    private Map<String, SourceEntry> apply(List<Move> round) {
      Map<String, SourceEntry> next = new TreeMap<>(drafts);
      round.stream()
          .map(move -> move.mended.fix())
          .collect(Collectors.groupingBy(Fix::file))
          .forEach(
              (file, fixes) -> {
                String text = Edit.apply(file.text(), Fix.allEdits(file, fixes));
                next.put(file.name(), file.entry().holding(Originals.encode(file, text)));
              });
      return next;
    }

    /** Whether every fix did its work; if not, the next round will differ. */
    private boolean holds(List<Move> round, Census after) {
      boolean holds = true;
      for (Move move : round) {
        Census.Key key = move.key();
        long together = round.stream().filter(other -> other.key().equals(key)).count();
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

    boolean barsAFix(Attempt base) {
      Census before = base.now;
      List<Move> suspects = moves.subList(base.moves.size(), moves.size());
      Set<Move> guilty = Collections.newSetFromMap(new IdentityHashMap<>());
      for (Finding added : now.addedSince(before)) {
        blame(suspects, now.homes(added), guilty, "the edit would have added " + added.rule());
      }
      for (Finding gone : before.suppressedButGoneIn(now)) {
        blame(suspects, before.homes(gone), guilty, "the edit would have changed suppressed code");
      }
      return !guilty.isEmpty();
    }

    private void blame(
        List<Move> suspects, Set<Census.Home> homes, Set<Move> guilty, String reason) {
      suspects.stream()
          .max(
              Comparator.comparingLong(move -> move.homes.stream().filter(homes::contains).count()))
          .filter(guilty::add)
          .ifPresent(move -> bar(move, reason));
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
          tree);
    }
  }
}

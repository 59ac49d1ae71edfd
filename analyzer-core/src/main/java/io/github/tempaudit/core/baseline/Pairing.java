package io.github.tempaudit.core.baseline;

import static io.github.tempaudit.core.baseline.Fingerprinter.composed;

import io.github.tempaudit.core.check.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** Gives each entry at most one finding of the same flaw, the surest pairs first. */
final class Pairing {
  /** Among copies of one flaw, the copy whose surroundings agree best is taken for the old one. */
  private static final List<Function<Entry, String>> LIKENESS =
      List.of(
          Entry::context,
          entry -> entry.statement() + entry.next(),
          entry -> entry.previous() + entry.statement(),
          Entry::statement,
          entry -> entry.previous() + entry.next(),
          Entry::next,
          Entry::previous,
          entry -> "");

  /** An entry, and whether its finding is worse now. */
  record Pair(Entry entry, boolean worse) {}

  /** A finding, described at one of its places. */
  private record Candidate(Finding finding, Entry now) {}

  /** One way for an entry and a finding to agree: they are eligible and their keys are equal. */
  private record Agreement(
      BiPredicate<Entry, Finding> eligible, Function<Entry, List<Object>> key) {}

  private final Fingerprints fingerprints;
  private final Ranking ranking;
  private final Predicate<Entry.Effect> lostItsFile;
  private final Set<Finding> waiting;
  private final Map<Finding, Pair> pairs = new LinkedHashMap<>();
  private final List<Entry> unpaired;

  Pairing(
      List<Entry> entries,
      List<Finding> findings,
      Fingerprints fingerprints,
      Ranking ranking,
      Predicate<Entry.Effect> lostItsFile) {
    this.fingerprints = fingerprints;
    this.ranking = ranking;
    this.lostItsFile = lostItsFile;
    this.waiting = new LinkedHashSet<>(findings);
    this.unpaired = new ArrayList<>(entries);

    pair(fingerprints::atPrimary, entry -> List.of(entry.rule(), code(entry)), (old, now) -> true);
    // An earlier release may have reported the flaw at its effect, and not at its cause.
    pair(
        fingerprints::atEachEffect,
        entry -> List.of(entry.rule(), code(entry)),
        (old, now) -> true);
    // Another rule of the family may report the flaw at another step. So may the same rule if the
    // entry is from an older analysis; otherwise that is a second flaw of the same path.
    pair(
        fingerprints::atEachStep,
        entry -> List.of(entry.rule(), code(entry)),
        (old, now) -> old.weight() == null);
    pair(
        fingerprints::atEachStep,
        entry -> List.of(ranking.family(entry.rule()), code(entry)),
        (old, now) -> !old.rule().equals(now.rule()));
    // An older analysis may also have marked more or less of the statement.
    pair(fingerprints::atEachStep, this::statement, (old, now) -> old.weight() == null);
    dropMergedEntries();
    compareEffects(new Effects(entries, lostItsFile.or(fingerprints::lostItsMember)));
  }

  Map<Finding, Pair> pairs() {
    return pairs;
  }

  List<Entry> unpaired() {
    return unpaired;
  }

  private void pair(
      Function<Finding, List<Entry>> describe,
      Function<Entry, List<String>> flaw,
      BiPredicate<Entry, Entry> allowed) {
    if (unpaired.isEmpty()) {
      return;
    }
    List<Candidate> candidates = new ArrayList<>();
    for (Finding finding : waiting) {
      describe.apply(finding).forEach(now -> candidates.add(new Candidate(finding, now)));
    }
    for (Agreement place : places()) {
      for (Function<Entry, String> likeness : LIKENESS) {
        Function<Entry, List<Object>> key =
            entry -> List.of(place.key().apply(entry), flaw.apply(entry), likeness.apply(entry));
        Map<List<Object>, List<Candidate>> alike = new HashMap<>();
        candidates.removeIf(candidate -> !waiting.contains(candidate.finding()));
        candidates.forEach(
            one -> alike.computeIfAbsent(key.apply(one.now()), k -> new ArrayList<>()).add(one));
        // Copies that differ only in weight must not cross over.
        for (boolean sameWeight : List.of(true, false)) {
          unpaired.removeIf(
              old ->
                  alike.getOrDefault(key.apply(old), List.of()).stream()
                      .filter(one -> waiting.contains(one.finding()))
                      .filter(
                          one -> !sameWeight || Objects.equals(old.weight(), one.now().weight()))
                      .filter(
                          one ->
                              allowed.test(old, one.now())
                                  && place.eligible().test(old, one.finding()))
                      .findFirst()
                      .map(one -> join(old, one))
                      .isPresent());
        }
      }
    }
  }

  /**
   * A flaw may change its member or its file only if the old one is gone; else it is a new flaw.
   */
  private List<Agreement> places() {
    return List.of(
        new Agreement((old, now) -> true, entry -> List.of(file(entry), member(entry))),
        new Agreement(
            (old, now) -> fingerprints.lostItsMember(old.place()), entry -> List.of(file(entry))),
        new Agreement((old, now) -> lostItsFile.test(old.place()), entry -> List.of(member(entry))),
        new Agreement(this::isRenamedWithItsFile, entry -> List.of(withinClass(entry))));
  }

  private boolean isRenamedWithItsFile(Entry old, Finding now) {
    return lostItsFile.test(old.place())
        && fingerprints.contextInClass(now, old.place().topLevelClass()).equals(old.context());
  }

  /**
   * A finding with a new effect is worse. One that is left over is accepted if its place was an
   * effect of an accepted cause, as when the other effects were fixed.
   */
  private void compareEffects(Effects known) {
    for (Finding finding : unpaired.isEmpty() ? List.<Finding>of() : List.copyOf(waiting)) {
      Entry now = fingerprints.entry(finding);
      known
          .take(now.rule(), now.place(), old -> !old.place().equals(old.entry().place()))
          .ifPresent(
              old -> {
                unpaired.remove(old.entry());
                join(old.entry(), new Candidate(finding, now));
              });
    }
    pairs.replaceAll(
        (finding, pair) ->
            pair.entry().effects() == null || hasOnlyKnownEffects(finding, known)
                ? pair
                : new Pair(pair.entry(), true));
  }

  private boolean hasOnlyKnownEffects(Finding finding, Effects known) {
    boolean all = true;
    for (Entry.Effect effect : Objects.requireNonNull(fingerprints.entry(finding).effects())) {
      Optional<Effects.Known> old = known.take(finding.rule(), effect, any -> true);
      old.ifPresent(merged -> unpaired.remove(merged.entry()));
      all &= old.isPresent();
    }
    return all;
  }

  private Pair join(Entry old, Candidate candidate) {
    Finding finding = candidate.finding();
    boolean sameFile = fingerprints.entry(finding).file().equals(candidate.now().file());
    Pair pair = new Pair(old, ranking.isWorse(old, candidate.now(), sameFile));
    waiting.remove(finding);
    pairs.put(finding, pair);
    return pair;
  }

  /** Where an older analysis had several findings for one cause, the others are not mended. */
  private void dropMergedEntries() {
    if (unpaired.stream().allMatch(entry -> entry.weight() != null)) {
      return;
    }
    Function<Entry, List<Object>> key =
        entry -> List.of(file(entry), member(entry), statement(entry));
    Set<List<Object>> steps = new HashSet<>();
    for (Finding finding : pairs.keySet()) {
      fingerprints.atEachStep(finding).forEach(step -> steps.add(key.apply(step)));
    }
    unpaired.removeIf(entry -> entry.weight() == null && steps.contains(key.apply(entry)));
  }

  private List<String> statement(Entry entry) {
    return List.of(ranking.family(entry.rule()), entry.context());
  }

  private static String file(Entry entry) {
    return composed(entry.file());
  }

  private static String member(Entry entry) {
    return composed(entry.member());
  }

  private static String withinClass(Entry entry) {
    return entry.place().withoutItsClass(entry.member());
  }

  private static String code(Entry entry) {
    return entry.place().codeInAnyClass();
  }
}

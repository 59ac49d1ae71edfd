package io.github.tempaudit.core.baseline;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.support.AtomicFile;
import io.github.tempaudit.core.support.PathNames;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** Pairs a scan's findings with a baseline's entries. Each entry accepts at most one finding. */
public final class Comparison {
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

  private final Path baseline;
  private final Path directory;
  private final Map<String, Fingerprinter> files = new HashMap<>();
  private final Map<Finding, Entry> current = new LinkedHashMap<>();
  private final Set<Finding> accepted = new HashSet<>();
  private final List<Entry> unmatched;
  private final List<Entry> outOfScope = new ArrayList<>();

  Comparison(
      Path baseline, List<Entry> entries, List<Finding> findings, Baseline.Coverage coverage) {
    this.baseline = baseline;
    this.directory = Objects.requireNonNull(baseline.getParent());
    this.unmatched = new ArrayList<>(entries);
    for (Finding finding : findings) {
      SourceFile file = finding.primary().span().file();
      String name = PathNames.relative(directory, file.entry().path().toAbsolutePath());
      current.put(
          finding, files.computeIfAbsent(name, n -> new Fingerprinter(file, n)).entry(finding));
    }
    match(entry -> true, entry -> List.of(entry.file(), entry.member()));
    // A flaw may change its member or its file only if the old one is gone; else it is a new flaw.
    match(this::lostItsMember, entry -> List.of(entry.file()));
    match(this::lostItsFile, entry -> List.of(entry.member()));
    for (Entry entry : unmatched) {
      if (path(entry).filter(file -> coverage.covers(file, entry.rule())).isEmpty()) {
        outOfScope.add(entry);
      }
    }
  }

  public boolean accepts(Finding finding) {
    return accepted.contains(finding);
  }

  /** How many entries the scan looked for and no longer found. */
  public int fixed() {
    return unmatched.size() - outOfScope.size();
  }

  /**
   * Writes the baseline anew: the findings that it accepted, the given ones, and the entries that
   * this scan could not judge.
   *
   * @param added some of the findings that were compared
   * @return the number of entries
   */
  public int write(Collection<Finding> added) {
    Set<Finding> wanted = new HashSet<>(accepted);
    wanted.addAll(added);
    List<Entry> entries = new ArrayList<>(outOfScope);
    wanted.forEach(finding -> entries.add(Objects.requireNonNull(current.get(finding))));
    AtomicFile.write(baseline, BaselineFile.format(entries));
    return entries.size();
  }

  private void match(Predicate<Entry> eligible, Function<Entry, List<String>> place) {
    for (Function<Entry, String> likeness : LIKENESS) {
      Function<Entry, List<Object>> key =
          entry -> List.of(place.apply(entry), entry.rule(), entry.code(), likeness.apply(entry));
      Map<List<Object>, Deque<Finding>> waiting = new HashMap<>();
      current.forEach(
          (finding, entry) -> {
            if (!accepted.contains(finding)) {
              waiting.computeIfAbsent(key.apply(entry), k -> new ArrayDeque<>()).add(finding);
            }
          });
      List<Entry> candidates = List.copyOf(unmatched);
      unmatched.clear();
      for (Entry entry : candidates) {
        Deque<Finding> alike = waiting.get(key.apply(entry));
        if (alike != null && !alike.isEmpty() && eligible.test(entry)) {
          accepted.add(alike.remove());
        } else {
          unmatched.add(entry);
        }
      }
    }
  }

  private boolean lostItsMember(Entry entry) {
    Fingerprinter file = files.get(entry.file());
    return file != null && !file.declares(entry.member());
  }

  private boolean lostItsFile(Entry entry) {
    return path(entry).filter(Files::notExists).isPresent();
  }

  private Optional<Path> path(Entry entry) {
    return PathNames.resolve(directory, entry.file());
  }
}

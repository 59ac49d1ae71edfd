package io.github.tempaudit.core.baseline;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.PathNames;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Describes a scan's findings as the entries of a baseline in some directory. */
final class Fingerprints {
  private final Path directory;
  private final Map<SourceFile, List<Fingerprinter>> byFile = new HashMap<>();
  private final Map<String, Fingerprinter> byName = new HashMap<>();

  Fingerprints(Path directory) {
    this.directory = directory;
  }

  /** The entry to store for a finding. */
  Entry entry(Finding finding) {
    return current(finding, finding.primary().span())
        .with(
            finding.related().stream().map(step -> current(finding, step.span()).place()).toList());
  }

  /** The hashes that the code around a finding would have if its class had another name. */
  String contextInClass(Finding finding, String name) {
    Span place = finding.primary().span();
    String own = current(finding, place).place().topLevelClass();
    return of(place.file())
        .get(0)
        .entry(finding, place, word -> word.equals(own) ? name : word)
        .context();
  }

  private Entry current(Finding finding, Span place) {
    return of(place.file()).get(0).entry(finding, place);
  }

  /** The entries that any format version has for a finding. */
  List<Entry> atPrimary(Finding finding) {
    return at(finding, finding.primary().span()).toList();
  }

  /**
   * The entries that it would have if it were reported at any step of its trace or other effect.
   */
  List<Entry> atEachStep(Finding finding) {
    return finding.places().flatMap(place -> at(finding, place)).toList();
  }

  /** The entries that it would have if it were reported at one of its other effects. */
  List<Entry> atEachEffect(Finding finding) {
    return finding.related().stream().flatMap(effect -> at(finding, effect.span())).toList();
  }

  /** Whether the entry's file has findings, and no longer declares the entry's member. */
  boolean lostItsMember(Entry.Effect entry) {
    Fingerprinter file = byName.get(Fingerprinter.composed(entry.file()));
    return file != null && !file.declares(entry.member());
  }

  private Stream<Entry> at(Finding finding, Span place) {
    return of(place.file()).stream().map(file -> file.entry(finding, place)).distinct();
  }

  private List<Fingerprinter> of(SourceFile file) {
    return byFile.computeIfAbsent(file, this::read);
  }

  private List<Fingerprinter> read(SourceFile file) {
    String name = PathNames.relative(directory, file.entry().path().toAbsolutePath());
    Fingerprinter current = new Fingerprinter(file, name, true);
    byName.put(Fingerprinter.composed(name), current);
    return Normalizer.isNormalized(file.text(), Normalizer.Form.NFC)
        ? List.of(current)
        : List.of(current, new Fingerprinter(file, name, false));
  }
}

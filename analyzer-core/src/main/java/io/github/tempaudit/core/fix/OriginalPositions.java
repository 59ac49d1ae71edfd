package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps places in edited text back to the files as they were, which is what the user has seen. */
final class OriginalPositions {
  static final OriginalPositions UNEDITED = new OriginalPositions(Map.of());

  /** One round's edits of a file, and the round before it. */
  private record Round(SourceFile before, List<Edit> edits, @Nullable Round earlier) {}

  private final Map<String, Round> latest;

  private OriginalPositions(Map<String, Round> latest) {
    this.latest = latest;
  }

  OriginalPositions after(Map<SourceFile, List<Edit>> round) {
    Map<String, Round> next = new HashMap<>(latest);
    round.forEach(
        (file, edits) -> next.put(file.name(), new Round(file, edits, latest.get(file.name()))));
    return new OriginalPositions(next);
  }

  Finding original(Finding finding) {
    return new Finding(
        finding.rule(),
        finding.level(),
        finding.pedantic(),
        finding.message(),
        original(finding.primary()),
        finding.trace().stream().map(this::original).toList(),
        finding.advice(),
        finding.related().stream().map(this::original).toList());
  }

  private Step original(Step step) {
    Span span = step.span();
    for (Round round = latest.get(span.file().name()); round != null; round = round.earlier) {
      span = new Span(round.before, before(span.start(), round), before(span.end(), round));
    }
    return new Step(span, step.label());
  }

  /** The offset before that round's edits. One inside new text maps to the start of the edit. */
  private static int before(int offset, Round round) {
    int growth = 0;
    for (Edit edit : round.edits) {
      if (offset < edit.start() + growth + edit.text().length()) {
        return Math.min(offset - growth, edit.start());
      }
      growth += edit.text().length() - (edit.end() - edit.start());
    }
    return offset - growth;
  }
}

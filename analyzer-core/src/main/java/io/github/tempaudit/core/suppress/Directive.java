package io.github.tempaudit.core.suppress;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A request in the source to accept one rule's findings that start in a stretch of the file.
 *
 * @param at the comment, or the annotation's string
 * @param rule as written; empty if it names none
 * @param reason empty if a comment gives none, and null for an annotation, which cannot
 */
record Directive(Span at, String rule, Span scope, @Nullable String reason) {
  boolean covers(Finding finding) {
    return rule.equals(finding.rule()) && holds(finding.primary().span());
  }

  boolean coversAStepOf(Finding finding) {
    return rule.equals(finding.rule()) && finding.places().anyMatch(this::holds);
  }

  private boolean holds(Span place) {
    return place.file().equals(scope.file())
        && scope.start() <= place.start()
        && place.start() < scope.end();
  }
}

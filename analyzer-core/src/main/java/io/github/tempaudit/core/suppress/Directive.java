package io.github.tempaudit.core.suppress;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.Span;

/**
 * A request in the source to accept one rule's findings that start in a stretch of the file.
 *
 * @param at the comment, or the annotation's string
 * @param rule as written; empty if it names none
 */
record Directive(Span at, String rule, Span scope) {
  boolean covers(Finding finding) {
    int start = finding.primary().span().start();
    return rule.equals(finding.rule()) && scope.start() <= start && start < scope.end();
  }
}

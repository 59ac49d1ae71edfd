package io.github.tempaudit.core.check;

import java.util.List;

/**
 * What reports and {@code explain} say about a rule.
 *
 * @param title one line, without a full stop
 * @param description one paragraph of plain text, at most 1,024 characters
 * @param securitySeverity from 0.1 to 10.0, as code scanning ranks it
 * @param precision {@code very-high}, {@code high} or {@code medium}
 * @param page the rule's page, in Markdown
 */
public record RuleInfo(
    String id,
    String title,
    String description,
    Level level,
    List<Integer> cwes,
    double securitySeverity,
    String precision,
    String page) {}

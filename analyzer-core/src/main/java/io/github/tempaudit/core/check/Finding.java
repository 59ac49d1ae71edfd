package io.github.tempaudit.core.check;

import io.github.tempaudit.core.source.Step;
import java.util.List;

/**
 * One flaw.
 *
 * @param rule the rule's id
 * @param pedantic whether it rests on a guess about unseen code, and is hidden by default
 * @param message what is wrong and what another user can do; stands alone
 * @param primary where to mend it; always one of the steps of {@code trace}
 * @param trace from where the path came to where it went wrong, possibly across files
 * @param advice what to change
 */
public record Finding(
    String rule,
    Level level,
    boolean pedantic,
    String message,
    Step primary,
    List<Step> trace,
    String advice) {}

/**
 * Runs the analysis, and turns the history of each temp path into findings and verdicts.
 *
 * <p>Start at {@code Checker}. It gives each history to each {@code Rule}, has {@code Causes} keep
 * one finding for each cause, and has {@code Inventory} give each path its verdicts.
 */
@Internal(except = {Finding.class, Level.class, Rule.class, RuleInfo.class, Rulebook.class})
@NullMarked
package io.github.tempaudit.core.check;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

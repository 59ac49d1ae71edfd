/**
 * Decides which members to analyse and in what order, and holds the facts that their analyses
 * share. Start reading at {@code Rounds}.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.flow.schedule;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

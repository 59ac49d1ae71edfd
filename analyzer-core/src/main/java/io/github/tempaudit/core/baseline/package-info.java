/**
 * The file that accepts a codebase's existing findings. Start at {@code Baseline}, then {@code
 * Comparison}.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.baseline;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

/**
 * Every use of each temp path that the engine saw. The fixes read these to tell whether an edit is
 * safe.
 *
 * <p>Start at {@code Usage}, which holds the uses that the analysis of one member found. {@code
 * Use} lists their kinds.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.usage;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

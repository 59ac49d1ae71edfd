/**
 * The abstract interpreter, which turns the graphs of bodies into a history for each temp path.
 * Start reading at {@code Flow}, the entry point; the subpackages do the work.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.flow;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

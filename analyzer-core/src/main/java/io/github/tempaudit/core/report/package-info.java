/**
 * From findings to the text of a report. Start at {@code Report}, which each {@code Format}
 * renders.
 */
@NullMarked
package io.github.tempaudit.core.report;

import org.jspecify.annotations.NullMarked;

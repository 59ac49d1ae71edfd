/** From findings to the text of a report. */
@NullMarked
package io.github.tempaudit.core.report;

import org.jspecify.annotations.NullMarked;

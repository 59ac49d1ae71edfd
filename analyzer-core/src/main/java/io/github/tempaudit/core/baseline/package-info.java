/** The file that accepts a codebase's existing findings. */
@NullMarked
package io.github.tempaudit.core.baseline;

import org.jspecify.annotations.NullMarked;

/** The file that accepts a codebase's existing findings. */
@Internal
@NullMarked
package io.github.tempaudit.core.baseline;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

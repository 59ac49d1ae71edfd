/** Arguments, the terminal and exit codes. */
@Internal
@NullMarked
package io.github.tempaudit.cli;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

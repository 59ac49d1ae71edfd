/** Arguments, the terminal and exit codes. Start at {@code Main}, then {@code CheckCommand}. */
@Internal
@NullMarked
package io.github.tempaudit.cli;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

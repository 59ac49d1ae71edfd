/** Arguments, the terminal and exit codes. */
@NullMarked
package io.github.tempaudit.cli;

import org.jspecify.annotations.NullMarked;

/** Turns findings into edits of the original text, verifies them and writes them. */
@NullMarked
package io.github.tempaudit.core.fix;

import org.jspecify.annotations.NullMarked;

/**
 * Tells which files are worth parsing, from one pass over their bytes: those that mention, declare
 * or extend a name, and those that hold a <em>needle</em>, a string without which code cannot start
 * a temp path.
 *
 * <p>Start at {@code SourceIndex}. {@code ByteScanner} is the pass over one file.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.index;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

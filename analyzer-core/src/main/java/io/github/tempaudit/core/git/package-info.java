/**
 * All that tempaudit reads from git. Start at {@code GitIgnores}, which a walk asks what is ignored
 * and tracked; it and {@code Checkout} read git's files and run nothing. Only {@code Git} runs the
 * program, so that {@code CommitCopy} can copy an earlier commit.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.git;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

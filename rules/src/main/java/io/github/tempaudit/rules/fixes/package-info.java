/** The rewrites that mend findings, one class each, and what they share. */
@Internal(except = Rewrites.class)
@NullMarked
package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

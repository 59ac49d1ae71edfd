/**
 * The rewrites that fix findings, one class each, and what they share. Start with {@code Rewrites},
 * and with {@code Proof} for what makes an edit safe.
 */
@Internal(except = Rewrites.class)
@NullMarked
package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

/**
 * The rewrites that fix findings, one class each, and what they share.
 *
 * <p>Start with {@code Rewrites}, which lists them. A typical one finds the {@code Binding} of a
 * temp path, gets its {@code PathUses}, and asks {@code DeletionCheck} or {@code OwnerOnlyCheck}
 * whether the edit is allowed. Both rest on the lists of harmless uses in {@code EditKind}.
 *
 * <p>An <em>entry</em> is a file or a directory. A <em>risk</em> is a way in which the fixed
 * program may behave differently; a fix that has one is unsafe.
 */
@Internal(except = Rewrites.class)
@NullMarked
package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

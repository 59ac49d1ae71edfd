/**
 * What the engine found out about each temp path, which is all that a rule can see, and the
 * verdicts on it. An <em>entry</em> is a file or a directory.
 *
 * <p>Start at {@code PathHistory}: a list of {@code Event}s, each of which has an {@code Action}
 * and the {@code PathFacts} at that moment.
 */
@NullMarked
package io.github.tempaudit.core.history;

import org.jspecify.annotations.NullMarked;

/**
 * From jars to the flaws in them, and to the calls in the sources that reach those. Start at {@link
 * io.github.tempaudit.dependencies.DependencyAudit}.
 */
@Internal
@NullMarked
package io.github.tempaudit.dependencies;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

/** From final states to events and histories. It does not know how they were computed. */
@Internal
@NullMarked
package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

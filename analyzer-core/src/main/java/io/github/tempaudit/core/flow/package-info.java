/** From graphs to path histories, by abstract interpretation. */
@Internal
@NullMarked
package io.github.tempaudit.core.flow;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

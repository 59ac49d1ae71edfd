/** From all files to those worth parsing: who mentions, declares or extends a name. */
@Internal
@NullMarked
package io.github.tempaudit.core.index;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

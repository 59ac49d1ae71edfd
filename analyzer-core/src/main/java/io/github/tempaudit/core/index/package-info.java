/** From all files to those worth parsing: who mentions, declares or extends a name. */
@NullMarked
package io.github.tempaudit.core.index;

import org.jspecify.annotations.NullMarked;

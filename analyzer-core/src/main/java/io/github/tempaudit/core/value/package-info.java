/** The lattice of abstract values, the heap, and the state of one route. */
@Internal
@NullMarked
package io.github.tempaudit.core.value;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

/**
 * What one operation or one model effect does to a state. It knows no worklist and no other method.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

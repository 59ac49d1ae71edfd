/** From names in the source to the types, methods and fields they mean, with no class path. */
@Internal
@NullMarked
package io.github.tempaudit.core.names;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

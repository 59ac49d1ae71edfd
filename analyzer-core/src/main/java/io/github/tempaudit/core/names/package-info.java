/** From names in the source to the types, methods and fields they mean, with no class path. */
@NullMarked
package io.github.tempaudit.core.names;

import org.jspecify.annotations.NullMarked;

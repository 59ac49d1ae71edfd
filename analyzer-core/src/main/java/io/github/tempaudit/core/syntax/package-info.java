/** From text to declarations and syntax trees. */
@Internal
@NullMarked
package io.github.tempaudit.core.syntax;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

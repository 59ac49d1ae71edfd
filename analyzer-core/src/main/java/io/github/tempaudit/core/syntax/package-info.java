/** From text to declarations and syntax trees. */
@NullMarked
package io.github.tempaudit.core.syntax;

import org.jspecify.annotations.NullMarked;

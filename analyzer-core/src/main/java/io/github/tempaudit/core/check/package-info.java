/** From path histories to findings. */
@NullMarked
package io.github.tempaudit.core.check;

import org.jspecify.annotations.NullMarked;

/** From graphs to path histories, by abstract interpretation. */
@NullMarked
package io.github.tempaudit.core.flow;

import org.jspecify.annotations.NullMarked;

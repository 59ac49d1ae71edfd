/** The abstract values of the flow stage, and the state of the world around them. */
@NullMarked
package io.github.tempaudit.core.value;

import org.jspecify.annotations.NullMarked;

/** The configuration file. Start at {@code Configuration}. */
@Internal(except = FailOn.class)
@NullMarked
package io.github.tempaudit.core.config;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

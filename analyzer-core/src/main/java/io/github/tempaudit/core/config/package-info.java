/** The configuration file. */
@Internal(except = FailOn.class)
@NullMarked
package io.github.tempaudit.core.config;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

/** The Maven goals: parameters, the reactor's sources, and the log. */
@Internal
@NullMarked
package io.github.tempaudit.maven;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

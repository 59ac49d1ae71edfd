/** The Maven goals: parameters, the reactor's sources, and the log. */
@NullMarked
package io.github.tempaudit.maven;

import org.jspecify.annotations.NullMarked;

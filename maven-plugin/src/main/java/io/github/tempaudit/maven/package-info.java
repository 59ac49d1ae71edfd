/**
 * The Maven goals. Start at {@code ScanMojo}, which reads the reactor and hands it to {@code
 * Tasks}.
 */
@Internal
@NullMarked
package io.github.tempaudit.maven;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

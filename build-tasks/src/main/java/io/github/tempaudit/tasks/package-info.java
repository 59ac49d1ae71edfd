/**
 * What the Maven and Gradle plugins share: their parameters, their log and the work of each task.
 * Start at {@code Tasks}. A plugin describes its {@code Build}, and gives a {@code BuildTool}.
 */
@Internal
@NullMarked
package io.github.tempaudit.tasks;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

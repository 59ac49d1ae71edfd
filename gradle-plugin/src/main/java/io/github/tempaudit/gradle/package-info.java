/**
 * The Gradle plugin. Start at {@code TempauditPlugin}. Each project's {@code DescribeProject} task
 * writes down its sources and jars, and a {@code TempauditTask} hands them all to the analyzer's
 * {@code GradleProcess}, in another JVM.
 *
 * <p>A task's state has no records, which the configuration cache of Gradle 7 cannot store.
 */
@Internal(except = TempauditExtension.class)
@NullMarked
package io.github.tempaudit.gradle;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

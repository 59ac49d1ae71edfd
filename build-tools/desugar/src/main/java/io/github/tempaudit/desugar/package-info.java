/**
 * Replaces {@code invokedynamic} in a jar with plain bytecode. A JVM links each such call when it
 * is first reached, and its quick compiler allocates a capturing lambda through native code. Start
 * at {@code Desugar}.
 */
@NullMarked
package io.github.tempaudit.desugar;

import org.jspecify.annotations.NullMarked;

/**
 * The scanned code as all analyses share it: parsed bodies, resolved calls, and the files that may
 * use a member. Start reading at {@code Program}.
 *
 * <p>{@code Fallbacks} finds the code that runs only if a class is missing which every JVM has.
 * {@code Probes}, {@code ProbeEvaluation}, {@code ConstantPass} and {@code UnusedMembers} serve it.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

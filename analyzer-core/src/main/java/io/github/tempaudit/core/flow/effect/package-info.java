/**
 * Tells what may happen to a path in code that the interpreter does not follow. It ignores calling
 * context and conditions. Start reading at {@code EffectAnalysis} and {@code PathEffect}. {@code
 * Equations} gives the equation for each {@code Place}, and {@code Propagation} evaluates it in one
 * body.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

/**
 * What may happen to a path in code that the interpreter does not follow. It ignores calling
 * context and conditions. Start reading at {@link
 * io.github.tempaudit.core.flow.effect.EffectAnalysis}.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

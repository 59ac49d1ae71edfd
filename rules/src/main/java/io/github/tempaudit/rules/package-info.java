/**
 * The built-in rules, one class each. Start with {@code BuiltIn}, which lists them and loads the
 * API models, and with {@code HardcodedTmp}, the simplest rule.
 */
@Internal(except = BuiltIn.class)
@NullMarked
package io.github.tempaudit.rules;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

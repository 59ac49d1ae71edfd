/** The built-in rules. */
@Internal(except = BuiltIn.class)
@NullMarked
package io.github.tempaudit.rules;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

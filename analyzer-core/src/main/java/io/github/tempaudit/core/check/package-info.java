/** From path histories to findings. */
@Internal(except = {Finding.class, Level.class, Rule.class, RuleInfo.class, Rulebook.class})
@NullMarked
package io.github.tempaudit.core.check;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

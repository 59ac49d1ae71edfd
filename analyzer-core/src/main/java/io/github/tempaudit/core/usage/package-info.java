/** What the analysis tells the fixes: every use of each temp path. */
@Internal
@NullMarked
package io.github.tempaudit.core.usage;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

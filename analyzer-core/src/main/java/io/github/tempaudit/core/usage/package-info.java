/** What the analysis tells the fixes: every use of each temp path. */
@NullMarked
package io.github.tempaudit.core.usage;

import org.jspecify.annotations.NullMarked;

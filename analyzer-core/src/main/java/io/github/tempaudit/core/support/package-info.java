/** Small tools for the stages that face the user. */
@Internal(except = Notice.class)
@NullMarked
package io.github.tempaudit.core.support;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

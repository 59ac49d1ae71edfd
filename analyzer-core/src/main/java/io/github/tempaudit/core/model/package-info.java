/** What APIs do to paths, read from rows of data. */
@Internal(except = Models.class)
@NullMarked
package io.github.tempaudit.core.model;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

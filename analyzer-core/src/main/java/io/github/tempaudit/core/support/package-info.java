/**
 * Small tools for the stages that face the user. Start at {@code Inert} for escaping, and {@code
 * AtomicFile} for writing.
 */
@Internal(except = Notice.class)
@NullMarked
package io.github.tempaudit.core.support;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

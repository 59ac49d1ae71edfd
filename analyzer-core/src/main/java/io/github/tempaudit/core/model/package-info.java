/**
 * Reads the models: lines of text that say what an API does to paths, in the language of
 * docs/models.md. Each line gives {@code Row}s, and each row lists the {@code Effect}s of one
 * method or field.
 *
 * <p>Start at {@code Models}, which finds the row for a call. {@code RowParser} reads a line.
 */
@Internal(except = Models.class)
@NullMarked
package io.github.tempaudit.core.model;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

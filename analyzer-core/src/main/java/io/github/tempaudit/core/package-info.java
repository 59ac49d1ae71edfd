/** The entry point that every front end calls. Start at {@code TempAudit}. */
@NullMarked
package io.github.tempaudit.core;

import org.jspecify.annotations.NullMarked;

/** The entry point that every front end calls. */
@NullMarked
package io.github.tempaudit.core;

import org.jspecify.annotations.NullMarked;

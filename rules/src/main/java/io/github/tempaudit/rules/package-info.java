/** The built-in rules. */
@NullMarked
package io.github.tempaudit.rules;

import org.jspecify.annotations.NullMarked;

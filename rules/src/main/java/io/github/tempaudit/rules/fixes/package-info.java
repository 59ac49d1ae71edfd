/** The rewrites that mend findings, one class each, and what they share. */
@NullMarked
package io.github.tempaudit.rules.fixes;

import org.jspecify.annotations.NullMarked;

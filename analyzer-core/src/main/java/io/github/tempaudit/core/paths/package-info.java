/**
 * File names as text. Start at {@code PathText}, which spells them the same in every locale. {@code
 * Glob} matches them as git does.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.paths;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

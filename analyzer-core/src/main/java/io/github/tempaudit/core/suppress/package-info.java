/** Comments and annotations that accept a finding in the source. Start at {@code Suppressions}. */
@Internal
@NullMarked
package io.github.tempaudit.core.suppress;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

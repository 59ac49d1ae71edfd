/** Comments and annotations that accept a finding in the source. */
@NullMarked
package io.github.tempaudit.core.suppress;

import org.jspecify.annotations.NullMarked;

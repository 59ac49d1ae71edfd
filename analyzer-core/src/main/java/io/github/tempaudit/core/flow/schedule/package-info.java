/** Which members to analyse, and the facts that are shared between rounds. */
@Internal
@NullMarked
package io.github.tempaudit.core.flow.schedule;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

/** What the analyses of all members share: bodies, the meaning of calls, and who uses a member. */
@Internal
@NullMarked
package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

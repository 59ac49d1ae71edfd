/** What the flow stage found out about each temp path: all that a rule can see. */
@NullMarked
package io.github.tempaudit.core.history;

import org.jspecify.annotations.NullMarked;

/** The fixed point over a graph, with calls, summaries and the budget. */
@Internal
@NullMarked
package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

/**
 * The transfer functions: what one operation, or one effect of an API model, does to the state of a
 * route. A route stands for all the ways to reach a point that agree on every temp path. An entry
 * is a file or directory, and it is owed while the code must still delete it.
 *
 * <p>Start at {@link Transfer} for operations, {@link Exits} for the ends of blocks, and {@link
 * Effects} for calls that have a model (a row). {@link Unseen} handles calls with neither model nor
 * source, and {@link Semantics} wires the parts together. The solver runs other bodies, and is
 * reached only through {@link Callees} and {@link Evaluator}.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

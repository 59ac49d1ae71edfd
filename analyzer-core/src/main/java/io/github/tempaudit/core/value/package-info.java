/**
 * The abstract domain of the interpreter: values, the heap, and the files and directories made so
 * far.
 *
 * <p>A <em>route</em> stands for all the ways to reach a point that agree on every temp path. The
 * <em>root</em> is the member that an analysis starts from. Start reading at {@code Text}, which is
 * a path, and {@code State}, which is one route. {@code Lattice} joins values, and {@code StateSet}
 * joins routes.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.value;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

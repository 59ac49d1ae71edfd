/**
 * Resolves the names in the source to the types, methods and fields that they mean. It needs no
 * class path: a name that nothing declares stays as it is written.
 *
 * <p>Start at {@code Project}, which gives the {@code ProjectType}s of a file. {@code Scope}
 * resolves a name where it is written, and {@code Hierarchy} finds a member through inheritance.
 * {@code Libraries} describes the compiled types, and depends on none of these.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.names;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

/**
 * Reads Java source in two steps. {@code Outliner} reads a file's declarations and only locates the
 * bodies, and {@code BodyParser} has JavaParser parse one body when it is needed. Both accept any
 * text, and report what they cannot read as gaps. {@code ImplicitMembers} adds to an outline the
 * members that the compiler and Lombok generate.
 *
 * <p>Start at {@code Outline}, and then at those three.
 */
@Internal
@NullMarked
package io.github.tempaudit.core.syntax;

import io.github.tempaudit.Internal;
import org.jspecify.annotations.NullMarked;

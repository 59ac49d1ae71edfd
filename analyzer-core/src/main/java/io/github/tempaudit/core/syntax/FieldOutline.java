package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a field declaration.
 *
 * @param span the whole declaration, which {@code int a, b;} shares between two fields
 * @param initializer the text after {@code =}: an expression or an array initializer
 */
public record FieldOutline(
    String name, TypeName type, Modifiers modifiers, Span span, @Nullable Span initializer) {}

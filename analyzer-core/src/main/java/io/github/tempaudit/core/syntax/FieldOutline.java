package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One variable of a field declaration.
 *
 * @param span the whole declaration, which {@code int a, b;} shares between two fields
 * @param initializer the text after {@code =}: an expression or an array initializer. For an enum
 *     constant with arguments it is {@code NAME(arguments)}
 */
public record FieldOutline(
    String name,
    TypeName type,
    Modifiers modifiers,
    Span span,
    @Nullable Span initializer,
    boolean enumConstant) {
  /** A field that is no enum constant. */
  public FieldOutline(
      String name, TypeName type, Modifiers modifiers, Span span, @Nullable Span initializer) {
    this(name, type, modifiers, span, initializer, false);
  }

  /** The name of the nested class that holds this enum constant's body, if it has one. */
  public String bodyName() {
    return "$".concat(name);
  }
}

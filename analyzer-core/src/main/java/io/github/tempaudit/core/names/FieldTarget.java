package io.github.tempaudit.core.names;

import org.jspecify.annotations.Nullable;

/**
 * What a field access resolves to.
 *
 * @param field the declaration, if it is in the scanned tree
 */
public record FieldTarget(Type owner, String name, @Nullable ProjectField field, Type type) {
  public static FieldTarget of(ProjectField field) {
    return new FieldTarget(field.owner().type(), field.name(), field, field.type());
  }
}

package io.github.tempaudit.core.names;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.TypeBounds;
import io.github.tempaudit.core.syntax.TypeName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The type parameters that one class or method declares. */
final class TypeVariables {
  private final List<String> names;
  private final Lazy<Map<String, TypeName>> bounds;

  TypeVariables(List<String> names, Span declaration) {
    this.names = names;
    this.bounds = new Lazy<>(() -> TypeBounds.of(declaration));
  }

  /** The variable of that name, with its bound as the class around it understands that. */
  @Nullable Type find(String name, ProjectType within) {
    if (!names.contains(name)) {
      return null;
    }
    TypeName bound = bounds.get().get(name);
    return bound == null ? Type.variable(name) : Type.variable(name, within.scope().type(bound));
  }
}

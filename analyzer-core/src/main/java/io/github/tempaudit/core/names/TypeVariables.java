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

  boolean declares(String name) {
    return names.contains(name);
  }

  /**
   * The variable's first bound as it is written; null if it has none, or one that is another of
   * these variables.
   */
  @Nullable TypeName bound(String name) {
    return bounds.get().get(name);
  }
}

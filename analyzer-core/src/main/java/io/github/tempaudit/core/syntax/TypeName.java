package io.github.tempaudit.core.syntax;

import java.util.List;

/**
 * A type as written, such as {@code Map.Entry<K, ? extends File>[]}. A wildcard or a type parameter
 * is not resolved here: a wildcard stands as its bound, or as {@code Object} if it has none.
 */
public record TypeName(String name, List<TypeName> arguments, int dimensions) {
  /** Stands for a type that is not known. */
  public static final TypeName UNKNOWN = of("?");

  static final TypeName VOID = of("void");

  public static TypeName of(String name) {
    return new TypeName(name, List.of(), 0);
  }

  /** An array of this type. */
  public TypeName array() {
    return new TypeName(name, arguments, dimensions + 1);
  }
}

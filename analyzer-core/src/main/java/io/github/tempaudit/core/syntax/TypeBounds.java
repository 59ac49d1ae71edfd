package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import java.util.HashMap;
import java.util.Map;

/**
 * Reads the bounds of a declaration's type parameters. Outlines leave them out, since few scans
 * need them.
 */
public final class TypeBounds {
  private TypeBounds() {}

  /**
   * The first bound of each parameter of a generic type or method, unless it is another of them.
   */
  public static Map<String, TypeName> of(Span declaration) {
    Lexer lexer = new Lexer(declaration);
    SignatureReader reader = new SignatureReader(lexer);
    try {
      reader.modifiers();
      while (lexer.kind() == Lexer.Kind.WORD) {
        lexer.next();
      }
      Map<String, TypeName> declared = reader.boundedTypeParameters();
      Map<String, TypeName> bounds = new HashMap<>();
      declared.forEach(
          (name, bound) -> {
            if (!bound.equals(SignatureReader.UNBOUNDED)
                && !declared.containsKey(bound.name().split("\\.", -1)[0])) {
              // Its arguments may name the parameter itself, as in Comparable<T>.
              bounds.put(name, TypeName.of(bound.name()));
            }
          });
      return bounds;
    } catch (UnreadableCodeException | SignatureReader.TooManyNames unreadable) {
      return Map.of(); // The outline has already reported this as a gap.
    }
  }
}

package io.github.tempaudit.core.names;

import io.github.tempaudit.core.syntax.TypeName;
import java.util.List;
import java.util.Optional;

/**
 * A compiled type, from the JDK or the class path. It gives the types in its declaration by their
 * qualified names, so it needs nothing from the scanned tree.
 */
interface LibraryType {
  /** A method or a constructor. The components mean what those of {@code Signature} do. */
  record CompiledMethod(
      List<TypeName> parameters,
      boolean varargs,
      boolean isStatic,
      TypeName returns,
      List<TypeName> thrown,
      List<String> variables,
      List<String> ownVariables,
      List<TypeName> genericParameters) {
    boolean accepts(int argumentCount) {
      int count = parameters.size();
      return argumentCount == count || (varargs && argumentCount >= count - 1);
    }
  }

  /** The name of a type variable: {@code ?T} for {@code T}, which no class can be called. */
  static TypeName variable(String name) {
    return TypeName.of(TypeName.UNKNOWN.name().concat(name));
  }

  /** Its direct supertypes, whose type arguments may be left out. */
  List<TypeName> supertypes();

  /** Its direct supertypes, with their type arguments. */
  List<TypeName> genericSupertypes();

  List<String> typeParameters();

  /** The methods of that name that it declares, or its constructors, in a stable order. */
  List<CompiledMethod> methods(String name);

  /** The type of its field of that name. */
  Optional<TypeName> field(String name);
}

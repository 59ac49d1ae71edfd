package io.github.tempaudit.core.names;

import java.util.List;
import java.util.Optional;

/** A compiled type, from the JDK or the class path. */
interface LibraryType {
  /** All its supertypes, or just the direct ones. */
  List<Type> supertypes();

  /** The direct ones, with their type arguments. */
  List<Type> genericSupertypes();

  List<String> typeParameters();

  /** The methods of that name that it declares, or its constructors, in a stable order. */
  List<Signature> methods(String name);

  Optional<Type> field(String name);
}

package io.github.tempaudit.core.names;

import io.github.tempaudit.core.syntax.TypeName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A static type.
 *
 * @param name qualified where the source tells the package, else as written
 * @param declared its declaration, if that is in the scanned tree
 */
public record Type(
    String name, @Nullable ProjectType declared, List<Type> arguments, int dimensions) {
  public static final Type UNKNOWN = ofLibrary(TypeName.UNKNOWN);
  public static final Type STRING = named("java.lang.String");

  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double", "void");

  /** Starts the name of a type variable, which therefore counts as unknown. */
  private static final String VARIABLE_MARK = TypeName.UNKNOWN.name();

  public static Type named(String name) {
    return new Type(name, null, List.of(), 0);
  }

  /** The type that a library gives by its qualified name. */
  static Type ofLibrary(TypeName type) {
    return new Type(type.name(), null, ofLibrary(type.arguments()), type.dimensions());
  }

  static List<Type> ofLibrary(List<TypeName> types) {
    return types.isEmpty() ? List.of() : types.stream().map(Type::ofLibrary).toList();
  }

  static Type variable(String name) {
    return ofLibrary(LibraryType.variable(name));
  }

  /** A type variable keeps its bound as its one argument. */
  static Type variable(String name, Type bound) {
    return variable(name).with(List.of(bound), 0);
  }

  /** The type whose members this one has: a variable's bound, else itself. */
  Type upperBound() {
    return isUnknown() && dimensions == 0 && !arguments.isEmpty()
        ? arguments.get(0).upperBound()
        : this;
  }

  /** The name of the type variable that this is, or is an array of. */
  @Nullable String variableName() {
    return isUnknown() && name.length() > 1 ? name.substring(VARIABLE_MARK.length()) : null;
  }

  boolean mentionsVariable() {
    for (Type argument : arguments) {
      if (argument.mentionsVariable()) {
        return true;
      }
    }
    return variableName() != null;
  }

  public boolean isUnknown() {
    return name.startsWith(VARIABLE_MARK);
  }

  public boolean isPrimitive() {
    return dimensions == 0 && PRIMITIVES.contains(name);
  }

  public String simpleName() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** What iterating over an array, a collection or a stream of this type gives. */
  public Type element() {
    if (dimensions > 0) {
      return with(arguments, dimensions - 1);
    }
    return arguments.size() == 1 && !isUnknown() ? arguments.get(0) : UNKNOWN;
  }

  Type with(List<Type> newArguments, int newDimensions) {
    return new Type(name, declared, newArguments, newDimensions);
  }

  /** This type's arguments by the names of its parameters; none if they do not line up. */
  Map<String, Type> bindings(List<String> parameters) {
    Map<String, Type> bindings = new HashMap<>();
    if (parameters.size() == arguments.size()) {
      for (int i = 0; i < parameters.size(); i++) {
        bindings.put(parameters.get(i), arguments.get(i));
      }
    }
    return bindings;
  }

  /** Replaces the type variables that are bound. */
  Type substitute(Map<String, Type> bindings) {
    if (bindings.isEmpty() || !mentionsVariable()) {
      return this;
    }
    if (isUnknown()) {
      Type actual = bindings.get(variableName());
      return actual == null ? this : actual.with(actual.arguments, actual.dimensions + dimensions);
    }
    return with(arguments.stream().map(type -> type.substitute(bindings)).toList(), dimensions);
  }

  /** Hashes only the name, for speed: the engine hashes a type at each call that it meets. */
  @Override
  public int hashCode() {
    return name.hashCode();
  }
}

package io.github.tempaudit.core.names;

import java.util.List;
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
  public static final Type UNKNOWN = named("?");
  public static final Type STRING = named("java.lang.String");

  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double", "void");
  private static final String VARIABLE_MARK = "?";

  public static Type named(String name) {
    return new Type(name, null, List.of(), 0);
  }

  static Type variable(String name) {
    return named(VARIABLE_MARK + name);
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
    return arguments.size() == 1 ? arguments.get(0) : UNKNOWN;
  }

  Type with(List<Type> newArguments, int newDimensions) {
    return new Type(name, declared, newArguments, newDimensions);
  }

  /** Replaces the named type variables by the receiver's type arguments, where they line up. */
  Type substitute(List<String> variables, Type receiver) {
    if (variables.isEmpty() || variables.size() != receiver.arguments.size()) {
      return this;
    }
    if (isUnknown()) {
      int index = variables.indexOf(name.substring(VARIABLE_MARK.length()));
      if (index < 0) {
        return this;
      }
      Type actual = receiver.arguments.get(index);
      return actual.with(actual.arguments, actual.dimensions + dimensions);
    }
    return with(
        arguments.stream().map(type -> type.substitute(variables, receiver)).toList(), dimensions);
  }
}

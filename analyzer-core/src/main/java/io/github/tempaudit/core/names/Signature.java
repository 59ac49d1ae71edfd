package io.github.tempaudit.core.names;

import java.util.List;

/**
 * What a method takes, returns and throws.
 *
 * @param variables the type parameters of the declaring class, which {@code returns} may mention
 * @param ownVariables the method's own type parameters
 * @param genericParameters the parameters with their type variables, if a call may infer those
 */
public record Signature(
    List<Type> parameters,
    boolean varargs,
    boolean isStatic,
    Type returns,
    List<Type> thrown,
    List<String> variables,
    List<String> ownVariables,
    List<Type> genericParameters) {

  /** A method with no type parameters of its own. */
  public Signature(
      List<Type> parameters,
      boolean varargs,
      boolean isStatic,
      Type returns,
      List<Type> thrown,
      List<String> variables) {
    this(parameters, varargs, isStatic, returns, thrown, variables, List.of(), parameters);
  }

  static Signature ofLibrary(LibraryType.CompiledMethod method) {
    return new Signature(
        Type.ofLibrary(method.parameters()),
        method.varargs(),
        method.isStatic(),
        Type.ofLibrary(method.returns()),
        Type.ofLibrary(method.thrown()),
        method.variables(),
        method.ownVariables(),
        Type.ofLibrary(method.genericParameters()));
  }
}

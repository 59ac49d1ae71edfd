package io.github.tempaudit.core.names;

import java.util.List;

/**
 * What a method takes, returns and throws.
 *
 * @param variables the type parameters of the declaring class, which {@code returns} may mention
 * @param own the method's own type parameters
 * @param genericParameters the parameters with their type variables, if a call may infer those
 */
public record Signature(
    List<Type> parameters,
    boolean varargs,
    boolean isStatic,
    Type returns,
    List<Type> thrown,
    List<String> variables,
    List<String> own,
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

  boolean accepts(int argumentCount) {
    int count = parameters.size();
    return argumentCount == count || (varargs && argumentCount >= count - 1);
  }
}

package io.github.tempaudit.core.names;

import java.util.List;

/**
 * What a method takes, returns and throws.
 *
 * @param variables the type parameters of the declaring class, which {@code returns} may mention
 */
public record Signature(
    List<Type> parameters,
    boolean varargs,
    boolean isStatic,
    Type returns,
    List<Type> thrown,
    List<String> variables) {

  boolean accepts(int argumentCount) {
    int count = parameters.size();
    return argumentCount == count || (varargs && argumentCount >= count - 1);
  }
}

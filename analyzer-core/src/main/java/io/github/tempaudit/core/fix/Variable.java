package io.github.tempaudit.core.fix;

import com.github.javaparser.ast.body.VariableDeclarator;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.Type;
import org.jspecify.annotations.Nullable;

/**
 * A local variable, a parameter or a field, as one member's code sees it.
 *
 * @param declaredAt the offset of its declaration, which tells variables of the same name apart; -1
 *     for a field that is declared outside the member
 * @param local its declarator, if it is a local variable
 */
public record Variable(
    String name,
    Type type,
    int declaredAt,
    @Nullable VariableDeclarator local,
    @Nullable ProjectField field) {

  /**
   * A key for the variable. It leaves out the declarator, whose {@code equals} compares whole
   * trees.
   */
  record Identity(String name, int declaredAt, @Nullable ProjectField field) {}

  Identity identity() {
    return new Identity(name, declaredAt, field);
  }

  public boolean isSame(Variable other) {
    return identity().equals(other.identity());
  }
}

package io.github.tempaudit.core.syntax;

import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import java.util.Set;

/** The ways to leave a variable's type to the compiler. */
public final class InferredTypes {
  private InferredTypes() {}

  /** Whether it is {@code var}, Lombok's {@code val}, or a lambda parameter's missing type. */
  public static boolean isInferred(Type node) {
    return node.isVarType()
        || node.isUnknownType()
        || (node instanceof ClassOrInterfaceType named
            && Set.of("var", "val").contains(named.getNameAsString()));
  }
}

package io.github.tempaudit.core.ir;

import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.Type;
import com.github.javaparser.ast.type.WildcardType;
import io.github.tempaudit.core.names.Lazy;
import io.github.tempaudit.core.names.Scope;
import io.github.tempaudit.core.syntax.TypeName;
import java.util.List;
import java.util.function.Supplier;

/** Turns JavaParser's type nodes into the names that scopes resolve. */
final class WrittenTypes {
  private WrittenTypes() {}

  static Supplier<io.github.tempaudit.core.names.Type> resolve(Scope scope, Type node) {
    TypeName name = name(node);
    return new Lazy<>(() -> scope.type(name));
  }

  static TypeName name(Type node) {
    if (node instanceof ArrayType array) {
      TypeName element = name(array.getElementType());
      return new TypeName(element.name(), element.arguments(), array.getArrayLevel());
    }
    if (node instanceof ClassOrInterfaceType named) {
      List<TypeName> arguments =
          named.getTypeArguments().stream().flatMap(List::stream).map(WrittenTypes::name).toList();
      return new TypeName(named.getNameWithScope(), arguments, 0);
    }
    if (node instanceof WildcardType wildcard) {
      return wildcard.getExtendedType().map(WrittenTypes::name).orElse(TypeName.of("Object"));
    }
    return node.isPrimitiveType() ? TypeName.of(node.asString()) : TypeName.UNKNOWN;
  }
}

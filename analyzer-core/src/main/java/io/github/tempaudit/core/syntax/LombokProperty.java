package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.GeneratedCode.Read;
import io.github.tempaudit.core.syntax.GeneratedCode.Term;
import io.github.tempaudit.core.syntax.MethodOutline.Formal;
import java.util.Set;

/**
 * A field, or a parameter of a method with a builder, as Lombok sees it.
 *
 * @param base its name without the prefix that {@code @Accessors} strips
 * @param at its name in the source
 * @param constant whether it is final and has its value already
 * @param hasDefault whether its initializer applies only if a builder is given no value
 */
record LombokProperty(
    String name,
    String base,
    TypeName type,
    Modifiers modifiers,
    Span at,
    boolean constant,
    boolean hasDefault) {

  boolean isStatic() {
    return modifiers.has("static");
  }

  Term read(Term object) {
    return new Read(object, name, at);
  }

  /** A parameter for it. It carries the field's annotations, by which frameworks fill it. */
  Formal formal() {
    return new Formal(name, type, new Modifiers(Set.of(), modifiers.annotations()), at);
  }

  /** The static method into which a default moves. */
  String defaultMethod() {
    return "$default$" + name;
  }

  static String prefixed(String prefix, String name) {
    return prefix.isEmpty() || name.isEmpty()
        ? prefix + name
        : prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}

package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A class, interface, enum or record. A compact source file is one class named after the file. An
 * enum constant is a {@code public static final} field; if it has a body, that is also a nested
 * class named {@code $CONSTANT} that extends the enum.
 *
 * @param superclass what a class extends
 * @param interfaces what a class implements or an interface extends
 * @param components a record's components. They are in {@code fields} only after {@link
 *     ImplicitMembers} has added them
 * @param span from the first modifier or annotation to the closing brace
 */
public record TypeOutline(
    Kind kind,
    String name,
    Modifiers modifiers,
    List<String> typeParameters,
    @Nullable TypeName superclass,
    List<TypeName> interfaces,
    List<MethodOutline.Formal> components,
    List<FieldOutline> fields,
    List<MethodOutline> methods,
    List<TypeOutline> nested,
    Span span,
    Origin origin) {
  /** A top-level or member type. */
  public TypeOutline(
      Kind kind,
      String name,
      Modifiers modifiers,
      List<String> typeParameters,
      @Nullable TypeName superclass,
      List<TypeName> interfaces,
      List<MethodOutline.Formal> components,
      List<FieldOutline> fields,
      List<MethodOutline> methods,
      List<TypeOutline> nested,
      Span span) {
    this(
        kind,
        name,
        modifiers,
        typeParameters,
        superclass,
        interfaces,
        components,
        fields,
        methods,
        nested,
        span,
        Origin.DECLARED);
  }

  /** Where a type comes from. */
  public enum Origin {
    /** The top of a file, or the body of a type. */
    DECLARED,
    /** A block; only the member that holds the block can name it. */
    LOCAL,
    /** Lombok generates it, as it does a builder class. */
    GENERATED
  }

  /** An annotation type is an interface. */
  public enum Kind {
    CLASS,
    INTERFACE,
    ENUM,
    RECORD
  }
}

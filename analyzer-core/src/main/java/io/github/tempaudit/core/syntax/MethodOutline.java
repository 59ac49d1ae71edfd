package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method, a constructor or an initializer block.
 *
 * @param name {@code <init>} for a constructor, {@code <block>} for an initializer block
 * @param returns {@code void} for constructors and blocks
 * @param parameters empty for a compact constructor; a varargs parameter has an array type
 * @param span from the first modifier or annotation to the end of the body
 * @param body the block with its braces, or null for an abstract or native method
 * @param generated the code of a member that has no source. Its span and body then point at the
 *     name or annotation that causes it
 */
public record MethodOutline(
    Kind kind,
    String name,
    Modifiers modifiers,
    List<String> typeParameters,
    TypeName returns,
    List<Formal> parameters,
    boolean varargs,
    List<TypeName> thrown,
    Span span,
    @Nullable Span body,
    @Nullable GeneratedCode generated) {
  /** The name of every constructor. */
  public static final String CONSTRUCTOR_NAME = "<init>";

  /** A member that is written in the source. */
  public MethodOutline(
      Kind kind,
      String name,
      Modifiers modifiers,
      List<String> typeParameters,
      TypeName returns,
      List<Formal> parameters,
      boolean varargs,
      List<TypeName> thrown,
      Span span,
      @Nullable Span body) {
    this(
        kind,
        name,
        modifiers,
        typeParameters,
        returns,
        parameters,
        varargs,
        thrown,
        span,
        body,
        null);
  }

  /** A static block is a {@code BLOCK} with the modifier {@code static}. */
  public enum Kind {
    METHOD,
    CONSTRUCTOR,
    COMPACT_CONSTRUCTOR,
    BLOCK
  }

  /** A parameter or a record component. */
  public record Formal(String name, TypeName type, Modifiers modifiers, Span span) {}
}

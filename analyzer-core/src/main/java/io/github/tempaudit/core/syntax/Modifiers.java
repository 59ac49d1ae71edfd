package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import java.util.List;
import java.util.Set;

/** The keywords and annotations written on a declaration; implicit ones are not added. */
public record Modifiers(Set<String> keywords, List<Annotation> annotations) {
  public static final Modifiers NONE = new Modifiers(Set.of(), List.of());

  /**
   * An annotation.
   *
   * @param name as written, simple or qualified
   * @param strings the values of the string literals among its arguments
   */
  public record Annotation(String name, List<String> strings, Span span) {}

  public boolean has(String keyword) {
    return keywords.contains(keyword);
  }
}

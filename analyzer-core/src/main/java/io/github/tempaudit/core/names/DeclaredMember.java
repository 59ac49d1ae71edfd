package io.github.tempaudit.core.names;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.Modifiers;
import io.github.tempaudit.core.syntax.Words;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What fields and methods have in common. */
abstract sealed class DeclaredMember permits ProjectField, ProjectMethod {
  private final ProjectType owner;
  private final String name;
  private final Modifiers modifiers;
  private final Span span;
  private final @Nullable Span code;
  private final boolean isStatic;
  private final Lazy<Set<String>> identifiers = new Lazy<>(this::readIdentifiers);

  DeclaredMember(
      ProjectType owner,
      String name,
      Modifiers modifiers,
      Span span,
      @Nullable Span code,
      boolean implicitlyStatic) {
    this.isStatic = implicitlyStatic || modifiers.has("static");
    this.owner = owner;
    this.name = name;
    this.modifiers = modifiers;
    this.span = span;
    this.code = code;
  }

  public ProjectType owner() {
    return owner;
  }

  public String name() {
    return name;
  }

  public Modifiers modifiers() {
    return modifiers;
  }

  public Span span() {
    return span;
  }

  public @Nullable Span code() {
    return code;
  }

  public boolean isStatic() {
    return isStatic;
  }

  public Set<String> identifiers() {
    return identifiers.get();
  }

  Set<String> readIdentifiers() {
    return code == null ? Set.of() : Words.identifiers(code);
  }

  @Override
  public String toString() {
    return owner.simpleName() + "." + name;
  }
}

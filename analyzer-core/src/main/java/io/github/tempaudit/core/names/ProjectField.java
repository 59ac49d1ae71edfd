package io.github.tempaudit.core.names;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.FieldOutline;
import io.github.tempaudit.core.syntax.Modifiers;
import io.github.tempaudit.core.syntax.Words;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A field, or a record component, declared in the scanned tree. One instance per field. */
public final class ProjectField implements Member {
  private final ProjectType owner;
  private final FieldOutline outline;
  private final Lazy<Type> type;
  private final Lazy<Set<String>> identifiers;

  ProjectField(ProjectType owner, FieldOutline outline) {
    this.owner = owner;
    this.outline = outline;
    this.type = new Lazy<>(() -> owner.scope().type(outline.type()));
    Span code = outline.initializer();
    this.identifiers = new Lazy<>(() -> code == null ? Set.of() : Words.identifiers(code));
  }

  @Override
  public ProjectType owner() {
    return owner;
  }

  @Override
  public String name() {
    return outline.name();
  }

  @Override
  public Modifiers modifiers() {
    return outline.modifiers();
  }

  @Override
  public Span span() {
    return outline.span();
  }

  @Override
  public @Nullable Span code() {
    return outline.initializer();
  }

  @Override
  public Set<String> identifiers() {
    return identifiers.get();
  }

  @Override
  public boolean isStatic() {
    return modifiers().has("static") || owner.isInterface();
  }

  public boolean isFinal() {
    return modifiers().has("final") || owner.isInterface();
  }

  public boolean isEnumConstant() {
    return outline.enumConstant();
  }

  public FieldOutline outline() {
    return outline;
  }

  /** Whether Lombok writes a getter for it. */
  public boolean hasImplicitGetter() {
    return Stream.concat(
            modifiers().annotations().stream().filter(a -> a.name().endsWith("Getter")),
            owner.modifiers().annotations().stream())
        .anyMatch(annotation -> annotation.name().matches("(lombok\\.)?(Getter|Data|Value)"));
  }

  public Type type() {
    return type.get();
  }

  @Override
  public String toString() {
    return owner.simpleName() + "." + name();
  }
}

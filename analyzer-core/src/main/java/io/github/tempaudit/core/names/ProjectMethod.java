package io.github.tempaudit.core.names;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.MethodOutline;
import io.github.tempaudit.core.syntax.Modifiers;
import io.github.tempaudit.core.syntax.Words;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A method, constructor or initializer block in the scanned tree. One instance per declaration. */
public final class ProjectMethod implements Member {
  private final ProjectType owner;
  private final MethodOutline outline;
  private final Lazy<Signature> signature = new Lazy<>(this::resolveSignature);
  private final Lazy<Set<String>> identifiers;

  ProjectMethod(ProjectType owner, MethodOutline outline) {
    this.owner = owner;
    this.outline = outline;
    Span code = outline.body();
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
  public String spelling() {
    return isConstructor() ? owner.simpleName() : name();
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
    return outline.body();
  }

  @Override
  public Set<String> identifiers() {
    return identifiers.get();
  }

  @Override
  public boolean isStatic() {
    return modifiers().has("static");
  }

  public boolean isConstructor() {
    return outline.kind() == MethodOutline.Kind.CONSTRUCTOR || isCompactConstructor();
  }

  public boolean isCompactConstructor() {
    return outline.kind() == MethodOutline.Kind.COMPACT_CONSTRUCTOR;
  }

  public boolean isBlock() {
    return outline.kind() == MethodOutline.Kind.BLOCK;
  }

  public boolean isOverridable() {
    return outline.kind() == MethodOutline.Kind.METHOD
        && !isStatic()
        && !isPrivate()
        && !modifiers().has("final")
        && !owner.modifiers().has("final");
  }

  public List<MethodOutline.Formal> parameters() {
    return isCompactConstructor() ? owner.components() : outline.parameters();
  }

  public boolean isVarargs() {
    return outline.varargs();
  }

  public boolean accepts(int argumentCount) {
    int count = parameters().size();
    return argumentCount == count || (isVarargs() && argumentCount >= count - 1);
  }

  public Scope scope() {
    return owner.scope().withVariables(outline.typeParameters());
  }

  public Signature signature() {
    return signature.get();
  }

  private Signature resolveSignature() {
    Scope scope = scope();
    return new Signature(
        parameters().stream().map(parameter -> scope.type(parameter.type())).toList(),
        isVarargs(),
        isStatic(),
        scope.type(outline.returns()),
        outline.thrown().stream().map(scope::type).toList(),
        owner.typeParameters());
  }

  @Override
  public String toString() {
    return isConstructor() ? "new " + owner.simpleName() : owner.simpleName() + "." + name();
  }
}

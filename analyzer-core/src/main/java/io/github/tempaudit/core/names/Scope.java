package io.github.tempaudit.core.names;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.TypeName;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What names mean inside one member of a project type, local variables apart. */
public final class Scope {
  private final Project project;
  private final ProjectType owner;
  private final TypeLookup types;
  private final @Nullable TypeVariables variables;
  private final List<ProjectType> localTypes;

  Scope(
      Project project,
      ProjectType owner,
      TypeLookup types,
      @Nullable TypeVariables variables,
      List<ProjectType> localTypes) {
    this.project = project;
    this.owner = owner;
    this.types = types;
    this.variables = variables;
    this.localTypes = localTypes;
  }

  Scope inMethod(Span method, TypeVariables typeParameters) {
    return new Scope(project, owner, types, typeParameters, owner.localTypesIn(method));
  }

  /** The record or enum of that name that the method declares. */
  public @Nullable ProjectType localType(String simpleName) {
    for (ProjectType type : localTypes) {
      if (type.simpleName().equals(simpleName)) {
        return type;
      }
    }
    return null;
  }

  public ProjectType owner() {
    return owner;
  }

  public Hierarchy hierarchy() {
    return project.hierarchy();
  }

  public Type type(TypeName name) {
    ProjectType local = localType(name.name());
    Type variable =
        variables != null && variables.declares(name.name())
            ? variable(name.name(), variables)
            : null;
    Type raw =
        local != null ? local.type() : variable != null ? variable : types.resolve(name.name());
    if (raw.isUnknown()) {
      return raw.with(raw.arguments(), name.dimensions());
    }
    return name.arguments().isEmpty() && name.dimensions() == 0
        ? raw
        : raw.with(name.arguments().stream().map(this::type).toList(), name.dimensions());
  }

  /** One of the declared type variables. Its bound is resolved in the scope of the class. */
  Type variable(String name, TypeVariables declared) {
    TypeName bound = declared.bound(name);
    return bound == null ? Type.variable(name) : Type.variable(name, owner.scope().type(bound));
  }

  public boolean knowsType(String simpleName) {
    return localType(simpleName) != null || types.simple(simpleName) != null;
  }

  /** The field that a simple name means: a member, an outer member or a static import. */
  public @Nullable FieldTarget field(String name) {
    for (ProjectType type = owner; type != null; type = type.enclosing()) {
      ProjectField field = hierarchy().projectField(type.type(), name);
      if (field != null) {
        return FieldTarget.of(field);
      }
    }
    return staticImports().field(name);
  }

  /** The method that a call with no receiver means. */
  public Target method(String name, List<Supplier<Type>> arguments) {
    for (ProjectType type = owner; type != null; type = type.enclosing()) {
      Target target = hierarchy().method(type.type(), name, arguments);
      if (target.signature() != null || hierarchy().isModelled(type.type(), name)) {
        return target;
      }
    }
    return staticImports().method(name, arguments);
  }

  private StaticImports staticImports() {
    return new StaticImports(owner, types, hierarchy());
  }
}

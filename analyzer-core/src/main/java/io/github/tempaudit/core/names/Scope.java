package io.github.tempaudit.core.names;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.Outline;
import io.github.tempaudit.core.syntax.TypeName;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What names mean inside one member of a project type, local variables apart. */
public final class Scope {
  private final Project project;
  private final ProjectType owner;
  private final TypeLookup types;
  private final List<String> variables;
  private final List<ProjectType> localTypes;

  Scope(
      Project project,
      ProjectType owner,
      TypeLookup types,
      List<String> variables,
      List<ProjectType> localTypes) {
    this.project = project;
    this.owner = owner;
    this.types = types;
    this.variables = variables;
    this.localTypes = localTypes;
  }

  Scope inMethod(Span method, List<String> typeParameters) {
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
    Type raw =
        local != null
            ? local.type()
            : variables.contains(name.name()) ? Type.UNKNOWN : types.resolve(name.name());
    return name.arguments().isEmpty() && name.dimensions() == 0
        ? raw
        : raw.with(name.arguments().stream().map(this::type).toList(), name.dimensions());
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
    Type imported = importedByName(name);
    if (imported != null) {
      return hierarchy().field(imported, name);
    }
    for (Type type : importedOnDemand()) {
      FieldTarget found = hierarchy().field(type, name);
      if (found.field() != null || !found.type().isUnknown()) {
        return found;
      }
    }
    return null;
  }

  /** The method that a call with no receiver means. */
  public Target method(String name, List<Supplier<Type>> arguments) {
    for (ProjectType type = owner; type != null; type = type.enclosing()) {
      Target target = hierarchy().method(type.type(), name, arguments);
      if (target.signature() != null) {
        return target;
      }
    }
    Type imported = importedByName(name);
    if (imported != null) {
      return hierarchy().method(imported, name, arguments);
    }
    Type unseen = null;
    for (Type type : importedOnDemand()) {
      Target target = hierarchy().method(type, name, arguments);
      if (target.signature() != null) {
        return target;
      }
      if (unseen == null && !hierarchy().isKnown(type)) {
        unseen = type;
      }
    }
    return new Target(unseen != null ? unseen : owner.type(), name, null, null);
  }

  private @Nullable Type importedByName(String member) {
    for (Outline.Import single : owner.unit().imports()) {
      String name = single.name();
      if (single.kind() == Outline.Import.Kind.STATIC_MEMBER && name.endsWith("." + member)) {
        return types.qualified(name.substring(0, name.lastIndexOf('.')));
      }
    }
    return null;
  }

  private List<Type> importedOnDemand() {
    List<Type> imported = new ArrayList<>();
    for (Outline.Import all : owner.unit().imports()) {
      if (all.kind() == Outline.Import.Kind.ALL_STATIC_MEMBERS) {
        imported.add(types.qualified(all.name()));
      }
    }
    return imported;
  }
}

package io.github.tempaudit.core.names;

import io.github.tempaudit.core.syntax.Outline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Resolves type names as they are written inside one project type. */
final class TypeLookup {
  private final Project project;
  private final ProjectType within;
  private final Map<String, Optional<Type>> simpleNames = new ConcurrentHashMap<>();

  TypeLookup(Project project, ProjectType within) {
    this.project = project;
    this.within = within;
  }

  /** A simple or qualified name. One that nothing declares stays as it is written. */
  Type resolve(String name) {
    return resolve(name, true);
  }

  /** The same, but member types that are only inherited are not found. */
  Type withoutInherited(String name) {
    return resolve(name, false);
  }

  /** The type that a simple name means here, or null if none is known. */
  @Nullable Type simple(String name) {
    Optional<Type> known = simpleNames.get(name);
    if (known == null) {
      known = Optional.ofNullable(lookUp(name, true));
      simpleNames.put(name, known);
    }
    return known.orElse(null);
  }

  Type qualified(String name) {
    Type found = project.find(name, within.file());
    return found != null ? found : Type.named(name);
  }

  private Type resolve(String name, boolean inherited) {
    Type asWritten = Type.named(name);
    if (asWritten.isPrimitive()) {
      return asWritten;
    }
    String[] segments = name.split("\\.", -1);
    Type type = inherited ? simple(segments[0]) : lookUp(segments[0], false);
    if (type == null) {
      return segments.length == 1 ? asWritten : qualified(name);
    }
    for (int i = 1; i < segments.length; i++) {
      ProjectType outer = type.declared();
      ProjectType member = outer == null ? null : memberType(outer, segments[i], inherited);
      type = member != null ? member.type() : Type.named(type.name() + "." + segments[i]);
    }
    return type;
  }

  private @Nullable Type lookUp(String name, boolean inherited) {
    for (ProjectType type = within; type != null; type = type.enclosing()) {
      if (type.typeParameters().contains(name)) {
        // A bound may be an inherited type, which cannot be known while supertypes are resolved.
        return inherited ? type.variable(name) : Type.variable(name);
      }
      ProjectType found = type.simpleName().equals(name) ? type : memberType(type, name, inherited);
      if (found != null) {
        return found.type();
      }
      for (ProjectType sibling : type.localSiblings()) {
        if (sibling.simpleName().equals(name)) {
          return sibling.type();
        }
      }
    }
    Outline unit = within.unit();
    String ending = "." + name;
    for (Outline.Import single : unit.imports()) {
      if (single.name().endsWith(ending)) {
        Type found =
            switch (single.kind()) {
              case TYPE -> qualified(single.name());
              case STATIC_MEMBER -> project.find(single.name(), within.file());
              default -> null;
            };
        if (found != null) {
          return found;
        }
      }
    }
    return importedOnDemand(name, unit);
  }

  private @Nullable Type importedOnDemand(String name, Outline unit) {
    List<String> prefixes = new ArrayList<>();
    prefixes.add(unit.packageName().isEmpty() ? "" : unit.packageName() + ".");
    prefixes.add("java.lang.");
    for (Outline.Import all : unit.imports()) {
      switch (all.kind()) {
        case ALL_TYPES, ALL_STATIC_MEMBERS -> prefixes.add(all.name() + ".");
        case MODULE -> project.libraries().exports(all.name()).forEach(p -> prefixes.add(p + "."));
        default -> {}
      }
    }
    // A compact source file imports java.base implicitly. Any other file in the unnamed package
    // would not compile if it relied on that, so the two need not be told apart.
    if (unit.packageName().isEmpty()) {
      project.libraries().exports("java.base").forEach(p -> prefixes.add(p + "."));
    }
    for (String prefix : prefixes) {
      Type found = project.find(prefix + name, within.file());
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private @Nullable ProjectType memberType(ProjectType outer, String name, boolean inherited) {
    ProjectType own = outer.nested(name);
    if (own != null || !inherited || project.index().declaringType(name).isEmpty()) {
      return own;
    }
    Set<ProjectType> seen = new HashSet<>();
    Deque<Type> pending = new ArrayDeque<>(outer.supertypesWithoutInherited());
    while (!pending.isEmpty()) {
      ProjectType ancestor = pending.poll().declared();
      if (ancestor != null && seen.add(ancestor)) {
        ProjectType found = ancestor.nested(name);
        if (found != null) {
          return found;
        }
        pending.addAll(ancestor.supertypesWithoutInherited());
      }
    }
    return null;
  }
}

package io.github.tempaudit.core.names;

import io.github.tempaudit.core.syntax.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the statically imported field or method that a simple name means. */
record StaticImports(ProjectType owner, TypeLookup types, Hierarchy hierarchy) {
  @Nullable FieldTarget field(String name) {
    List<Type> byName = importedByName(name);
    for (Type type : byName.isEmpty() ? importedOnDemand() : byName) {
      FieldTarget found = hierarchy.field(type, name);
      if (found.field() != null || !found.type().isUnknown() || hierarchy.isModelled(type, name)) {
        return found;
      }
    }
    return byName.isEmpty() ? null : hierarchy.field(byName.get(0), name);
  }

  Target method(String name, List<Supplier<Type>> arguments) {
    List<Type> byName = importedByName(name);
    List<Type> onDemand = importedOnDemand();
    // An import by name hides one on demand only where both have a method that fits.
    for (List<Type> imported : List.of(byName, onDemand)) {
      Target target = hierarchy.staticMethod(imported, name, arguments);
      if (target != null && hierarchy.fits(target, arguments)) {
        return target;
      }
      for (Type type : imported) {
        if (hierarchy.isModelled(type, name)) {
          return new Target(type, name, null, null);
        }
      }
      if (!byName.stream().allMatch(hierarchy::isFullyKnown)) {
        break;
      }
    }
    return bestGuess(byName.isEmpty() ? onDemand : byName, name, arguments, !byName.isEmpty());
  }

  /**
   * For a call that no known method fits: a method of an imported type that cannot be seen, or else
   * the best of those that do not fit.
   */
  private Target bestGuess(
      List<Type> imported, String name, List<Supplier<Type>> arguments, boolean named) {
    Target seen = hierarchy.staticMethod(imported, name, arguments);
    for (Type type : imported) {
      if (!hierarchy.isKnown(type) && (named || seen == null)) {
        return new Target(type, name, null, null);
      }
    }
    return seen != null
        ? seen
        : new Target(named ? imported.get(0) : owner.type(), name, null, null);
  }

  private List<Type> importedByName(String member) {
    List<Type> imported = new ArrayList<>();
    for (Outline.Import single : owner.unit().imports()) {
      String name = single.name();
      if (single.kind() == Outline.Import.Kind.STATIC_MEMBER && name.endsWith("." + member)) {
        imported.add(types.qualified(name.substring(0, name.lastIndexOf('.'))));
      }
    }
    return imported;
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

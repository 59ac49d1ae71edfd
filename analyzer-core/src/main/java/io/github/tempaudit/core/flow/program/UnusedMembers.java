package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.TypeName;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the private methods and nested classes of a file that only dead code uses. It goes by
 * names, so a mention in live code keeps every method and class of that name.
 *
 * @param dropped for each member with dead code, the names that only this code uses
 */
record UnusedMembers(Project project, SourceFile file, Map<Member, Set<String>> dropped) {
  /** A method or a class that no other file can use, and the names that lead into it. */
  private record Unit(Set<String> names, List<Member> members) {}

  Set<Member> find() {
    List<Unit> unused = usedByDeadCode();
    while (true) {
      Set<Member> dead =
          unused.stream().flatMap(unit -> unit.members().stream()).collect(Collectors.toSet());
      List<Member> live = members().filter(member -> !dead.contains(member)).toList();
      if (!unused.removeIf(unit -> live.stream().anyMatch(member -> uses(member, unit)))) {
        return dead;
      }
    }
  }

  private List<Unit> usedByDeadCode() {
    Set<String> names = new HashSet<>();
    dropped.values().forEach(names::addAll);
    List<Unit> others = units();
    List<Unit> used = new ArrayList<>();
    while (true) {
      List<Unit> next =
          others.stream().filter(unit -> !Collections.disjoint(unit.names(), names)).toList();
      if (next.isEmpty()) {
        return used;
      }
      others.removeAll(next);
      used.addAll(next);
      next.forEach(unit -> unit.members().forEach(member -> names.addAll(member.identifiers())));
    }
  }

  private boolean uses(Member member, Unit unit) {
    Set<String> onlyDead = dropped.getOrDefault(member, Set.of());
    return unit.names().stream()
        .anyMatch(name -> !onlyDead.contains(name) && mentions(member, name));
  }

  /** A string that ends with the name may be a use by reflection. */
  private static boolean mentions(Member member, String name) {
    Span code = member.code();
    return member.identifiers().contains(name)
        || (code != null && code.text().contains(name + '"'));
  }

  private Stream<Member> members() {
    return project.membersIn(file.entry());
  }

  private List<Unit> units() {
    List<Unit> units = new ArrayList<>();
    members()
        .filter(UnusedMembers::isOnlyCalledByName)
        .forEach(method -> units.add(new Unit(Set.of(method.name()), List.of(method))));
    project.typesIn(file.entry()).stream()
        .flatMap(ProjectType::withNested)
        .filter(this::isConfinedToFile)
        .filter(type -> waysInto(type).allMatch(this::isConfinedToFile))
        .forEach(type -> units.add(new Unit(namesOf(type), type.allMembers().toList())));
    return units;
  }

  /** A framework may call a method that has an annotation of its own. */
  private static boolean isOnlyCalledByName(Member member) {
    return member instanceof ProjectMethod method
        && method.isPrivate()
        && !method.isConstructor()
        && method.modifiers().annotations().stream()
            .map(annotation -> method.scope().type(TypeName.of(annotation.name())))
            .allMatch(type -> type.name().startsWith("java.lang."));
  }

  private boolean isConfinedToFile(ProjectType type) {
    ProjectType outer = type.enclosing();
    if (outer == null || type.modifiers().has("private")) {
      return outer != null;
    }
    return isConfinedToFile(outer)
        || (!outer.isInterface()
            && !type.modifiers().has("public")
            && !type.modifiers().has("protected")
            && project.index().mentioning(type.simpleName()).stream()
                .allMatch(file.entry()::equals));
  }

  /** The types through which code can reach a member of this one. */
  private Stream<ProjectType> waysInto(ProjectType type) {
    return type.withNested()
        .flatMap(one -> Stream.concat(Stream.of(one), project.hierarchy().subtypes(one).stream()));
  }

  private Set<String> namesOf(ProjectType type) {
    return waysInto(type).map(ProjectType::simpleName).collect(Collectors.toSet());
  }
}

package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.core.index.SourceIndex;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.syntax.TypeName;
import io.github.tempaudit.core.value.Limit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the files that may use a member, from the index of identifiers and without parsing a body.
 */
public record FilesThatMention(Project project) {
  /**
   * If at most this many files mention a name, searching them all is quicker than narrowing them.
   */
  private static final int FEW = 12;

  /** The files that may use a member under one of these names. */
  public Set<SourceEntry> of(Member member, Set<String> names) {
    Set<SourceEntry> files = new LinkedHashSet<>(List.of(member.owner().file().entry()));
    for (String name : names) {
      if (!member.isPrivate() || !name.equals(member.name())) {
        List<SourceEntry> mentions = mentioning(name, member);
        files.addAll(
            member.isExported() || !name.equals(member.spelling())
                ? mentions
                : inPackage(mentions, member.owner()));
      }
    }
    return files;
  }

  /** The files that may be in the type's package: those that mention each word of its name. */
  private List<SourceEntry> inPackage(List<SourceEntry> files, ProjectType type) {
    String name = type.packageName();
    if (name.isEmpty()) {
      return files;
    }
    Set<SourceEntry> packageFiles =
        new HashSet<>(project.index().mentioning(name.split("\\.", -1)));
    return files.stream().filter(packageFiles::contains).toList();
  }

  /** Whether it can be called through a method that has too many implementations to follow. */
  public boolean isOneOfTooManyImplementations(Member member) {
    return member instanceof ProjectMethod method
        && project.hierarchy().overridden(method).stream().anyMatch(this::hasManyImplementations);
  }

  private boolean hasManyImplementations(ProjectMethod method) {
    return project.hierarchy().overriders(method).size() > Limit.IMPLEMENTATIONS.count();
  }

  /**
   * The files that mention the name. If they are many, only those that also name the member's
   * class, a related class, or a member that gives an object of one.
   */
  private List<SourceEntry> mentioning(String name, Member member) {
    SourceIndex index = project.index();
    List<SourceEntry> files = index.mentioning(name);
    if (files.size() <= FEW) {
      return files;
    }
    Hierarchy hierarchy = project.hierarchy();
    Set<ProjectType> owners = new LinkedHashSet<>(List.of(member.owner()));
    owners.addAll(hierarchy.subtypes(member.owner()));
    if (member instanceof ProjectMethod method) {
      hierarchy.overridden(method).stream()
          .filter(inherited -> !hasManyImplementations(inherited))
          .forEach(inherited -> owners.add(inherited.owner()));
    }
    Set<SourceEntry> found = new LinkedHashSet<>();
    owners.forEach(
        owner ->
            found.addAll(index.mentioning(name, owner.spelling(), owner.outermost().simpleName())));
    if (!member.isStatic() && name.equals(member.name()) && found.size() < files.size()) {
      for (ProjectType owner : owners) {
        providers(owner).forEach(provider -> found.addAll(index.mentioning(name, provider)));
      }
    }
    return List.copyOf(found);
  }

  /**
   * The names of the methods and fields through which other files can get an object of this type.
   */
  private List<String> providers(ProjectType type) {
    return project.index().mentioning(type.simpleName()).stream()
        .flatMap(file -> project.membersIn(file))
        .filter(member -> !member.isPrivate())
        .filter(
            member ->
                mentionsType(
                    member instanceof ProjectMethod method
                        ? method.writtenResult()
                        : ((ProjectField) member).outline().type(),
                    type))
        .map(Member::name)
        .distinct()
        .toList();
  }

  private static boolean mentionsType(TypeName written, ProjectType type) {
    String name = written.name();
    return name.substring(name.lastIndexOf('.') + 1).equals(type.simpleName())
        || written.arguments().stream().anyMatch(argument -> mentionsType(argument, type));
  }
}

package io.github.tempaudit.core.flow.schedule;

import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.value.Limit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The files in which a member's users are looked for, found through the index. */
record Audiences(Project project) {
  /** A name in more files than this is followed only into those that also name its class. */
  private static final int COMMON_NAME = 12;

  /** The files that may use a member under one of these names. */
  Set<SourceEntry> of(Member member, Set<String> names) {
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

  /** A file in a package mentions each word of the package's name. */
  private List<SourceEntry> inPackage(List<SourceEntry> files, ProjectType type) {
    String name = type.packageName();
    if (name.isEmpty()) {
      return files;
    }
    Set<SourceEntry> neighbours = new HashSet<>(project.index().mentioning(name.split("\\.", -1)));
    return files.stream().filter(neighbours::contains).toList();
  }

  /** The types through whose getters code can reach an object without naming its class. */
  private List<ProjectType> providers(ProjectType type) {
    List<SourceEntry> files = project.index().mentioning(type.simpleName());
    return files.size() > COMMON_NAME
        ? List.of()
        : files.stream()
            .flatMap(file -> project.typesIn(file).stream())
            .flatMap(ProjectType::allMembers)
            .filter(
                member ->
                    !member.isPrivate()
                        && (member instanceof ProjectMethod method
                                    ? method.signature().returns()
                                    : ((ProjectField) member).type())
                                .declared()
                            == type)
            .map(Member::owner)
            .toList();
  }

  private List<SourceEntry> mentioning(String name, Member member) {
    List<SourceEntry> files = project.index().mentioning(name);
    if (files.size() <= COMMON_NAME) {
      return files;
    }
    Hierarchy hierarchy = project.hierarchy();
    Set<ProjectType> owners = new LinkedHashSet<>(List.of(member.owner()));
    owners.addAll(hierarchy.subtypes(member.owner()));
    owners.addAll(providers(member.owner()));
    if (member instanceof ProjectMethod method) {
      hierarchy.overridden(method).stream()
          .filter(
              inherited -> hierarchy.overriders(inherited).size() <= Limit.IMPLEMENTATIONS.count())
          .forEach(inherited -> owners.add(inherited.owner()));
    }
    return owners.stream()
        .flatMap(
            owner ->
                project
                    .index()
                    .mentioning(name, owner.spelling(), owner.outermost().simpleName())
                    .stream())
        .toList();
  }
}

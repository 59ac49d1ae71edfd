package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * What earlier rounds learned about the whole tree: whose callers matter, and which fields hold
 * temp paths. It is read by many runs at once, and changed only between rounds.
 */
final class Knowledge {
  /** A name in more files than this is followed only into those that also name its class. */
  private static final int COMMON_NAME = 12;

  private static final int FEW_USERS = 4;
  private static final int MAX_VALUES_PER_FIELD = 4;

  private final Project project;
  private final Map<Member, Set<SourceEntry>> audiences = new HashMap<>();
  private final Set<String> followedNames = new HashSet<>();
  private final Set<Member> followed = new HashSet<>();
  private final Map<ProjectField, Set<Stored>> stored = new HashMap<>();
  private final Map<ProjectField, Set<String>> touching = new ConcurrentHashMap<>();

  Knowledge(Project project) {
    this.project = project;
  }

  /** Has calls of this member followed from now on, and tells whether that is news. */
  boolean follow(Member member) {
    followedNames.addAll(spellings(member));
    return followed.add(member);
  }

  boolean store(ProjectField field, Set<Stored> values) {
    Set<Stored> known = stored.computeIfAbsent(field, key -> new LinkedHashSet<>());
    boolean grew = false;
    for (Stored value : values) {
      grew |= known.size() < MAX_VALUES_PER_FIELD && known.add(value);
    }
    return grew;
  }

  boolean followsName(String name) {
    return followedNames.contains(name);
  }

  boolean follows(Member member) {
    return followed.contains(member);
  }

  boolean follows(Member member, SourceFile from) {
    return follows(member) && isInAudience(member, from);
  }

  Set<Stored> storedIn(ProjectField field, SourceFile from) {
    Set<Stored> values = stored.getOrDefault(field, Set.of());
    return values.isEmpty() || isInAudience(field, from) ? values : Set.of();
  }

  boolean hasFewUsers(ProjectType type) {
    return project.index().mentioning(type.simpleName()).size() <= FEW_USERS;
  }

  private boolean isInAudience(Member member, SourceFile file) {
    return audiences.getOrDefault(member, Set.of()).contains(file.entry());
  }

  /** The identifiers through which code can come to run or read a member. */
  Set<String> spellings(Member member) {
    Set<String> names = new LinkedHashSet<>(List.of(member.spelling()));
    if (member instanceof ProjectField field && field.hasImplicitGetter()) {
      names.add("get" + Character.toUpperCase(field.name().charAt(0)) + field.name().substring(1));
    }
    if (isPartOfConstruction(member)) {
      names.add(member.owner().simpleName());
      project.hierarchy().subtypes(member.owner()).forEach(type -> names.add(type.simpleName()));
    }
    return names;
  }

  boolean isPartOfConstruction(Member member) {
    return member instanceof ProjectMethod method
        ? method.isConstructor() || (method.isBlock() && !method.isStatic())
        : !member.isStatic() && followed.contains(member);
  }

  /** The files from which a member is followed. Both kinds of selection go by this. */
  Set<SourceEntry> audience(Member member) {
    Set<SourceEntry> files = audiences.computeIfAbsent(member, key -> new LinkedHashSet<>());
    files.add(member.owner().file().entry());
    for (String name : spellings(member)) {
      if (!member.isPrivate() || !name.equals(member.name())) {
        List<SourceEntry> mentions = mentioning(name, member);
        files.addAll(
            (member.isExported() || !name.equals(member.spelling()))
                ? mentions
                : inPackage(mentions, member.owner()));
      }
    }
    return files;
  }

  /** Every file that was searched for the users of some member. */
  Stream<SourceEntry> audienceFiles() {
    return audiences.values().stream().flatMap(Set::stream).distinct();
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

  private List<SourceEntry> mentioning(String name, Member member) {
    List<SourceEntry> files = project.index().mentioning(name);
    if (files.size() <= COMMON_NAME) {
      return files;
    }
    Hierarchy hierarchy = project.hierarchy();
    Set<ProjectType> owners = new LinkedHashSet<>(List.of(member.owner()));
    owners.addAll(hierarchy.subtypes(member.owner()));
    if (member instanceof ProjectMethod method) {
      hierarchy.overridden(method).stream()
          .filter(inherited -> hierarchy.overriders(inherited).size() <= Dispatch.MAX_TARGETS)
          .forEach(inherited -> owners.add(inherited.owner()));
    }
    return owners.stream()
        .flatMap(
            owner ->
                project
                    .index()
                    .mentioning(name, owner.simpleName(), owner.outermost().simpleName())
                    .stream())
        .toList();
  }

  /** Whether a method names a field, or names a method of the field's class that may touch it. */
  boolean mayTouch(ProjectMethod method, ProjectField field) {
    return !Collections.disjoint(
        method.identifiers(), touching.computeIfAbsent(field, Knowledge::namesTouching));
  }

  private static Set<String> namesTouching(ProjectField field) {
    Set<String> names = new HashSet<>(Set.of(field.name()));
    List<Member> members = field.owner().outermost().allMembers().toList();
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Member member : members) {
        if (member instanceof ProjectMethod && !Collections.disjoint(member.identifiers(), names)) {
          grew |= names.add(member.name());
        }
      }
    }
    return names;
  }
}

package io.github.tempaudit.core.flow.schedule;

import io.github.tempaudit.core.flow.program.FilesThatMention;
import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.solver.TreeFacts;
import io.github.tempaudit.core.flow.verdict.ForCallers;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Stored;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What earlier rounds learned about the whole tree: whose callers matter, and which fields hold
 * temp paths. Many analyses read it at once, and it changes only between rounds.
 */
final class LearnedFacts implements TreeFacts {
  private final Program program;
  private final Project project;
  private final FilesThatMention search;
  private final Map<Member, Set<SourceEntry>> userFiles = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Map<Member, ForCallers> followed = new HashMap<>();
  private final Map<ProjectField, Set<Stored>> stored = new HashMap<>();

  private final Map<ProjectField, Boolean> general = new ConcurrentHashMap<>();

  LearnedFacts(Program program) {
    this.program = program;
    this.project = program.project();
    this.search = new FilesThatMention(project);
  }

  /**
   * Marks the member's calls as followed, and returns whether it leaves its callers anything new.
   */
  boolean follow(Member member, ForCallers forCallers) {
    ForCallers known = followed.get(member);
    ForCallers all = known == null ? forCallers : known.plus(forCallers);
    followed.put(member, all);
    names.addAll(spellings(member));
    return !all.equals(known);
  }

  @Override
  public @Nullable ForCallers forCallers(Member member) {
    return followed.get(member);
  }

  /** Adds values to a field, as far as there is room, and returns whether any was new. */
  boolean store(ProjectField field, Set<Stored> values) {
    Set<Stored> known = stored.computeIfAbsent(field, key -> new LinkedHashSet<>());
    names.add(field.name());
    boolean grew = false;
    for (Stored value : values) {
      grew |= known.size() < Limit.FIELD_VALUES.count() && known.add(value);
    }
    return grew;
  }

  boolean holds(ProjectField field, Stored value) {
    return stored.getOrDefault(field, Set.of()).contains(value);
  }

  @Override
  public boolean isNameOfTrackedMember(String name) {
    return names.contains(name);
  }

  @Override
  public boolean follows(Member member) {
    return followed.containsKey(member);
  }

  @Override
  public boolean follows(Member member, SourceFile from) {
    return follows(member) && isUserFile(member, from);
  }

  @Override
  public boolean holdsPath(ProjectField field) {
    return stored.containsKey(field);
  }

  @Override
  public Set<Stored> storedIn(ProjectField field, SourceFile from) {
    Set<Stored> values = stored.getOrDefault(field, Set.of());
    return values.isEmpty() || isUserFile(field, from) ? values : Set.of();
  }

  @Override
  public boolean variesByObject(ProjectField field) {
    Boolean known = general.get(field);
    if (known == null) {
      known = holdsAnything(field.type()) || hasManyWriters(field);
      general.put(field, known);
    }
    return known;
  }

  /**
   * Whether the type says nothing of its values: a type variable, {@code Object}, a container of
   * those, or a map of strings such as a registry of properties.
   */
  private boolean holdsAnything(Type type) {
    if (type.isUnknown() || type.name().equals("java.lang.Object")) {
      return true;
    }
    if (type.declared() != null) {
      return false;
    }
    boolean isMap = project.hierarchy().isSubtype(type, "java.util.Map");
    Type element =
        type.arguments().isEmpty()
            ? Type.UNKNOWN
            : type.arguments().get(type.arguments().size() - 1);
    return (isMap || !type.arguments().isEmpty())
        && (holdsAnything(element) || (isMap && element.equals(Type.STRING)));
  }

  /** Whether too many members name a constructor or a setter that takes the field's value. */
  private boolean hasManyWriters(ProjectField field) {
    Set<Member> writers = new HashSet<>();
    for (ProjectMethod method : field.owner().methods()) {
      boolean takesValue =
          !method.isPrivate()
              && (method.isConstructor() || method.parameters().size() == 1)
              && (method.isConstructor()
                  ? program.mentions().mayTouch(method, field)
                  : method.identifiers().contains(field.name()))
              && method.signature().parameters().stream()
                  .anyMatch(
                      type ->
                          type.name().equals(field.type().name())
                              || (isPath(type) && isPath(field.type())));
      List<String> words =
          method.isConstructor() ? List.of("new", method.spelling()) : List.of(method.spelling());
      for (SourceEntry file :
          takesValue ? search.of(method, Set.of(method.spelling())) : Set.<SourceEntry>of()) {
        project
            .membersIn(file)
            .filter(member -> member.identifiers().containsAll(words))
            .forEach(writers::add);
        if (writers.size() > Limit.FIELD_WRITERS.count()) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isPath(Type type) {
    return program.models().terms(Term.PATH_TYPE).contains(type.name());
  }

  private boolean isUserFile(Member member, SourceFile file) {
    return userFiles.getOrDefault(member, Set.of()).contains(file.entry());
  }

  /** The identifiers through which code can come to run or read a member. */
  Set<String> spellings(Member member) {
    Set<String> spellings = new LinkedHashSet<>(List.of(member.spelling()));
    if (isPartOfConstruction(member)) {
      spellings.add(member.owner().simpleName());
      project
          .hierarchy()
          .subtypes(member.owner())
          .forEach(type -> spellings.add(type.simpleName()));
    }
    return spellings;
  }

  boolean isPartOfConstruction(Member member) {
    return member instanceof ProjectMethod method
        ? method.isConstructor() || (method.isBlock() && !method.isStatic())
        : !member.isStatic() && followed.containsKey(member);
  }

  /** Finds the files that may use a member. From now on, their code sees the facts about it. */
  Set<SourceEntry> findUserFiles(Member member) {
    Set<SourceEntry> files = userFiles.computeIfAbsent(member, key -> new LinkedHashSet<>());
    files.addAll(search.of(member, spellings(member)));
    return files;
  }

  /** Every file that was searched for the users of some member. */
  Stream<SourceEntry> searchedFiles() {
    return userFiles.values().stream().flatMap(Set::stream).distinct();
  }
}

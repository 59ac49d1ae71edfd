package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.syntax.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Tells what code may use from its identifiers alone, without parsing it. Thread-safe. */
public final class FieldMentions {
  private final Hierarchy hierarchy;
  private final Map<ProjectField, Touching> touching = new ConcurrentHashMap<>();

  private final Map<SourceFile, Boolean> platform = new ConcurrentHashMap<>();

  /**
   * The names of a field and of the methods that may use it, and the cached answer for each member.
   */
  private record Touching(Set<String> names, Map<Member, Boolean> members) {}

  FieldMentions(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** Whether the file has a word that may belong to a test of the operating system. */
  public boolean mentionsPlatform(SourceFile file, Vocabulary vocabulary) {
    return platform.computeIfAbsent(file, key -> Words.holdsAny(key.text(), vocabulary.platform()));
  }

  /** Whether a method names a field, or names a method of the field's class that may touch it. */
  public boolean mayTouch(Member method, ProjectField field) {
    Touching known = touching.get(field);
    if (known == null) {
      known = new Touching(namesTouching(field), new ConcurrentHashMap<>());
      touching.put(field, known);
    }
    Boolean answer = known.members().get(method);
    if (answer == null) {
      answer = method.mentionsAny(known.names());
      known.members().put(method, answer);
    }
    return answer;
  }

  private Set<String> namesTouching(ProjectField field) {
    Set<String> found = new HashSet<>(Set.of(field.name()));
    List<Member> members = new ArrayList<>(field.owner().outermost().allMembers().toList());
    // An inherited method reaches the field through one that the class overrides.
    hierarchy.ancestors(field.owner().type()).stream()
        .skip(1)
        .flatMap(type -> Stream.ofNullable(type.declared()))
        .forEach(type -> members.addAll(type.methods()));
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Member member : members) {
        if (member instanceof ProjectMethod
            && !found.contains(member.spelling())
            && member.mentionsAny(found)) {
          grew |= found.add(member.spelling());
        }
      }
    }
    return found;
  }
}

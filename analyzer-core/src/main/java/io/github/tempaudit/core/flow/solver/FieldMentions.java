package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.semantics.Vocabulary;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What unparsed code may use, told from its words. Thread-safe. */
public final class FieldMentions {
  private final Hierarchy hierarchy;
  private final Map<ProjectField, Set<String>> names = new ConcurrentHashMap<>();

  private final Map<SourceFile, Boolean> platform = new ConcurrentHashMap<>();

  FieldMentions(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  boolean mentionsPlatform(SourceFile file, Vocabulary vocabulary) {
    return platform.computeIfAbsent(
        file, key -> vocabulary.platform().stream().anyMatch(key.text()::contains));
  }

  /** Whether a method names a field, or names a method of the field's class that may touch it. */
  public boolean mayTouch(Member method, ProjectField field) {
    Set<String> known = names.get(field);
    if (known == null) {
      known = namesTouching(field);
      names.put(field, known);
    }
    return !Collections.disjoint(known, method.identifiers());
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
            && !Collections.disjoint(found, member.identifiers())) {
          grew |= found.add(member.spelling());
        }
      }
    }
    return found;
  }
}

package io.github.tempaudit.core.flow.schedule;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.source.SourceEntry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds the members of a file. Thread-safe. */
final class FileMembers {
  /** A file with more members is indexed, since it may be searched once for each of them. */
  private static final int LARGE = 200;

  private final Project project;
  private final Map<SourceEntry, Map<String, List<Member>>> indexes = new ConcurrentHashMap<>();

  FileMembers(Project project) {
    this.project = project;
  }

  Stream<Member> in(SourceEntry file) {
    return project.membersIn(file);
  }

  /** Those whose code holds one of these identifiers. */
  Stream<Member> mentioning(SourceEntry file, Set<String> words) {
    Map<String, List<Member>> known = indexes.get(file);
    if (known == null) {
      List<Member> members = in(file).toList();
      if (members.size() <= LARGE) {
        return members.stream().filter(member -> member.mentionsAny(words));
      }
      known = byIdentifier(members);
      indexes.put(file, known);
    }
    Map<String, List<Member>> index = known;
    return words.stream().flatMap(word -> index.getOrDefault(word, List.of()).stream()).distinct();
  }

  private static Map<String, List<Member>> byIdentifier(List<Member> members) {
    Map<String, List<Member>> index = new HashMap<>();
    for (Member member : members) {
      for (String word : member.identifiers()) {
        index.computeIfAbsent(word, key -> new ArrayList<>(1)).add(member);
      }
    }
    return index;
  }
}

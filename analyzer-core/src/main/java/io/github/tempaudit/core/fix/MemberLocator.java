package io.github.tempaudit.core.fix;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Finds the member whose code contains a span. Thread-safe. */
final class MemberLocator {
  /** The {@code index}th member of its file. */
  record Found(Member member, int index, Span code) {}

  private final Project project;
  private final Map<SourceFile, NavigableMap<Integer, Found>> byStart = new ConcurrentHashMap<>();

  MemberLocator(Project project) {
    this.project = project;
  }

  Project project() {
    return project;
  }

  Stream<Member> in(SourceEntry file) {
    return project.membersIn(file);
  }

  Optional<Found> at(Span place) {
    NavigableMap<Integer, Found> members = byStart.computeIfAbsent(place.file(), this::sorted);
    for (Found candidate : members.headMap(place.start(), true).descendingMap().values()) {
      if (candidate.code.contains(place)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  private NavigableMap<Integer, Found> sorted(SourceFile file) {
    NavigableMap<Integer, Found> sorted = new TreeMap<>();
    List<Member> members = in(file.entry()).toList();
    for (int i = 0; i < members.size(); i++) {
      Span code = members.get(i).code();
      if (code != null && code.file().equals(file)) {
        sorted.putIfAbsent(code.start(), new Found(members.get(i), i, code));
      }
    }
    return sorted;
  }
}

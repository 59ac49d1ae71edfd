package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.Workers;
import io.github.tempaudit.core.syntax.Words;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Picks the members to analyse: first those that mention a modelled word, then their users. */
record Selection(Program program, List<String> needles, int threads) {
  List<Member> seeds(List<SourceEntry> files) {
    return members(files, member -> Words.containsAny(member.span(), needles));
  }

  List<Member> everything(List<SourceEntry> files) {
    return members(files, member -> true);
  }

  /** The members that may call, construct or read one of these. */
  List<Member> usersOf(Collection<Member> used) {
    Knowledge knowledge = program.knowledge();
    Map<SourceEntry, Set<String>> names = new LinkedHashMap<>();
    Set<ProjectType> constructed = new HashSet<>();
    for (Member member : used) {
      Set<String> spellings = knowledge.spellings(member);
      for (SourceEntry file : knowledge.audience(member)) {
        names.computeIfAbsent(file, key -> new HashSet<>()).addAll(spellings);
      }
      if (member instanceof ProjectMethod method && method.isConstructor()) {
        constructed.add(member.owner());
        constructed.addAll(program.hierarchy().subtypes(member.owner()));
      }
    }
    return members(
        List.copyOf(names.keySet()),
        member ->
            !Collections.disjoint(
                    names.getOrDefault(member.owner().file().entry(), Set.of()),
                    member.identifiers())
                || (member instanceof ProjectMethod method
                    && method.isConstructor()
                    && constructed.contains(member.owner())));
  }

  private List<Member> members(List<SourceEntry> files, Predicate<Member> wanted) {
    return Workers.map(
            files,
            threads,
            file ->
                program.project().typesIn(file).stream()
                    .flatMap(ProjectType::allMembers)
                    .filter(wanted)
                    .filter(member -> !isModelled(member))
                    .toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** In the JDK's own sources, the body of a modelled API is that API and not a use of it. */
  private boolean isModelled(Member member) {
    if (!(member instanceof ProjectMethod method) || !Dispatch.isJdk(member.owner())) {
      return false;
    }
    List<Supplier<Type>> parameters =
        method.signature().parameters().stream().<Supplier<Type>>map(type -> () -> type).toList();
    return program
            .models()
            .method(program.hierarchy(), member.owner().type(), method.name(), parameters)
        != null;
  }
}

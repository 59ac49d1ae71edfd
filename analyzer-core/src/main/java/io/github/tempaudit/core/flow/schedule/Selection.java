package io.github.tempaudit.core.flow.schedule;

import io.github.tempaudit.core.flow.solver.Program;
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
record Selection(Program program, LearnedFacts facts, int threads) {
  List<Member> seeds(List<SourceEntry> files) {
    List<String> needles = program.models().needles();
    return members(files, member -> Words.containsAny(member.span(), needles));
  }

  List<Member> everything(List<SourceEntry> files) {
    return members(files, member -> true);
  }

  /** The members that may call, construct or read one of these. */
  List<Member> usersOf(Collection<Member> used) {
    Map<SourceEntry, Set<String>> names = new LinkedHashMap<>();
    Set<ProjectType> constructed = new HashSet<>();
    for (Member member : used) {
      Set<String> spellings = facts.spellings(member);
      for (SourceEntry file : facts.audience(member)) {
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
                    member.identifiers(),
                    names.getOrDefault(member.owner().file().entry(), Set.of()))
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

  private boolean isModelled(Member member) {
    if (!(member instanceof ProjectMethod method) || !Program.isJdk(member.owner())) {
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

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
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Picks the members to analyse: first those that mention a modelled word, then their users. */
record Selection(Program program, LearnedFacts facts, int threads) {
  List<Member> seeds(List<SourceEntry> files) {
    List<String> needles = program.models().needles();
    return members(files, member -> Words.containsAny(member.span(), needles));
  }

  List<Member> everything(List<SourceEntry> files) {
    return members(files, member -> true);
  }

  /** The members that may call, construct or read one of these, each with one that it may use. */
  Map<Member, Member> usersOf(Collection<Member> used) {
    Map<SourceEntry, Map<String, Member>> names = new LinkedHashMap<>();
    Map<ProjectType, Member> constructed = new HashMap<>();
    for (Member member : used) {
      Set<String> spellings = facts.spellings(member);
      for (SourceEntry file : facts.audience(member)) {
        Map<String, Member> inFile = names.computeIfAbsent(file, key -> new LinkedHashMap<>());
        spellings.forEach(name -> inFile.putIfAbsent(name, member));
      }
      if (member instanceof ProjectMethod method && method.isConstructor()) {
        constructed.putIfAbsent(member.owner(), member);
        program
            .hierarchy()
            .subtypes(member.owner())
            .forEach(type -> constructed.putIfAbsent(type, member));
      }
    }
    Function<Member, @Nullable Member> firstUsed =
        user -> {
          Map<String, Member> inFile = names.getOrDefault(user.owner().file().entry(), Map.of());
          String name =
              user.identifiers().stream()
                  .filter(inFile::containsKey)
                  .min(Comparator.naturalOrder())
                  .orElse(null);
          return name != null
              ? inFile.get(name)
              : user instanceof ProjectMethod method && method.isConstructor()
                  ? constructed.get(user.owner())
                  : null;
        };
    Map<Member, Member> users = new LinkedHashMap<>();
    for (Member user :
        members(List.copyOf(names.keySet()), member -> firstUsed.apply(member) != null)) {
      users.put(user, Objects.requireNonNull(firstUsed.apply(user)));
    }
    return users;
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

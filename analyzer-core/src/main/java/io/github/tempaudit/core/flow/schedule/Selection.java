package io.github.tempaudit.core.flow.schedule;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.Workers;
import io.github.tempaudit.core.syntax.Words;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Picks the members to analyse: first those that mention a modelled word, then their users. */
record Selection(Program program, LearnedFacts facts, FileMembers members, int threads) {
  List<Member> seeds(List<SourceEntry> files) {
    List<String> needles = program.models().needles();
    return select(
        files,
        file -> members.in(file).filter(member -> Words.containsAny(member.span(), needles)));
  }

  List<Member> everything(List<SourceEntry> files) {
    return select(files, members::in);
  }

  /** The members that may call, construct or read this one. */
  List<Member> usersOf(Member used) {
    Set<String> spellings = facts.spellings(used);
    Set<ProjectType> constructed = new HashSet<>();
    if (used instanceof ProjectMethod method && method.isConstructor()) {
      constructed.add(used.owner());
      constructed.addAll(program.hierarchy().subtypes(used.owner()));
    }
    return select(
        List.copyOf(facts.findUserFiles(used)),
        file ->
            constructed.isEmpty()
                ? members.mentioning(file, spellings)
                : members
                    .in(file)
                    .filter(
                        user ->
                            user.mentionsAny(spellings)
                                || (user instanceof ProjectMethod method
                                    && method.isConstructor()
                                    && constructed.contains(user.owner()))));
  }

  private List<Member> select(
      List<SourceEntry> files, Function<SourceEntry, Stream<Member>> wanted) {
    return Workers.map(
            files,
            threads,
            file -> wanted.apply(file).filter(member -> !isModelled(member)).toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Whether it is a method of the JDK that has a model. Its body is that API, and not a use of it.
   */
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

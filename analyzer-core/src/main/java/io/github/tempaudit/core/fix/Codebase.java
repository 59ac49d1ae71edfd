package io.github.tempaudit.core.fix;

import com.github.javaparser.ast.Node;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.BodyParser;
import io.github.tempaudit.core.syntax.GeneratedCode;
import io.github.tempaudit.core.syntax.Parsed;
import io.github.tempaudit.core.syntax.TypeName;
import io.github.tempaudit.core.usage.Usage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The members of a project, each parsed when a rewrite first looks at it. For one thread. */
public final class Codebase {
  private final Members members;
  private final Models models;
  private final Evidence evidence;
  private final Map<Member, Optional<Code>> parsed = new HashMap<>();

  Codebase(Members members, Models models, Evidence evidence) {
    this.evidence = evidence;
    this.members = members;
    this.models = models;
  }

  Models models() {
    return models;
  }

  /** The analyses in which the expression at that place gives a temp path. */
  public List<Usage> usagesGiving(Span place) {
    return evidence.giving(place);
  }

  /** The analyses that saw a use of a path which is made or named at that place. */
  public List<Usage> usagesOf(Span origin) {
    return evidence.using(origin);
  }

  public Optional<Code> at(Span span) {
    return members.at(span).flatMap(found -> of(found.member()));
  }

  /** Empty if the member has no code, or code that was not read in full. */
  public Optional<Code> of(Member member) {
    return parsed.computeIfAbsent(member, this::parse);
  }

  /** The members whose code may refer to that one. */
  public Stream<Member> mentioning(Member member) {
    Stream<SourceEntry> files =
        member.isPrivate()
            ? Stream.of(member.owner().file().entry())
            : members.project().index().mentioning(member.spelling()).stream();
    return files
        .flatMap(members::in)
        .filter(user -> user.identifiers().contains(member.spelling()));
  }

  /** A member's own types, and the project's top-level types that its file names. */
  public Stream<ProjectType> typesNamedBeside(Member member) {
    ProjectType owner = member.owner();
    Stream<ProjectType> named =
        owner
            .outermost()
            .allMembers()
            .flatMap(one -> one.identifiers().stream())
            .filter(word -> Character.isUpperCase(word.charAt(0)))
            .distinct()
            .sorted()
            .flatMap(word -> Stream.ofNullable(owner.scope().type(TypeName.of(word)).declared()));
    return Stream.concat(
            Stream.of(owner, owner.outermost()),
            named.filter(type -> type.equals(type.outermost())))
        .distinct();
  }

  private Optional<Code> parse(Member member) {
    Span span = member.code();
    if (span == null) {
      return Optional.empty();
    }
    GeneratedCode generated = member instanceof ProjectMethod method ? method.generated() : null;
    if (generated != null && generated.initializer() == null) {
      return Optional.empty();
    }
    Parsed<? extends Node> tree =
        member instanceof ProjectMethod && generated == null
            ? BodyParser.parseBody(span)
            : BodyParser.parseInitializer(span);
    return tree.node()
        .filter(root -> tree.gaps().isEmpty())
        .map(root -> new Code(this, member, tree, root));
  }
}

package io.github.tempaudit.core.fix;

import com.github.javaparser.ast.Node;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Row;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The members of a project, each parsed when a rewrite first looks at it. For one thread. */
public final class Codebase {
  private static final CachedQuery<SourceEntry, Map<String, List<Member>>> USERS_OF_WORDS =
      new CachedQuery<>(Codebase::usersOfWords);

  private static final CachedQuery<Models, Map<String, List<Row>>> ROWS_BY_MEMBER =
      new CachedQuery<>(
          (codebase, models) -> models.rows().stream().collect(Collectors.groupingBy(Row::member)));

  private final MemberLocator members;
  private final Models models;
  private final PathObservations observations;
  private final Map<Object, Object> answers;
  private final Map<Member, Optional<Code>> parsed = new HashMap<>();

  Codebase(
      MemberLocator members,
      Models models,
      PathObservations observations,
      Map<Object, Object> answers) {
    this.answers = answers;
    this.observations = observations;
    this.members = members;
    this.models = models;
  }

  public Models models() {
    return models;
  }

  /** Whether a model gives that effect to any method of this name. */
  public boolean mayHave(String method, EffectKind kind) {
    return rowsNaming(method)
        .anyMatch(row -> row.effects().stream().anyMatch(effect -> effect.kind() == kind));
  }

  /** Whether the models treat a method of this name as logging when its type is unknown. */
  public boolean isLogging(String method) {
    return rowsNaming(method)
        .filter(row -> row.owner().equals(Row.ANY))
        .anyMatch(row -> row.effects().stream().allMatch(it -> it.kind() == EffectKind.INERT));
  }

  private Stream<Row> rowsNaming(String method) {
    return ROWS_BY_MEMBER.get(models, this).getOrDefault(method, List.of()).stream();
  }

  /** The analyses in which the expression at that place gives a temp path. */
  public List<Usage> usagesGiving(Span place) {
    return observations.giving(place);
  }

  /** What the analyses of all members but one saw done with a path. */
  public Stream<Usage.Touch> touchesOf(Usage.Subject subject, Member except) {
    return observations.touches(subject, except);
  }

  /** The distinct actions in the history of the path that is created at that place. */
  public Set<Action> actionsAt(Span origin) {
    return observations.actions(origin, false);
  }

  /** Like {@link #actionsAt}, without the actions on paths below that one. */
  public Set<Action> ownActionsAt(Span origin) {
    return observations.actions(origin, true);
  }

  Map<Object, Object> answers() {
    return answers;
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
    return mentioning(member, List.of());
  }

  /** Those of them whose file also mentions all of these words. */
  public Stream<Member> mentioning(Member member, List<String> words) {
    String[] all =
        Stream.concat(Stream.of(member.spelling()), words.stream()).toArray(String[]::new);
    Stream<SourceEntry> files =
        member.isPrivate()
            ? Stream.of(member.owner().file().entry())
            : members.project().index().mentioning(all).stream();
    return files.flatMap(
        file -> USERS_OF_WORDS.get(file, this).getOrDefault(member.spelling(), List.of()).stream());
  }

  private Map<String, List<Member>> usersOfWords(SourceEntry file) {
    Map<String, List<Member>> users = new HashMap<>();
    members
        .in(file)
        .forEach(
            user ->
                user.identifiers()
                    .forEach(
                        word -> users.computeIfAbsent(word, key -> new ArrayList<>()).add(user)));
    return users;
  }

  /**
   * The type, its outermost type, and the project's top-level types that are named in their code.
   */
  public Stream<ProjectType> typesNamedIn(ProjectType owner) {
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

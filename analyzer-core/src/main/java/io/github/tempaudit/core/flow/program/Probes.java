package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Lazy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.TypeName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * Finds probes: look-ups by name of a class that every runtime has. It tells from the text alone
 * which members may depend on one, so that no others are evaluated. Thread-safe.
 */
final class Probes {
  private final Project project;
  private final Models models;

  /** How the string with such a class's name starts in the source. */
  private final List<String> literals;

  /** The names of the flags and helpers through which other files can depend on a probe. */
  private final Lazy<Set<String>> shared = new Lazy<>(this::findShared);

  private final Map<SourceFile, Set<Member>> dependents = new ConcurrentHashMap<>();

  Probes(Project project, Models models) {
    this.project = project;
    this.models = models;
    this.literals = models.terms(Term.ALWAYS_PRESENT).stream().map(name -> '"' + name).toList();
  }

  /** Whether the call gives the class that its first argument names, or fails if there is none. */
  boolean isLookup(CallSite site) {
    return project.hierarchy().ancestors(site.target().get().owner()).stream()
        .anyMatch(type -> models.lists(Term.CLASS_LOOKUP, type.name() + "." + site.name()));
  }

  /** Whether the class is in a package that every JVM has, and really exists. */
  boolean isAlwaysPresent(String className) {
    int dot = className.lastIndexOf('.');
    return dot > 0
        && models.lists(Term.ALWAYS_PRESENT, className.substring(0, dot))
        && project.hierarchy().isKnown(Type.named(className));
  }

  /** Old versions of Android do lack classes that every JVM has. */
  boolean isOnJvm(Member member) {
    return !Android.isAndroidCode(member, models);
  }

  boolean mayDependOnProbe(Member member) {
    return dependentsIn(member.owner().file()).contains(member);
  }

  Set<Member> dependentsIn(SourceFile file) {
    Set<Member> known = dependents.get(file);
    if (known == null) {
      known = findDependents(file, shared.get());
      dependents.put(file, known);
    }
    return known;
  }

  private Set<Member> findDependents(SourceFile file, Set<String> fromOtherFiles) {
    if (!holdsLiteral(file.text()) && fromOtherFiles.stream().noneMatch(file.text()::contains)) {
      return Set.of();
    }
    List<Member> members = project.membersIn(file.entry()).toList();
    Set<String> names = new HashSet<>(fromOtherFiles);
    Set<Member> found = new HashSet<>();
    List<Member> next = members.stream().filter(this::holdsLiteral).toList();
    do {
      found.addAll(next);
      next.forEach(member -> names.addAll(namesSetBy(member)));
      next =
          members.stream()
              .filter(member -> !found.contains(member))
              .filter(member -> member.mentionsAny(names) || names.contains(member.name()))
              .toList();
    } while (!next.isEmpty());
    return found;
  }

  /** Its own name, and those of the fields that it may assign. */
  private static List<String> namesSetBy(Member member) {
    List<String> names = new ArrayList<>(List.of(member.name()));
    member.owner().fields().stream()
        .filter(field -> field.code() == null || !field.isFinal())
        .map(Member::name)
        .filter(member.identifiers()::contains)
        .forEach(names::add);
    return names;
  }

  private Set<String> findShared() {
    return models.terms(Term.CLASS_LOOKUP).stream()
        .map(lookup -> lookup.substring(lookup.lastIndexOf('.') + 1))
        .flatMap(name -> project.index().mentioning(name).stream())
        .distinct()
        .flatMap(entry -> project.index().load(entry).stream())
        .flatMap(file -> findDependents(file, Set.of()).stream())
        .filter(member -> !member.isPrivate() && isBoolean(member))
        .map(Member::name)
        .collect(Collectors.toUnmodifiableSet());
  }

  private static boolean isBoolean(Member member) {
    TypeName written =
        member instanceof ProjectMethod method
            ? method.writtenResult()
            : ((ProjectField) member).outline().type();
    return written.name().equalsIgnoreCase("boolean");
  }

  private boolean holdsLiteral(Member member) {
    Span code = member.code();
    return code != null && holdsLiteral(code.text());
  }

  private boolean holdsLiteral(String text) {
    return literals.stream().anyMatch(text::contains);
  }
}

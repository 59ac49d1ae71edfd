package io.github.tempaudit.core.names;

import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.syntax.GeneratedCode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Inheritance among project and library types: ancestors, members and overriding. Thread-safe. */
public final class Hierarchy {
  private static final String OBJECT = "java.lang.Object";

  private final Project project;
  private final Libraries libraries;
  private final Overloads overloads = new Overloads(this);
  private final Generics generics;
  private final Map<Object, Ancestry> ancestries = new ConcurrentHashMap<>();
  private final Map<ProjectMethod, List<ProjectMethod>> overriders = new ConcurrentHashMap<>();
  private final Map<ProjectType, List<ProjectType>> subtypes = new ConcurrentHashMap<>();

  private record Ancestry(List<Type> types, Set<String> names) {}

  Hierarchy(Project project) {
    this.project = project;
    this.libraries = project.libraries();
    this.generics = new Generics(libraries);
  }

  public Libraries libraries() {
    return libraries;
  }

  /** Whether the type's declaration can be seen, in the tree or in a library. */
  public boolean isKnown(Type type) {
    return type.declared() != null || libraries.find(type.name()).isPresent();
  }

  /** The type itself and all it inherits from, nearest first. */
  public List<Type> ancestors(Type type) {
    return ancestry(type).types();
  }

  private Ancestry ancestry(Type type) {
    Object key = type.declared() != null ? type.declared() : type.name();
    Ancestry known = ancestries.get(key);
    if (known == null) {
      List<Type> found = new ArrayList<>(List.of(type.with(List.of(), 0)));
      Set<String> seen = new HashSet<>(Set.of(type.name()));
      for (int i = 0; i < found.size(); i++) {
        for (Type parent : directSupertypes(found.get(i))) {
          if (seen.add(parent.name())) {
            found.add(parent);
          }
        }
      }
      known = new Ancestry(List.copyOf(found), seen);
      ancestries.put(key, known);
    }
    return known;
  }

  private List<Type> directSupertypes(Type type) {
    ProjectType declared = type.declared();
    return declared != null
        ? declared.supertypes()
        : Type.ofLibrary(
            libraries.find(type.name()).map(LibraryType::supertypes).orElse(List.of()));
  }

  public boolean isSubtype(Type type, String supertypeName) {
    return ancestry(type).names().contains(supertypeName) || supertypeName.equals(OBJECT);
  }

  /** Whether two types share a top-level class, or one inherits from the other. */
  public boolean areRelated(ProjectType one, ProjectType other) {
    return one.outermost() == other.outermost()
        || isSubtype(one.type(), other.type().name())
        || isSubtype(other.type(), one.type().name());
  }

  /** Whether every ancestor can be seen, so that a failed subtype test means no. */
  public boolean isFullyKnown(Type type) {
    return ancestors(type).stream().allMatch(this::isKnown);
  }

  @Nullable ProjectField projectField(Type owner, String name) {
    for (Type ancestor : ancestors(owner)) {
      ProjectType declared = ancestor.declared();
      if (declared != null) {
        for (ProjectField field : declared.fields()) {
          if (field.name().equals(name)) {
            return field;
          }
        }
      }
    }
    return null;
  }

  public FieldTarget field(Type receiver, String name) {
    Type owner = receiver.upperBound();
    ProjectField field = owner.dimensions() == 0 ? projectField(owner, name) : null;
    if (field != null) {
      return new FieldTarget(field.owner().type(), name, field, generics.typeOf(field, owner));
    }
    Optional<Type> type =
        libraries.find(owner.name()).flatMap(t -> t.field(name)).map(Type::ofLibrary);
    return new FieldTarget(owner, name, null, type.orElseGet(() -> absentResult(owner, name)));
  }

  /** The type of a call's result. */
  public Type resultOf(Target target) {
    GeneratedCode generated = target.method() == null ? null : target.method().generated();
    if (generated != null && generated.returnsThis()) {
      // An inherited setter of a builder gives the builder that it was called on.
      return target.owner();
    }
    Type declared = target.returns();
    return declared.isUnknown() && target.signature() == null
        ? absentResult(target.owner(), target.name())
        : declared;
  }

  /** What a model says that the member gives, in the type or in an ancestor that cannot be seen. */
  private Type absentResult(Type owner, String member) {
    for (Type type : ancestors(owner)) {
      if (type.name().equals(owner.name()) || !isKnown(type)) {
        Type result = Type.ofLibrary(project.absent().result(type.name(), member));
        if (!result.isUnknown()) {
          return result;
        }
      }
    }
    return Type.UNKNOWN;
  }

  /**
   * Whether a model says that the type has this member, itself or from an ancestor that cannot be
   * seen.
   */
  boolean isModelled(Type owner, String member) {
    for (Type type : ancestors(owner)) {
      if (!isKnown(type) && project.absent().hasMember().test(type.name(), member)) {
        return true;
      }
    }
    return false;
  }

  /** The overload that fits the arguments best; unknown argument types fit anything. */
  public Target method(Type receiver, String name, List<Supplier<Type>> arguments) {
    Type owner = receiver.upperBound();
    List<Overloads.Candidate> candidates = candidates(owner, name, arguments.size());
    return candidates.isEmpty() ? new Target(owner, name, null, null) : best(candidates, arguments);
  }

  /**
   * The other overloads with a body that the call may mean instead, because the type of an argument
   * is not fully known.
   */
  public List<ProjectMethod> ambiguousOverloads(Target chosen, List<Supplier<Type>> arguments) {
    List<Overloads.Candidate> candidates =
        candidates(chosen.owner(), chosen.name(), arguments.size());
    return candidates.size() < 2
        ? List.of()
        : overloads.tiedWithBest(candidates, arguments).stream()
            .flatMap(tied -> Stream.ofNullable(tied.target().method()))
            .filter(method -> method != chosen.method() && method.code() != null)
            .toList();
  }

  /** The best among the static methods of several types, or null if they have none. */
  @Nullable Target staticMethod(List<Type> owners, String name, List<Supplier<Type>> arguments) {
    List<Overloads.Candidate> candidates = new ArrayList<>();
    for (Type owner : owners) {
      candidates.addAll(candidates(owner, name, arguments.size()));
    }
    candidates.removeIf(one -> !Objects.requireNonNull(one.target().signature()).isStatic());
    return candidates.isEmpty() ? null : best(candidates, arguments);
  }

  boolean fits(Target target, List<Supplier<Type>> arguments) {
    return overloads.fits(target, arguments);
  }

  private Target best(List<Overloads.Candidate> candidates, List<Supplier<Type>> arguments) {
    Overloads.Candidate best = overloads.best(candidates, arguments);
    return generics.instantiated(best.target(), best.declaring(), arguments);
  }

  private List<Overloads.Candidate> candidates(Type owner, String name, int count) {
    List<Overloads.Candidate> candidates = new ArrayList<>();
    if (!owner.isUnknown() && owner.dimensions() == 0) {
      List<Type> searched = name.equals(Target.CONSTRUCTOR) ? List.of(owner) : ancestors(owner);
      for (Type ancestor : searched) {
        addCandidates(owner, ancestor, name, count, candidates);
      }
    }
    return candidates;
  }

  private void addCandidates(
      Type owner, Type ancestor, String name, int count, List<Overloads.Candidate> into) {
    ProjectType declared = ancestor.declared();
    if (declared == null) {
      for (LibraryType.CompiledMethod compiled :
          libraries.find(ancestor.name()).map(t -> t.methods(name)).orElse(List.of())) {
        if (compiled.accepts(count)) {
          Signature signature = Signature.ofLibrary(compiled);
          into.add(new Overloads.Candidate(new Target(owner, name, null, signature), ancestor));
        }
      }
      return;
    }
    for (ProjectMethod method : declared.methods(name)) {
      if (method.accepts(count)) {
        into.add(
            new Overloads.Candidate(new Target(owner, name, method, method.signature()), ancestor));
      }
    }
  }

  /** The field behind a getter that has no source: a record's accessor, or one Lombok writes. */
  public @Nullable ProjectField implicitlyRead(Type owner, String getter) {
    ProjectMethod method = method(owner, getter, List.of()).method();
    return method == null
        ? null
        : method.owner().fields().stream()
            .filter(method::isGeneratedGetterOf)
            .findFirst()
            .orElse(null);
  }

  /** The methods in the tree that override this one. */
  public List<ProjectMethod> overriders(ProjectMethod method) {
    if (!method.isOverridable()) {
      return List.of();
    }
    List<ProjectMethod> known = overriders.get(method);
    if (known == null) {
      known =
          subtypes(method.owner()).stream()
              .flatMap(type -> type.methods(method.name()).stream())
              .filter(other -> sameParameters(other, method))
              .toList();
      overriders.put(method, known);
    }
    return known;
  }

  /** The methods in the tree that this one overrides. */
  public List<ProjectMethod> overridden(ProjectMethod method) {
    if (method.isStatic() || method.isPrivate() || method.isConstructor()) {
      return List.of();
    }
    return ancestors(method.owner().type()).stream()
        .skip(1)
        .flatMap(type -> Stream.ofNullable(type.declared()))
        .flatMap(type -> type.methods(method.name()).stream())
        .filter(other -> sameParameters(method, other))
        .toList();
  }

  /** Whether two methods of one name take the same parameters. */
  private static boolean sameParameters(ProjectMethod method, ProjectMethod inherited) {
    if (method.parameters().size() != inherited.parameters().size()) {
      return false;
    }
    for (int i = 0; i < method.parameters().size(); i++) {
      Type own = method.signature().parameters().get(i);
      Type other = inherited.signature().parameters().get(i);
      if (!other.isUnknown() && !own.simpleName().equals(other.simpleName())) {
        return false;
      }
    }
    return true;
  }

  /** The project types that inherit from this one, at any distance. */
  public List<ProjectType> subtypes(ProjectType type) {
    List<ProjectType> known = subtypes.get(type);
    if (known == null) {
      List<ProjectType> found = new ArrayList<>(List.of(type));
      Set<ProjectType> seen = new HashSet<>(found);
      for (int i = 0; i < found.size(); i++) {
        directSubtypes(found.get(i)).filter(seen::add).forEach(found::add);
      }
      known = List.copyOf(found.subList(1, found.size()));
      subtypes.put(type, known);
    }
    return known;
  }

  private Stream<ProjectType> directSubtypes(ProjectType parent) {
    // The index misses subclasses without an extends clause. The body of an enum constant is in
    // the enum's own file, and a generated builder is in a file that extends the built class.
    Set<SourceEntry> files = new LinkedHashSet<>(project.index().extending(parent.simpleName()));
    files.add(parent.file().entry());
    ProjectType outer = parent.enclosing();
    if (outer != null
        && !parent.isEnum()
        && !parent.isRecord()
        && parent.methods().stream().anyMatch(method -> method.generated() != null)) {
      files.addAll(project.index().extending(outer.simpleName()));
    }
    return files.stream()
        .flatMap(entry -> project.typesIn(entry).stream())
        .flatMap(ProjectType::withNested)
        .filter(type -> type.supertypes().stream().anyMatch(s -> s.declared() == parent));
  }

  /** Whether a value of one type can be passed as the other; what is not known may be. */
  public boolean mayFit(Type argument, Type parameter) {
    return overloads.fit(argument, parameter) >= 0;
  }
}

package io.github.tempaudit.core.names;

import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.MethodOutline;
import io.github.tempaudit.core.syntax.Modifiers;
import io.github.tempaudit.core.syntax.Outline;
import io.github.tempaudit.core.syntax.TypeName;
import io.github.tempaudit.core.syntax.TypeOutline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class, interface, enum or record in the scanned tree. One instance per declaration. */
public final class ProjectType {
  private final Outline unit;
  private final TypeOutline outline;
  private final @Nullable ProjectType enclosing;
  private final String name;
  private final Type type;
  private final TypeVariables variables;
  private final Scope scope;
  private final List<ProjectType> nested;
  private final List<ProjectField> fields;
  private final List<ProjectMethod> methods;
  private final Lazy<List<Member>> allMembers = new Lazy<>(this::collectMembers);
  private final Lazy<Map<String, List<ProjectMethod>>> methodsByName =
      new Lazy<>(this::groupMethods);
  private final Lazy<List<Type>> supertypes;
  private final Lazy<List<Type>> supertypesWithoutInherited;

  ProjectType(Project project, Outline unit, TypeOutline outline, @Nullable ProjectType enclosing) {
    this.unit = unit;
    this.outline = outline;
    this.enclosing = enclosing;
    String qualifier = enclosing != null ? enclosing.name : unit.packageName();
    if (outline.origin() == TypeOutline.Origin.LOCAL) {
      // Two methods may each declare a type of this name.
      qualifier += "$" + outline.span().start();
    }
    this.name = qualifier.isEmpty() ? outline.name() : qualifier + "." + outline.name();
    this.type = new Type(name, this, List.of(), 0);
    TypeLookup lookup = new TypeLookup(project, this);
    this.variables = new TypeVariables(outline.typeParameters(), outline.span());
    this.scope = new Scope(project, this, lookup, null, List.of());
    this.nested =
        outline.nested().stream().map(type -> new ProjectType(project, unit, type, this)).toList();
    this.fields = outline.fields().stream().map(field -> new ProjectField(this, field)).toList();
    this.methods = outline.methods().stream().map(m -> new ProjectMethod(this, m)).toList();
    this.supertypes = new Lazy<>(() -> writtenSupertypes().map(scope::type).toList());
    this.supertypesWithoutInherited =
        new Lazy<>(
            () -> writtenSupertypes().map(type -> lookup.withoutInherited(type.name())).toList());
  }

  private Stream<TypeName> writtenSupertypes() {
    return Stream.concat(Stream.ofNullable(outline.superclass()), outline.interfaces().stream());
  }

  public String simpleName() {
    return outline.name();
  }

  /** The identifier that its users mention: for a generated type, that of the type around it. */
  public String spelling() {
    return enclosing != null && outline.origin() == TypeOutline.Origin.GENERATED
        ? enclosing.spelling()
        : simpleName();
  }

  public Type type() {
    return type;
  }

  public String packageName() {
    return unit.packageName();
  }

  /** The names that its file imports. */
  public Stream<String> imports() {
    return unit.imports().stream().map(Outline.Import::name);
  }

  public Scope scope() {
    return scope;
  }

  public SourceFile file() {
    return unit.file();
  }

  public Modifiers modifiers() {
    return outline.modifiers();
  }

  public boolean isInterface() {
    return outline.kind() == TypeOutline.Kind.INTERFACE;
  }

  public boolean isEnum() {
    return outline.kind() == TypeOutline.Kind.ENUM;
  }

  public boolean isRecord() {
    return outline.kind() == TypeOutline.Kind.RECORD;
  }

  public ProjectType outermost() {
    return enclosing == null ? this : enclosing.outermost();
  }

  public List<ProjectField> fields() {
    return fields;
  }

  public List<ProjectMethod> methods() {
    return methods;
  }

  List<ProjectMethod> methods(String name) {
    return methodsByName.get().getOrDefault(name, List.of());
  }

  private Map<String, List<ProjectMethod>> groupMethods() {
    Map<String, List<ProjectMethod>> byName = new HashMap<>();
    methods.forEach(
        method -> byName.computeIfAbsent(method.name(), key -> new ArrayList<>(1)).add(method));
    return byName;
  }

  /** Its members and those of the types nested in it. */
  public Stream<Member> allMembers() {
    return allMembers.get().stream();
  }

  private List<Member> collectMembers() {
    List<Member> members = new ArrayList<>(fields);
    members.addAll(methods);
    nested.forEach(inner -> members.addAll(inner.allMembers.get()));
    return members;
  }

  public Type superclass() {
    return outline.superclass() == null ? Type.named("java.lang.Object") : supertypes().get(0);
  }

  public List<MethodOutline.Formal> components() {
    return outline.components();
  }

  String name() {
    return name;
  }

  Outline unit() {
    return unit;
  }

  public @Nullable ProjectType enclosing() {
    return enclosing;
  }

  List<String> typeParameters() {
    return outline.typeParameters();
  }

  public Stream<ProjectType> withNested() {
    return Stream.concat(Stream.of(this), nested.stream().flatMap(ProjectType::withNested));
  }

  @Nullable ProjectType nested(String simpleName) {
    for (ProjectType type : nested) {
      if (type.simpleName().equals(simpleName) && !type.isLocal()) {
        return type;
      }
    }
    return null;
  }

  private boolean isLocal() {
    return outline.origin() == TypeOutline.Origin.LOCAL;
  }

  /** The records and enums that one of its methods declares. */
  List<ProjectType> localTypesIn(Span method) {
    return nested.isEmpty()
        ? List.of()
        : nested.stream()
            .filter(type -> type.isLocal() && method.contains(type.outline.span()))
            .toList();
  }

  /** The types that are declared in the same method as this one. */
  List<ProjectType> localSiblings() {
    if (enclosing == null || !isLocal()) {
      return List.of();
    }
    return enclosing.methods.stream()
        .map(ProjectMethod::span)
        .filter(method -> method.contains(outline.span()))
        .findFirst()
        .map(enclosing::localTypesIn)
        .orElse(List.of());
  }

  /** The type variable of that name that this type declares. */
  Type variable(String simpleName) {
    return scope.variable(simpleName, variables);
  }

  List<Type> supertypes() {
    return supertypes.get();
  }

  /**
   * The supertypes, with their names resolved without regard to inherited member types. The search
   * for an inherited member type uses these, since it would otherwise depend on its own result.
   */
  List<Type> supertypesWithoutInherited() {
    return supertypesWithoutInherited.get();
  }

  @Override
  public String toString() {
    return name;
  }
}

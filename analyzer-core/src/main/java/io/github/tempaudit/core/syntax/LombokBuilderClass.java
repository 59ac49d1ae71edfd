package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.GeneratedCode.Call;
import io.github.tempaudit.core.syntax.GeneratedCode.Choice;
import io.github.tempaudit.core.syntax.GeneratedCode.New;
import io.github.tempaudit.core.syntax.GeneratedCode.Parameter;
import io.github.tempaudit.core.syntax.GeneratedCode.Read;
import io.github.tempaudit.core.syntax.GeneratedCode.Return;
import io.github.tempaudit.core.syntax.GeneratedCode.SuperCall;
import io.github.tempaudit.core.syntax.GeneratedCode.Term;
import io.github.tempaudit.core.syntax.GeneratedCode.Truth;
import io.github.tempaudit.core.syntax.GeneratedCode.Write;
import io.github.tempaudit.core.syntax.MethodOutline.Formal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Fills a builder class with fields and setters, around what its author wrote. */
final class LombokBuilderClass {
  private static final String OUTER = "$outer";
  private static final Modifiers PRIVATE = TypeDraft.keywords("private");
  private static final Modifiers PUBLIC = TypeDraft.keywords("public");

  private final TypeDraft draft;
  private final Lombok lombok;
  private final Span at;
  private final String prefix;
  private final List<Formal> constructorParameters = new ArrayList<>();
  private final List<Term> initialization = new ArrayList<>();

  LombokBuilderClass(TypeDraft draft, Lombok lombok, LombokAnnotation annotation) {
    this.draft = draft;
    this.lombok = lombok;
    this.at = annotation.span();
    this.prefix = annotation.text("setterPrefix", "");
    if (draft.written.superclass() != null) {
      initialization.add(new SuperCall(MethodOutline.CONSTRUCTOR_NAME, List.of(), at));
    }
  }

  TypeName type() {
    return TypeName.of(draft.written.name());
  }

  void add(LombokProperty property) {
    Optional<LombokAnnotation> singular = lombok.find(property.modifiers(), "Singular");
    if (singular.isPresent()) {
      addCollection(
          property, singular.get().text(LombokAnnotation.VALUE, Singulars.of(property.base())));
      return;
    }
    Span name = property.at();
    addField(field(property), property.type(), name);
    List<Term> statements =
        new ArrayList<>(List.of(new Write(field(property), new Parameter(0), name)));
    if (property.hasDefault()) {
      addField(flag(property), TypeName.of("boolean"), name);
      initialization.add(new Write(flag(property), new Truth(false), name));
      statements.add(new Write(flag(property), new Truth(true), name));
    }
    addSetter(setter(property.base()), List.of(property.type()), name, statements);
  }

  private void addCollection(LombokProperty property, String singular) {
    Span name = property.at();
    TypeName collectionType = collectionType(property);
    addField(field(property), collectionType, name);
    Term reset = new Write(field(property), new New(collectionType, List.of(), name), name);
    initialization.add(reset);
    Term held = new Read(GeneratedCode.THIS, field(property), name);
    boolean map = isMap(property);
    List<Term> first = List.of(new Parameter(0));
    List<Term> one = map ? List.of(new Parameter(0), new Parameter(1)) : first;
    List<TypeName> elements =
        collectionType.arguments().size() == one.size()
            ? collectionType.arguments()
            : Collections.nCopies(one.size(), TypeName.of("java.lang.Object"));
    addSetter(
        setter(singular), elements, name, List.of(new Call(held, map ? "put" : "add", one, name)));
    TypeName many = new TypeName(map ? "java.util.Map" : "java.util.Collection", elements, 0);
    addSetter(
        setter(property.base()),
        List.of(many),
        name,
        List.of(new Call(held, map ? "putAll" : "addAll", first, name)));
    addSetter(LombokProperty.prefixed("clear", property.base()), List.of(), name, List.of(reset));
  }

  /** What a builder holds for a property. */
  Term value(Term builder, LombokProperty property, Term byDefault) {
    Span name = property.at();
    Term held = new Read(builder, field(property), name);
    if (lombok.has(property.modifiers(), "Singular")) {
      return new New(collectionType(property), List.of(held), name);
    }
    return property.hasDefault()
        ? new Choice(new Read(builder, flag(property), name), held, byDefault)
        : held;
  }

  /** A statement that gives the builder an object's value of a property. */
  Term copy(LombokProperty property, Term object) {
    return new Call(
        GeneratedCode.THIS, setter(property.base()), List.of(property.read(object)), property.at());
  }

  /** Makes the constructor take the object that the builder will call, and returns a read of it. */
  Term addOuter(TypeName type) {
    addField(OUTER, type, at);
    constructorParameters.add(new Formal(OUTER, type, Modifiers.NONE, at));
    initialization.add(new Write(OUTER, new Parameter(0), at));
    return new Read(GeneratedCode.THIS, OUTER, at);
  }

  void addUnlessWritten(
      TypeName returns, String name, List<Formal> parameters, Span span, GeneratedCode code) {
    if (draft.written.methods().stream()
        .noneMatch(
            method ->
                method.name().equals(name)
                    && method.parameters().size() == parameters.size()
                    && !lombok.has(method.modifiers(), "Tolerate"))) {
      draft.addMethod(PUBLIC, returns, name, parameters, span, code);
    }
  }

  TypeOutline outline() {
    if (draft.constructors().isEmpty()) {
      draft.addConstructor(
          Modifiers.NONE,
          List.copyOf(constructorParameters),
          false,
          at,
          GeneratedCode.of(initialization));
    }
    return draft.outline();
  }

  private void addSetter(String name, List<TypeName> types, Span span, List<Term> statements) {
    List<Formal> parameters = new ArrayList<>();
    for (TypeName type : types) {
      parameters.add(
          new Formal(
              parameters.size() + 1 < types.size() ? "key" : name, type, Modifiers.NONE, span));
    }
    List<Term> body = new ArrayList<>(statements);
    body.add(new Return(GeneratedCode.THIS));
    addUnlessWritten(type(), name, List.copyOf(parameters), span, GeneratedCode.of(body));
  }

  private void addField(String name, TypeName type, Span span) {
    if (draft.fields.stream().noneMatch(field -> field.name().equals(name))) {
      draft.fields.add(new FieldOutline(name, type, PRIVATE, span, null));
    }
  }

  private String setter(String name) {
    return LombokProperty.prefixed(prefix, name);
  }

  // These are the names that Lombok uses, since methods written in the builder may refer to them.
  private static String field(LombokProperty property) {
    return property.hasDefault() ? property.base() + "$value" : property.base();
  }

  private static String flag(LombokProperty property) {
    return property.base() + "$set";
  }

  private static TypeName collectionType(LombokProperty property) {
    String name = isMap(property) ? "java.util.LinkedHashMap" : "java.util.ArrayList";
    return new TypeName(name, property.type().arguments(), 0);
  }

  /** Lombok allows only the JDK's and Guava's types here, whose maps all end in that word. */
  private static boolean isMap(LombokProperty property) {
    return property.type().name().endsWith("Map");
  }
}

package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.GeneratedCode.Call;
import io.github.tempaudit.core.syntax.GeneratedCode.New;
import io.github.tempaudit.core.syntax.GeneratedCode.Parameter;
import io.github.tempaudit.core.syntax.GeneratedCode.Return;
import io.github.tempaudit.core.syntax.GeneratedCode.Static;
import io.github.tempaudit.core.syntax.GeneratedCode.SuperCall;
import io.github.tempaudit.core.syntax.GeneratedCode.Term;
import io.github.tempaudit.core.syntax.GeneratedCode.Write;
import io.github.tempaudit.core.syntax.MethodOutline.Formal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@code @Builder} and {@code @SuperBuilder}: adds the builder class, and the methods
 * {@code builder}, {@code build} and {@code toBuilder}.
 */
final class LombokBuilders {
  private static final String FILL = "$fillValuesFrom";
  private static final Modifiers PUBLIC = TypeDraft.keywords("public");

  private final TypeDraft draft;
  private final Lombok lombok;
  private final LombokConstructors constructors;

  LombokBuilders(TypeDraft draft, Lombok lombok, LombokConstructors constructors) {
    this.draft = draft;
    this.lombok = lombok;
    this.constructors = constructors;
  }

  void add(List<LombokProperty> fields) {
    lombok.find(draft.modifiers, "Builder").ifPresent(found -> addForType(found, fields));
    lombok.find(draft.modifiers, "SuperBuilder").ifPresent(found -> addSuperBuilder(found, fields));
    for (MethodOutline method : draft.written.methods()) {
      lombok
          .find(method.modifiers(), "Builder")
          .ifPresent(found -> addForMethod(found, method, fields));
    }
  }

  private void addForType(LombokAnnotation annotation, List<LombokProperty> fields) {
    constructors.addForBuilder(annotation.span());
    LombokBuilderClass builder = startBuilderClass(annotation, draft.type(), null, fields);
    Term built =
        new New(draft.type(), values(builder, GeneratedCode.THIS, fields), annotation.span());
    addBuild(builder, annotation, draft.type(), built);
    finish(builder, annotation, fields, List.of());
  }

  private void addForMethod(
      LombokAnnotation annotation, MethodOutline method, List<LombokProperty> fields) {
    boolean constructs = method.name().equals(MethodOutline.CONSTRUCTOR_NAME);
    List<LombokProperty> parameters =
        method.kind() == MethodOutline.Kind.COMPACT_CONSTRUCTOR
            ? fields
            : method.parameters().stream()
                .map(
                    p ->
                        new LombokProperty(
                            p.name(), p.name(), p.type(), p.modifiers(), p.span(), false, false))
                .toList();
    TypeName product = constructs ? draft.type() : method.returns();
    LombokBuilderClass builder = startBuilderClass(annotation, product, null, parameters);
    List<Term> values = values(builder, GeneratedCode.THIS, parameters);
    Span at = annotation.span();
    if (constructs) {
      addBuild(builder, annotation, product, new New(product, values, at));
    } else if (method.modifiers().has("static")) {
      addBuild(
          builder,
          annotation,
          product,
          new Call(new Static(draft.type()), method.name(), values, at));
    } else {
      addBuild(
          builder,
          annotation,
          product,
          new Call(builder.addOuter(draft.type()), method.name(), values, at));
      addBuilderMethod(
          builder, annotation, PUBLIC, new New(builder.type(), List.of(GeneratedCode.THIS), at));
    }
    finish(builder, annotation, parameters, List.of());
  }

  /** The builder extends the superclass's, and each class's constructor takes its own fields. */
  private void addSuperBuilder(LombokAnnotation annotation, List<LombokProperty> fields) {
    Span at = annotation.span();
    TypeName parent = draft.written.superclass();
    TypeName parentBuilder =
        parent == null ? null : TypeName.of(parent.name() + "." + className(parent));
    LombokBuilderClass builder = startBuilderClass(annotation, draft.type(), parentBuilder, fields);
    Term given = new Parameter(0);
    List<Term> statements = new ArrayList<>();
    if (parent != null) {
      statements.add(new SuperCall(MethodOutline.CONSTRUCTOR_NAME, List.of(given), at));
    }
    List<Term> values = values(builder, given, fields);
    for (int i = 0; i < fields.size(); i++) {
      statements.add(new Write(fields.get(i).name(), values.get(i), fields.get(i).at()));
    }
    if (draft.constructors().stream()
        .noneMatch(constructor -> takesOnly(constructor, builder.type()))) {
      draft.addConstructor(
          TypeDraft.keywords("protected"),
          List.of(new Formal("builder", builder.type(), Modifiers.NONE, at)),
          false,
          at,
          GeneratedCode.of(statements));
    }
    addBuild(
        builder, annotation, draft.type(), new New(draft.type(), List.of(GeneratedCode.THIS), at));
    finish(
        builder,
        annotation,
        fields,
        parent == null ? List.of() : List.of(new SuperCall(FILL, List.of(given), at)));
  }

  private static boolean takesOnly(MethodOutline constructor, TypeName type) {
    return constructor.parameters().size() == 1
        && constructor.parameters().get(0).type().name().equals(type.name());
  }

  private LombokBuilderClass startBuilderClass(
      LombokAnnotation annotation,
      TypeName product,
      @Nullable TypeName superclass,
      List<LombokProperty> properties) {
    String name = annotation.text("builderClassName", className(product));
    TypeOutline outline =
        draft.nested.stream()
            .filter(nested -> nested.name().equals(name))
            .findFirst()
            .orElseGet(
                () ->
                    new TypeOutline(
                        TypeOutline.Kind.CLASS,
                        name,
                        TypeDraft.keywords("public", "static"),
                        List.of(),
                        superclass,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        annotation.span(),
                        TypeOutline.Origin.GENERATED));
    draft.nested.remove(outline);
    LombokBuilderClass builder = new LombokBuilderClass(new TypeDraft(outline), lombok, annotation);
    properties.forEach(builder::add);
    return builder;
  }

  private String className(TypeName product) {
    String simple = product.name().substring(product.name().lastIndexOf('.') + 1);
    return lombok
        .setting("builder.className", "*Builder")
        .replace(
            "*",
            Keywords.PRIMITIVES.contains(simple)
                ? simple.substring(0, 1).toUpperCase(Locale.ROOT) + simple.substring(1)
                : simple);
  }

  private List<Term> values(
      LombokBuilderClass builder, Term object, List<LombokProperty> properties) {
    return properties.stream()
        .map(property -> builder.value(object, property, constructors.defaultOf(property)))
        .toList();
  }

  private static void addBuild(
      LombokBuilderClass builder, LombokAnnotation annotation, TypeName product, Term built) {
    builder.addUnlessWritten(
        product,
        annotation.text("buildMethodName", "build"),
        List.of(),
        annotation.span(),
        GeneratedCode.of(product.equals(TypeName.VOID) ? built : new Return(built)));
  }

  private void finish(
      LombokBuilderClass builder,
      LombokAnnotation annotation,
      List<LombokProperty> properties,
      List<Term> inheritedCopying) {
    Span at = annotation.span();
    Term empty = new New(builder.type(), List.of(), at);
    addBuilderMethod(builder, annotation, TypeDraft.with(PUBLIC, "static"), empty);
    if (annotation.isOn("toBuilder")) {
      List<Term> statements = new ArrayList<>(inheritedCopying);
      properties.forEach(property -> statements.add(builder.copy(property, new Parameter(0))));
      statements.add(new Return(GeneratedCode.THIS));
      builder.addUnlessWritten(
          builder.type(),
          FILL,
          List.of(new Formal("instance", draft.type(), Modifiers.NONE, at)),
          at,
          GeneratedCode.of(statements));
      addUnlessPresent(
          PUBLIC, builder, "toBuilder", at, new Call(empty, FILL, List.of(GeneratedCode.THIS), at));
    }
    draft.nested.add(builder.outline());
  }

  private void addBuilderMethod(
      LombokBuilderClass builder, LombokAnnotation annotation, Modifiers modifiers, Term value) {
    addUnlessPresent(
        modifiers,
        builder,
        annotation.text("builderMethodName", "builder"),
        annotation.span(),
        value);
  }

  private void addUnlessPresent(
      Modifiers modifiers, LombokBuilderClass builder, String name, Span at, Term value) {
    if (!name.isEmpty()
        && draft.methods.stream()
            .noneMatch(m -> m.name().equals(name) && m.parameters().isEmpty())) {
      draft.addMethod(
          modifiers, builder.type(), name, List.of(), at, GeneratedCode.of(new Return(value)));
    }
  }
}

package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.GeneratedCode.Array;
import io.github.tempaudit.core.syntax.GeneratedCode.Element;
import io.github.tempaudit.core.syntax.GeneratedCode.Read;
import io.github.tempaudit.core.syntax.GeneratedCode.Return;
import io.github.tempaudit.core.syntax.GeneratedCode.SuperCall;
import io.github.tempaudit.core.syntax.GeneratedCode.Term;
import io.github.tempaudit.core.syntax.MethodOutline.Formal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gives each constant of an enum an initializer and each constant's body its constructors, and adds
 * {@code values} and {@code valueOf}.
 */
final class EnumMembers {
  private static final Modifiers PUBLIC_STATIC = TypeDraft.keywords("public", "static");

  private EnumMembers() {}

  static void addTo(TypeDraft draft) {
    TypeOutline type = draft.written;
    Span at = TypeDraft.nameIn(type.span(), type.modifiers(), type.name());
    draft.fields.replaceAll(EnumMembers::initialized);
    List<Term> constants = new ArrayList<>();
    Set<String> bodies = new HashSet<>();
    for (FieldOutline field : draft.fields) {
      if (field.enumConstant()) {
        constants.add(new Read(GeneratedCode.THIS, field.name(), field.span()));
        bodies.add(field.bodyName());
      }
    }
    List<MethodOutline> constructors = draft.constructors();
    draft.nested.replaceAll(
        nested -> bodies.contains(nested.name()) ? withConstructors(nested, constructors) : nested);
    Term all = new Array(List.copyOf(constants));
    draft.addMethod(
        PUBLIC_STATIC,
        new TypeName(type.name(), List.of(), 1),
        "values",
        List.of(),
        at,
        GeneratedCode.of(new Return(all)));
    Formal name = new Formal("name", TypeName.of("java.lang.String"), Modifiers.NONE, at);
    draft.addMethod(
        PUBLIC_STATIC,
        draft.type(),
        "valueOf",
        List.of(name),
        at,
        GeneratedCode.of(new Return(new Element(all))));
  }

  private static FieldOutline initialized(FieldOutline field) {
    return field.enumConstant() && field.initializer() == null
        ? TypeDraft.changed(
            field,
            field.modifiers(),
            TypeDraft.nameIn(field.span(), field.modifiers(), field.name()))
        : field;
  }

  private static TypeOutline withConstructors(TypeOutline body, List<MethodOutline> constructors) {
    TypeDraft draft = new TypeDraft(body);
    Span at = TypeDraft.nameIn(body.span(), body.modifiers(), body.name().substring(1));
    for (MethodOutline constructor : constructors) {
      List<Formal> parameters = constructor.parameters();
      draft.addConstructor(
          TypeDraft.keywords("private"),
          parameters,
          constructor.varargs(),
          at,
          GeneratedCode.of(
              new SuperCall(MethodOutline.CONSTRUCTOR_NAME, TypeDraft.passing(parameters), at)));
    }
    return draft.outline();
  }
}

package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.GeneratedCode.Read;
import io.github.tempaudit.core.syntax.GeneratedCode.Return;
import io.github.tempaudit.core.syntax.MethodOutline.Formal;
import java.util.List;

/** Adds a record's fields, its accessors and its canonical constructor. */
final class RecordMembers {
  private static final Modifiers PUBLIC = TypeDraft.keywords("public");

  private RecordMembers() {}

  static void addTo(TypeDraft draft) {
    TypeOutline type = draft.written;
    List<Formal> components = type.components();
    draft.modifiers = TypeDraft.with(draft.modifiers, "final");
    draft.fields.addAll(0, components.stream().map(RecordMembers::field).toList());
    for (Formal component : components) {
      if (type.methods().stream()
          .noneMatch(m -> m.name().equals(component.name()) && m.parameters().isEmpty())) {
        Span at = TypeDraft.nameIn(component.span(), component.modifiers(), component.name());
        GeneratedCode code =
            GeneratedCode.of(new Return(new Read(GeneratedCode.THIS, component.name(), at)));
        draft.addMethod(PUBLIC, component.type(), component.name(), List.of(), at, code);
      }
    }
    boolean varargs = !components.isEmpty() && isVarargs(components.get(components.size() - 1));
    draft.methods.replaceAll(m -> isCompact(m) ? TypeDraft.changed(m, m.modifiers(), varargs) : m);
    if (draft.constructors().stream()
        .noneMatch(constructor -> isCanonical(constructor, components))) {
      Span at = TypeDraft.nameIn(type.span(), type.modifiers(), type.name());
      draft.addConstructor(
          PUBLIC, components, varargs, at, GeneratedCode.of(TypeDraft.storing(components)));
    }
  }

  private static FieldOutline field(Formal component) {
    Modifiers modifiers = TypeDraft.with(component.modifiers(), "private", "final");
    return new FieldOutline(component.name(), component.type(), modifiers, component.span(), null);
  }

  private static boolean isVarargs(Formal component) {
    Lexer lexer = new Lexer(component.span());
    while (lexer.kind() != Lexer.Kind.END) {
      if (!lexer.accept('.')) {
        lexer.next();
      } else if (lexer.is('.')) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCompact(MethodOutline constructor) {
    return constructor.kind() == MethodOutline.Kind.COMPACT_CONSTRUCTOR;
  }

  private static boolean isCanonical(MethodOutline constructor, List<Formal> components) {
    return isCompact(constructor) || erased(constructor.parameters()).equals(erased(components));
  }

  private static List<TypeName> erased(List<Formal> formals) {
    return formals.stream()
        .map(Formal::type)
        .map(
            type ->
                new TypeName(
                    type.name().substring(type.name().lastIndexOf('.') + 1),
                    List.of(),
                    type.dimensions()))
        .toList();
  }
}

package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.GeneratedCode.Call;
import io.github.tempaudit.core.syntax.GeneratedCode.New;
import io.github.tempaudit.core.syntax.GeneratedCode.Return;
import io.github.tempaudit.core.syntax.GeneratedCode.Static;
import io.github.tempaudit.core.syntax.GeneratedCode.Term;
import io.github.tempaudit.core.syntax.GeneratedCode.Write;
import io.github.tempaudit.core.syntax.MethodOutline.Formal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Adds the constructors that Lombok writes, and the static methods that stand in for them. */
final class LombokConstructors {
  private final TypeDraft draft;
  private final Lombok lombok;
  private final List<LombokProperty> all;

  /**
   * Prepares to add constructors.
   *
   * @param all the instance fields that a constructor may assign
   */
  LombokConstructors(TypeDraft draft, Lombok lombok, List<LombokProperty> all) {
    this.draft = draft;
    this.lombok = lombok;
    this.all = all;
  }

  void addRequested() {
    lombok
        .find(draft.modifiers, "NoArgsConstructor")
        .ifPresent(found -> add(found, "staticName", List.of()));
    lombok
        .find(draft.modifiers, "RequiredArgsConstructor")
        .ifPresent(found -> add(found, "staticName", required()));
    lombok
        .find(draft.modifiers, "AllArgsConstructor")
        .ifPresent(found -> add(found, "staticName", all));
  }

  /** {@code @Data} and {@code @Value} add a constructor only to a class that has no other. */
  void addImplied() {
    if (draft.constructors().isEmpty()) {
      lombok
          .find(draft.modifiers, "Data")
          .ifPresent(found -> add(found, "staticConstructor", required()));
      lombok
          .find(draft.modifiers, "Value")
          .ifPresent(found -> add(found, "staticConstructor", all));
    }
  }

  void addForBuilder(Span at) {
    if (draft.constructors().isEmpty()) {
      addConstructor(Modifiers.NONE, all, at);
    }
  }

  private List<LombokProperty> required() {
    Set<String> initialized = new HashSet<>();
    draft.fields.stream()
        .filter(f -> f.initializer() != null)
        .forEach(f -> initialized.add(f.name()));
    return all.stream()
        .filter(field -> field.modifiers().has("final") || lombok.has(field.modifiers(), "NonNull"))
        .filter(field -> !initialized.contains(field.name()))
        .toList();
  }

  private void add(
      LombokAnnotation annotation, String factoryElement, List<LombokProperty> fields) {
    Modifiers access = annotation.access("access").orElse(null);
    if (access == null) {
      return;
    }
    String factory = annotation.text(factoryElement, "");
    Span at = annotation.span();
    boolean hidden = !factory.isEmpty() || draft.is(TypeOutline.Kind.ENUM);
    addConstructor(hidden ? TypeDraft.keywords("private") : access, fields, at);
    if (!factory.isEmpty()) {
      List<Formal> parameters = fields.stream().map(LombokProperty::formal).toList();
      draft.addMethod(
          TypeDraft.with(access, "static"),
          draft.type(),
          factory,
          parameters,
          at,
          GeneratedCode.of(new Return(new New(draft.type(), TypeDraft.passing(parameters), at))));
    }
  }

  private void addConstructor(Modifiers access, List<LombokProperty> fields, Span at) {
    List<Formal> parameters = fields.stream().map(LombokProperty::formal).toList();
    List<Term> statements = TypeDraft.storing(parameters);
    for (LombokProperty field : all) {
      if (field.hasDefault() && !fields.contains(field)) {
        statements.add(new Write(field.name(), defaultOf(field), field.at()));
      }
    }
    draft.addConstructor(access, parameters, false, at, GeneratedCode.of(statements));
  }

  Term defaultOf(LombokProperty field) {
    return new Call(new Static(draft.type()), field.defaultMethod(), List.of(), field.at());
  }
}

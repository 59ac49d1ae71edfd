package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.syntax.GeneratedCode.IfNull;
import io.github.tempaudit.core.syntax.GeneratedCode.Initializer;
import io.github.tempaudit.core.syntax.GeneratedCode.New;
import io.github.tempaudit.core.syntax.GeneratedCode.Parameter;
import io.github.tempaudit.core.syntax.GeneratedCode.Return;
import io.github.tempaudit.core.syntax.GeneratedCode.Term;
import io.github.tempaudit.core.syntax.GeneratedCode.Write;
import io.github.tempaudit.core.syntax.MethodOutline.Formal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds the methods of {@code @Getter}, {@code @Setter} and {@code @With}. */
final class LombokAccessors {
  private final TypeDraft draft;
  private final Lombok lombok;

  LombokAccessors(TypeDraft draft, Lombok lombok) {
    this.draft = draft;
    this.lombok = lombok;
  }

  /** The field's name without the prefix that {@code @Accessors} names. */
  String baseName(FieldOutline field) {
    String name = field.name();
    for (String prefix : option(field, "prefix")) {
      if (prefix.isEmpty()) {
        return name;
      }
      if (name.length() > prefix.length() && name.startsWith(prefix)) {
        char first = name.charAt(prefix.length());
        // The "m" of "mode" is no prefix.
        if (!Character.isLetter(prefix.charAt(prefix.length() - 1))
            || !Character.isLowerCase(first)) {
          return Character.toLowerCase(first) + name.substring(prefix.length() + 1);
        }
      }
    }
    return name;
  }

  boolean isLazy(FieldOutline field) {
    return field.initializer() != null
        && lombok
            .find(field.modifiers(), "Getter")
            .filter(getter -> getter.isOn("lazy"))
            .isPresent();
  }

  /**
   * Adds one field's accessors.
   *
   * @param copied the fields that a copy of the object is made from
   */
  void add(LombokProperty property, FieldOutline field, List<LombokProperty> copied) {
    access(field, "Getter", "Data", "Value")
        .ifPresent(access -> addGetter(property, field, access));
    if (!field.modifiers().has("final")) {
      access(field, "Setter", "Data").ifPresent(access -> addSetter(property, field, access));
    }
    if (!property.isStatic() && !property.constant()) {
      access(field, "With")
          .or(() -> access(field, "Wither"))
          .ifPresent(access -> addWither(property, copied, access));
    }
  }

  private void addGetter(LombokProperty property, FieldOutline field, Modifiers access) {
    String name =
        isFluent(field) ? property.base() : named(isBoolean(property) ? "is" : "get", property);
    Term value = property.read(GeneratedCode.THIS);
    GeneratedCode code =
        isLazy(field)
            ? new GeneratedCode(
                List.of(
                    new IfNull(value, new Write(field.name(), new Initializer(), property.at())),
                    new Return(value)),
                field.initializer())
            : GeneratedCode.of(new Return(value));
    addUnlessWritten(access, field.type(), name, List.of(), property, code);
  }

  private void addSetter(LombokProperty property, FieldOutline field, Modifiers access) {
    List<String> chain = option(field, "chain");
    boolean chained =
        !property.isStatic() && (chain.isEmpty() ? isFluent(field) : chain.contains("true"));
    Term write = new Write(field.name(), new Parameter(0), property.at());
    addUnlessWritten(
        access,
        chained ? draft.type() : TypeName.VOID,
        isFluent(field) ? property.base() : named("set", property),
        List.of(property.formal()),
        property,
        chained
            ? GeneratedCode.of(write, new Return(GeneratedCode.THIS))
            : GeneratedCode.of(write));
  }

  private void addWither(LombokProperty property, List<LombokProperty> copied, Modifiers access) {
    List<Term> arguments =
        copied.stream()
            .map(one -> one.equals(property) ? new Parameter(0) : one.read(GeneratedCode.THIS))
            .toList();
    addUnlessWritten(
        access,
        draft.type(),
        named("with", property),
        List.of(property.formal()),
        property,
        GeneratedCode.of(new Return(new New(draft.type(), arguments, property.at()))));
  }

  private void addUnlessWritten(
      Modifiers access,
      TypeName returns,
      String name,
      List<Formal> parameters,
      LombokProperty property,
      GeneratedCode code) {
    for (MethodOutline method : draft.written.methods()) {
      if (method.name().equalsIgnoreCase(name)
          && method.parameters().size() == parameters.size()
          && !lombok.has(method.modifiers(), "Tolerate")) {
        return;
      }
    }
    Modifiers modifiers = property.isStatic() ? TypeDraft.with(access, "static") : access;
    draft.addMethod(modifiers, returns, name, parameters, property.at(), code);
  }

  /** The field's annotation decides; else the type's, which passes over static fields. */
  private Optional<Modifiers> access(FieldOutline field, String name, String... implying) {
    Optional<LombokAnnotation> found = lombok.find(field.modifiers(), name);
    if (!field.modifiers().has("static")) {
      found = found.or(() -> lombok.find(draft.modifiers, name));
      for (String shorthand : implying) {
        found =
            found.or(() -> lombok.find(draft.modifiers, shorthand).map(LombokAnnotation::implied));
      }
    }
    return found.flatMap(annotation -> annotation.access(LombokAnnotation.VALUE));
  }

  private boolean isFluent(FieldOutline field) {
    return option(field, "fluent").contains("true");
  }

  /** An element of {@code @Accessors}: the field's, an enclosing type's, or the configured one. */
  private List<String> option(FieldOutline field, String element) {
    return Stream.concat(Stream.of(field.modifiers(), draft.modifiers), draft.around.stream())
        .flatMap(modifiers -> lombok.find(modifiers, "Accessors").stream())
        .flatMap(annotation -> Stream.ofNullable(annotation.arguments().get(element)))
        .findFirst()
        .orElseGet(() -> lombok.settings("accessors." + element));
  }

  /** A boolean {@code isOpen} has the accessors {@code isOpen} and {@code setOpen}. */
  private String named(String verb, LombokProperty property) {
    String base = property.base();
    boolean startsWithIs =
        isBoolean(property)
            && base.length() > 2
            && base.startsWith("is")
            && !Character.isLowerCase(base.charAt(2));
    // By the bean specification, `uName` has `getuName`.
    boolean keepsCase =
        !startsWithIs
            && base.length() > 1
            && Character.isUpperCase(base.charAt(1))
            && lombok.setting("accessors.capitalization", "").equalsIgnoreCase("beanspec");
    return keepsCase
        ? verb + base
        : LombokProperty.prefixed(verb, startsWithIs ? base.substring(2) : base);
  }

  private static boolean isBoolean(LombokProperty property) {
    return property.type().equals(TypeName.of("boolean"));
  }
}

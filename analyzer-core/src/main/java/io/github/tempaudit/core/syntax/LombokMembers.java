package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.syntax.GeneratedCode.Initializer;
import io.github.tempaudit.core.syntax.GeneratedCode.Return;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Applies Lombok's annotations to one type, in the order in which they depend on each other. */
final class LombokMembers {
  private static final Map<String, String> LOGGERS =
      Map.of(
          "Slf4j", "org.slf4j.Logger",
          "XSlf4j", "org.slf4j.ext.XLogger",
          "Log", "java.util.logging.Logger",
          "Log4j", "org.apache.log4j.Logger",
          "Log4j2", "org.apache.logging.log4j.Logger",
          "CommonsLog", "org.apache.commons.logging.Log",
          "JBossLog", "org.jboss.logging.Logger",
          "Flogger", "com.google.common.flogger.FluentLogger");

  private final TypeDraft draft;
  private final Lombok lombok;

  private LombokMembers(TypeDraft draft, Lombok lombok) {
    this.draft = draft;
    this.lombok = lombok;
  }

  static void addTo(TypeDraft draft, Lombok lombok) {
    new LombokMembers(draft, lombok).addAll();
  }

  private void addAll() {
    applyModifiers();
    LombokAccessors accessors = new LombokAccessors(draft, lombok);
    List<LombokProperty> instance = new ArrayList<>();
    Map<LombokProperty, FieldOutline> all = new LinkedHashMap<>();
    for (int i = 0; i < draft.fields.size(); i++) {
      FieldOutline field = draft.fields.get(i);
      if (!field.enumConstant() && !field.name().startsWith("$")) {
        LombokProperty property = property(field, accessors.baseName(field));
        all.put(property, field);
        if (!property.isStatic() && !property.constant()) {
          instance.add(property);
        }
        if (property.hasDefault() || accessors.isLazy(field)) {
          draft.fields.set(i, withoutInitializer(field, property));
        }
      }
    }
    all.forEach((property, field) -> accessors.add(property, field, instance));
    LombokConstructors constructors = new LombokConstructors(draft, lombok, instance);
    constructors.addRequested();
    new LombokBuilders(draft, lombok, constructors).add(instance);
    constructors.addImplied();
    LOGGERS.forEach(
        (name, type) ->
            lombok.find(draft.modifiers, name).ifPresent(found -> addLogger(type, found)));
  }

  private LombokProperty property(FieldOutline field, String base) {
    Modifiers modifiers = field.modifiers();
    boolean initialized = field.initializer() != null;
    boolean hasDefault = initialized && lombok.has(modifiers, "Builder.Default");
    return new LombokProperty(
        field.name(),
        base,
        field.type(),
        modifiers,
        TypeDraft.nameIn(field.span(), modifiers, field.name()),
        initialized && !hasDefault && modifiers.has("final"),
        hasDefault);
  }

  /** A default moves into a method of its own, and a lazy initializer into the getter. */
  private FieldOutline withoutInitializer(FieldOutline field, LombokProperty property) {
    if (!property.hasDefault()) {
      return TypeDraft.changed(field, TypeDraft.without(field.modifiers(), "final"), null);
    }
    draft.addMethod(
        TypeDraft.keywords("private", "static"),
        field.type(),
        property.defaultMethod(),
        List.of(),
        property.at(),
        new GeneratedCode(List.of(new Return(new Initializer())), field.initializer()));
    return TypeDraft.changed(field, field.modifiers(), null);
  }

  private void applyModifiers() {
    boolean value = lombok.has(draft.modifiers, "Value");
    boolean utility = lombok.has(draft.modifiers, "UtilityClass");
    if (utility || (value && !lombok.has(draft.modifiers, "NonFinal"))) {
      draft.modifiers = TypeDraft.with(draft.modifiers, "final");
    }
    if (utility) {
      draft.fields.replaceAll(
          f -> TypeDraft.changed(f, TypeDraft.with(f.modifiers(), "static"), f.initializer()));
      draft.methods.replaceAll(
          m ->
              m.kind() == MethodOutline.Kind.METHOD
                  ? TypeDraft.changed(m, TypeDraft.with(m.modifiers(), "static"), m.varargs())
                  : m);
    }
    Optional<LombokAnnotation> defaults = lombok.find(draft.modifiers, "FieldDefaults");
    boolean makeFinal =
        defaults
            .map(found -> found.isOn("makeFinal"))
            .orElse(value || lombok.isOn("fieldDefaults.defaultFinal"));
    String level =
        defaults
            .map(found -> found.text("level", "NONE"))
            .orElse(value || lombok.isOn("fieldDefaults.defaultPrivate") ? "PRIVATE" : "NONE");
    draft.fields.replaceAll(
        field -> withDefaults(field, makeFinal, level.toLowerCase(Locale.ROOT)));
  }

  private FieldOutline withDefaults(FieldOutline field, boolean makeFinal, String level) {
    Modifiers modifiers = field.modifiers();
    if (modifiers.has("static")) {
      return field;
    }
    if (makeFinal && !lombok.has(modifiers, "NonFinal")) {
      modifiers = TypeDraft.with(modifiers, "final");
    }
    Set<String> levels = Set.of("public", "protected", "private");
    if (levels.contains(level)
        && Collections.disjoint(levels, modifiers.keywords())
        && !lombok.has(modifiers, "PackagePrivate")) {
      modifiers = TypeDraft.with(modifiers, level);
    }
    return TypeDraft.changed(field, modifiers, field.initializer());
  }

  private void addLogger(String type, LombokAnnotation annotation) {
    String name = lombok.setting("log.fieldName", "log");
    if (draft.fields.stream().noneMatch(field -> field.name().equals(name))) {
      draft.fields.add(
          new FieldOutline(
              name,
              TypeName.of(type),
              TypeDraft.keywords("private", "static", "final"),
              annotation.span(),
              null));
    }
  }
}

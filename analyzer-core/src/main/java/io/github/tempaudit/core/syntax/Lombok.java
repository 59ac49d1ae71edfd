package io.github.tempaudit.core.syntax;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Tells Lombok's annotations in one file from others of the same name, and reads its settings. */
final class Lombok {
  private static final String PREFIX = "lombok.";

  private final Outline unit;
  private final LombokConfigs configs;
  private final boolean imported;

  Lombok(Outline unit, LombokConfigs configs) {
    this.unit = unit;
    this.configs = configs;
    boolean found = false;
    for (Outline.Import one : unit.imports()) {
      found |= isLomboks(one.name());
    }
    this.imported = found;
  }

  boolean isUsedIn(TypeOutline type) {
    boolean used = imported || namesLombok(type.modifiers());
    for (FieldOutline field : type.fields()) {
      used |= namesLombok(field.modifiers());
    }
    for (MethodOutline method : type.methods()) {
      used |= namesLombok(method.modifiers());
    }
    return used;
  }

  private static boolean namesLombok(Modifiers modifiers) {
    for (Modifiers.Annotation annotation : modifiers.annotations()) {
      if (isLomboks(annotation.name())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLomboks(String name) {
    return name.startsWith(PREFIX) || name.equals("lombok");
  }

  /** The annotation of that name, such as {@code Getter} or {@code Builder.Default}. */
  Optional<LombokAnnotation> find(Modifiers modifiers, String name) {
    for (Modifiers.Annotation annotation : modifiers.annotations()) {
      if (means(annotation.name(), name)) {
        return Optional.of(LombokAnnotation.read(annotation.span()));
      }
    }
    return Optional.empty();
  }

  boolean has(Modifiers modifiers, String name) {
    return modifiers.annotations().stream().anyMatch(annotation -> means(annotation.name(), name));
  }

  private boolean means(String written, String name) {
    if (isLomboks(written)) {
      return written.endsWith("." + name);
    }
    if (!written.equals(name) && !name.endsWith("." + written)) {
      return false;
    }
    String first = "." + written.split("\\.", -1)[0];
    boolean onDemand = false;
    for (Outline.Import one : unit.imports()) {
      if (one.name().endsWith(first)) {
        return isLomboks(one.name());
      }
      onDemand |= one.kind() == Outline.Import.Kind.ALL_TYPES && isLomboks(one.name());
    }
    return onDemand;
  }

  /** The values of a key of {@code lombok.config}, given without its {@code lombok.}. */
  List<String> settings(String key) {
    Path directory = unit.file().entry().path().toAbsolutePath().normalize().getParent();
    return configs.at(directory).getOrDefault(PREFIX + key.toLowerCase(Locale.ROOT), List.of());
  }

  String setting(String key, String fallback) {
    List<String> values = settings(key);
    return values.isEmpty() ? fallback : values.get(0);
  }

  boolean isOn(String key) {
    return Boolean.parseBoolean(setting(key, "false"));
  }
}

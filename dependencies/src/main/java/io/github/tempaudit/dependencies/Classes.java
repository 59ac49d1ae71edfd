package io.github.tempaudit.dependencies;

import io.github.tempaudit.core.source.Gap;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Finds a class as a class loader would, but only reads it: the JDK's, then the first jar's. */
final class Classes {
  private final Map<String, List<Jar>> byPackage = new HashMap<>();
  private final Map<String, Optional<ClassFile>> parsed = new HashMap<>();
  private final Map<String, List<ClassFile>> ancestries = new HashMap<>();
  private final Set<String> ofJdk = new HashSet<>();
  private final Set<Gap> gaps = new HashSet<>();

  Classes(List<Jar> jars) {
    for (Jar jar : jars) {
      jar.classEntries()
          .map(entry -> packageOf(Jar.className(entry)))
          .distinct()
          .forEach(name -> byPackage.computeIfAbsent(name, key -> new ArrayList<>(1)).add(jar));
    }
  }

  private static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('/') + 1);
  }

  /** The jar that supplies a class. */
  Optional<Jar> home(String name) {
    return byPackage.getOrDefault(packageOf(name), List.of()).stream()
        .filter(jar -> jar.entry(name).isPresent())
        .findFirst();
  }

  /** The class that source code means by {@code a.b.Outer.Inner}, if a jar has it. */
  Optional<ClassFile> named(String qualifiedName) {
    StringBuilder name = new StringBuilder(qualifiedName.replace('.', '/'));
    while (home(name.toString()).isEmpty()) {
      int slash = name.lastIndexOf("/");
      if (slash < 0) {
        return Optional.empty();
      }
      name.setCharAt(slash, '$');
    }
    return find(name.toString()).filter(type -> !isOfJdk(type));
  }

  boolean isOfJdk(ClassFile type) {
    return ofJdk.contains(type.name());
  }

  Optional<ClassFile> find(String name) {
    return parsed.computeIfAbsent(
        name, key -> fromJdk(key).or(() -> home(key).flatMap(jar -> from(jar, key))));
  }

  /** Only its declarations count. */
  private Optional<ClassFile> fromJdk(String name) {
    if (!name.startsWith("java/") && !name.startsWith("javax/")) {
      return Optional.empty();
    }
    try (InputStream in =
        ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class")) {
      if (in == null) {
        return Optional.empty();
      }
      ClassFile type = ClassFile.of(in.readAllBytes(), false);
      type.methods().values().forEach(method -> method.uses().clear());
      ofJdk.add(name);
      return Optional.of(type);
    } catch (IOException | RuntimeException e) {
      return Optional.empty(); // Callbacks through this type are then not followed.
    }
  }

  private Optional<ClassFile> from(Jar jar, String name) {
    return jar.parse(jar.entry(name).orElseThrow(), gaps).filter(type -> type.name().equals(name));
  }

  /** A class and its supertypes, in the order in which a method is looked up in them. */
  List<ClassFile> ancestry(String name) {
    return ancestries.computeIfAbsent(name, this::findAncestry);
  }

  private List<ClassFile> findAncestry(String name) {
    List<ClassFile> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(name));
    while (!pending.isEmpty()) {
      String next = pending.removeFirst();
      ClassFile type = seen.add(next) ? find(next).orElse(null) : null;
      if (type != null) {
        found.add(type);
        type.supertypes().stream().limit(1).forEach(pending::addFirst);
        type.supertypes().stream().skip(1).forEach(pending::addLast);
      }
    }
    return found;
  }

  /** The method that a class declares or inherits. */
  Optional<ClassFile.Method> resolve(String owner, String signature) {
    return ancestry(owner).stream()
        .map(type -> type.methods().get(signature))
        .filter(Objects::nonNull)
        .findFirst();
  }

  Set<Gap> gaps() {
    return gaps;
  }
}

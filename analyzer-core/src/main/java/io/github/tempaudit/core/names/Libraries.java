package io.github.tempaudit.core.names;

import io.github.tempaudit.core.source.Gap;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The compiled types that a scan can see: the running JDK's and those on the class path. */
public final class Libraries {
  private final List<Path> jars;
  private final Lazy<ClassPath> classPath;
  private final JarVersions versions;
  private volatile boolean consulted;
  private final Map<String, Optional<LibraryType>> types = new ConcurrentHashMap<>();
  private final Map<String, List<String>> exports = new ConcurrentHashMap<>();
  private final Set<String> jdkPackages = new HashSet<>();

  public Libraries(List<Path> classPath) {
    this.jars = classPath;
    this.versions = new JarVersions(classPath);
    this.classPath = new Lazy<>(() -> new ClassPath(classPath));
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getName().startsWith("java.")) {
        jdkPackages.addAll(module.getPackages());
      }
    }
  }

  /** Whether the class path, as opposed to the JDK, holds that class. */
  public boolean isOnClassPath(String qualifiedName) {
    return onClassPath(qualifiedName).isPresent();
  }

  /** The version of a library on the class path, by its artifact id. */
  public Optional<Version> version(String artifact) {
    return versions.of(artifact, "");
  }

  /** The same for the copy of the library that holds this type, where there may be several. */
  public Optional<Version> version(String artifact, String qualifiedName) {
    return versions.of(artifact, qualifiedName);
  }

  /** The class path entries that could not be read. */
  public List<Gap> gaps() {
    return consulted ? classPath.get().gaps() : List.of();
  }

  /** The jars are opened only when a question needs them. */
  private Optional<LibraryType> onClassPath(String qualifiedName) {
    if (jars.isEmpty()) {
      return Optional.empty();
    }
    consulted = true;
    return classPath.get().find(qualifiedName);
  }

  Optional<LibraryType> find(String qualifiedName) {
    return types.computeIfAbsent(qualifiedName, this::load);
  }

  private Optional<LibraryType> load(String qualifiedName) {
    int dot = qualifiedName.lastIndexOf('.');
    while (dot > 0) {
      String packageName = qualifiedName.substring(0, dot);
      if (jdkPackages.contains(packageName)) {
        return JdkType.load(packageName + "." + qualifiedName.substring(dot + 1).replace('.', '$'));
      }
      dot = qualifiedName.lastIndexOf('.', dot - 1);
    }
    return onClassPath(qualifiedName);
  }

  /** The packages that {@code import module} brings in. */
  List<String> exports(String moduleName) {
    return exports.computeIfAbsent(moduleName, Libraries::readExports);
  }

  private static List<String> readExports(String moduleName) {
    return ModuleLayer.boot().findModule(moduleName).stream()
        .flatMap(module -> module.getDescriptor().exports().stream())
        .filter(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .sorted()
        .toList();
  }
}

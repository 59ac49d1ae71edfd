package io.github.tempaudit.core.source;

import io.github.tempaudit.core.paths.PathText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A directory that a walk passed and that may have a purpose of its own: a module, a group of
 * modules or a source set.
 */
final class SourceModule {
  final Path directory;
  final @Nullable SourceModule parent;
  final List<SourceModule> children = new ArrayList<>();

  /** The main sources that lie in no module below it. */
  final List<SourceEntry> files = new ArrayList<>();

  private @Nullable ModuleName name;
  private final boolean isModule;
  private final boolean inProject;
  private final @Nullable Path buildPath;
  private @Nullable BuildFile build;
  private @Nullable Set<String> dependencyWords;

  private SourceModule(
      Listing listing,
      @Nullable SourceModule parent,
      @Nullable ModuleName name,
      boolean inProject) {
    this.directory = listing.directory();
    this.parent = parent;
    this.name = name;
    this.inProject = inProject;
    this.isModule = Layout.isProject(listing);
    this.buildPath = buildPath(listing);
  }

  /** The name of the top directory is whatever the user chose to check the project out as. */
  static SourceModule top(Listing listing) {
    return new SourceModule(listing, null, null, true);
  }

  /**
   * The module of a directory that stands in one of this module's.
   *
   * @param besideSources whether the directory around it is a project or its {@code src}
   */
  SourceModule below(Listing listing, boolean besideSources) {
    ModuleName telling = ModuleName.of(listing.name());
    boolean isModule = Layout.isProject(listing);
    if (telling == null && !isModule) {
      return this;
    }
    SourceModule child = new SourceModule(listing, this, telling, isModule || besideSources);
    children.add(child);
    return child;
  }

  private static @Nullable Path buildPath(Listing listing) {
    String own = listing.name();
    for (String candidate :
        List.of(
            "pom.xml",
            "build.gradle",
            "build.gradle.kts",
            own.concat(".gradle"),
            own.concat(".gradle.kts"))) {
      if (listing.has(candidate)) {
        return listing.entries().get(candidate);
      }
    }
    return null;
  }

  /** Takes back the files of the directories below that prove to be packages or plain folders. */
  void absorbFolders() {
    List<SourceModule> kept = new ArrayList<>();
    for (SourceModule child : children) {
      child.absorbFolders();
      if (child.name != null
          && child.buildPath == null
          && (!child.standsInProject() || Layout.isPackage(child.directory))) {
        child.name = null;
      }
      if (child.name != null || child.isModule || !child.children.isEmpty()) {
        kept.add(child);
      } else {
        files.addAll(child.files);
      }
    }
    children.clear();
    children.addAll(kept);
  }

  /** What its name says of its purpose. */
  @Nullable ModuleName tellingName() {
    return name;
  }

  private boolean standsInProject() {
    for (SourceModule child : children) {
      if (child.standsInProject()) {
        return true;
      }
    }
    return inProject;
  }

  /** The name by which a build file refers to it, without case or punctuation. */
  String identifier() {
    String artifact = build().artifact();
    return identifier(artifact.isEmpty() ? PathText.last(directory) : artifact);
  }

  static String identifier(String name) {
    return String.join("", ModuleName.words(name));
  }

  /** What its main sources are built with. */
  List<String> dependencies() {
    List<String> dependencies = new ArrayList<>(build().dependencies());
    for (SourceModule above = this; above != null; above = above.parent) {
      dependencies.removeAll(above.build().managedForTests());
    }
    return dependencies;
  }

  /** The words in the names of its dependencies. */
  Set<String> dependencyWords() {
    if (dependencyWords == null) {
      dependencyWords = new HashSet<>();
      for (String dependency : dependencies()) {
        dependencyWords.addAll(ModuleName.words(dependency));
      }
    }
    return dependencyWords;
  }

  private BuildFile build() {
    if (build == null) {
      build = buildPath == null ? BuildFile.NONE : BuildFile.read(buildPath);
    }
    return build;
  }
}

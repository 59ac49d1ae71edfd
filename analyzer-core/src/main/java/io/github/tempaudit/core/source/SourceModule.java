package io.github.tempaudit.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  private final @Nullable ModuleName name;
  private final boolean inProject;
  private final @Nullable Path buildPath;
  private @Nullable BuildFile build;

  private SourceModule(
      Listing listing,
      @Nullable SourceModule parent,
      @Nullable ModuleName name,
      boolean inProject) {
    this.directory = listing.directory();
    this.parent = parent;
    this.name = name;
    this.inProject = inProject;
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
    ModuleName telling = ModuleName.of(FileNames.last(listing.directory()));
    boolean isModule = Layout.isProject(listing);
    if (telling == null && !isModule) {
      return this;
    }
    SourceModule child = new SourceModule(listing, this, telling, isModule || besideSources);
    children.add(child);
    return child;
  }

  private static @Nullable Path buildPath(Listing listing) {
    String own = FileNames.last(listing.directory());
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

  /** What its name says, unless that is the name of a package or of a plain folder. */
  @Nullable ModuleName tellingName() {
    return name != null && standsInProject() && !Layout.isPackage(directory) ? name : null;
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
    return identifier(artifact.isEmpty() ? FileNames.last(directory) : artifact);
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

  private BuildFile build() {
    if (build == null) {
      build = buildPath == null ? BuildFile.NONE : BuildFile.read(buildPath);
    }
    return build;
  }
}

package io.github.tempaudit.core.source;

import io.github.tempaudit.core.paths.PathText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The modules that one walk has passed. */
final class SourceModules {
  /**
   * Where a directory stands.
   *
   * @param holdsSources whether it is a project or its {@code src}
   * @param inPackages whether it is a {@code src/main/java} or below one
   */
  private record Directory(SourceModule module, boolean holdsSources, boolean inPackages) {}

  private final Map<Path, Directory> directories = new HashMap<>();
  private final List<SourceModule> tops = new ArrayList<>();

  List<SourceModule> tops() {
    return tops;
  }

  /** Notes the directories above a root, from the top of the project that it belongs to. */
  void approach(Path root, Path top) {
    Path parent = root.getParent();
    if (parent == null || directories.containsKey(parent)) {
      return;
    }
    if (parent.startsWith(top) || Layout.hasBuildFile(parent)) {
      approach(parent, top);
      try {
        enter(Listing.of(parent));
      } catch (IOException e) {
        enter(
            new Listing(
                parent,
                PathText.last(parent),
                new TreeMap<>())); // It may be passed, but not listed.
      }
    }
  }

  void enter(Listing listing) {
    Path path = listing.directory();
    if (!directories.containsKey(path)) {
      directories.put(path, place(listing, directories.get(path.getParent())));
    }
  }

  private Directory place(Listing listing, @Nullable Directory outer) {
    if (outer != null && outer.inPackages()) {
      return outer;
    }
    SourceModule module;
    if (outer == null) {
      module = SourceModule.top(listing);
      tops.add(module);
    } else {
      module = outer.module().below(listing, outer.holdsSources());
    }
    return new Directory(
        module,
        Layout.isProject(listing) || listing.name().equals("src"),
        listing.name().equals("java") && listing.directory().endsWith("src/main/java"));
  }

  void add(SourceEntry file) {
    Directory directory = directories.get(file.path().getParent());
    if (directory != null) {
      directory.module().files.add(file);
    }
  }
}

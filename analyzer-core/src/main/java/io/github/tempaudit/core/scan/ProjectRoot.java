package io.github.tempaudit.core.scan;

import io.github.tempaudit.core.git.Checkout;
import io.github.tempaudit.core.source.SourceRoot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The surroundings of the scanned paths: their repository, and the files kept above them. */
final class ProjectRoot {
  private static final int STICKY_AND_WORLD_WRITABLE = 0b1_000_000_010;

  private final Path base;
  private final List<Path> paths;

  /** From the directory that holds all the paths up to the repository's root, nearest first. */
  private final List<Path> directories = new ArrayList<>();

  private final Path root;

  ProjectRoot(Path base, List<SourceRoot> roots) {
    this.base = base;
    this.paths = roots.stream().map(source -> locate(base, source.path())).toList();
    Path start =
        commonDirectory(roots.stream().map(source -> locate(base, source.named())).toList());
    Path directory = start;
    boolean repository;
    do {
      directories.add(directory);
      repository = Checkout.hasRepository(directory);
      directory = directory.getParent();
    } while (!repository && directory != null && !isShared(directory));
    Path outsideRepository = start.startsWith(base) ? base : start;
    this.root = repository ? directories.get(directories.size() - 1) : outsideRepository;
  }

  /** The repository's root; without one, the base directory if it holds the paths. */
  Path root() {
    return root;
  }

  /** The root of the repository that holds a directory. */
  static Optional<Path> repository(Path directory) {
    return Optional.of(new ProjectRoot(directory, List.of()).root)
        .filter(root -> Checkout.hasRepository(root) && !isShared(root));
  }

  /** What reports call the project. */
  String name() {
    return Objects.toString(root.getFileName(), "");
  }

  Optional<Path> nearest(String fileName) {
    return directories.stream()
        .map(directory -> directory.resolve(fileName))
        .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
        .findFirst();
  }

  boolean contains(Path file) {
    return paths.stream().anyMatch(file::startsWith);
  }

  private Path commonDirectory(List<Path> named) {
    Path common = named.isEmpty() ? base : named.get(0);
    while (common != null && !(Files.isDirectory(common) && holdsAll(common, named))) {
      common = common.getParent();
    }
    return common == null ? base : common;
  }

  private static boolean holdsAll(Path directory, List<Path> named) {
    return named.stream().allMatch(path -> path.startsWith(directory));
  }

  /** A path as the walk spells it: below the base, if a link leads there. */
  static Path locate(Path base, Path given) {
    Path tidy = base.resolve(given).normalize();
    try {
      Path real = base.resolve(given).toRealPath();
      Path realBase = base.toRealPath();
      return !tidy.startsWith(base) && real.startsWith(realBase)
          ? base.resolve(realBase.relativize(real)).normalize()
          : tidy;
    } catch (IOException e) {
      return tidy; // Whoever opens it reports the cause.
    }
  }

  /** In a directory like /tmp, anyone could plant a configuration that hides every finding. */
  static boolean isShared(Path directory) {
    try {
      int mode = (Integer) Files.getAttribute(directory, "unix:mode");
      return (mode & STICKY_AND_WORLD_WRITABLE) == STICKY_AND_WORLD_WRITABLE;
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return false;
    }
  }
}

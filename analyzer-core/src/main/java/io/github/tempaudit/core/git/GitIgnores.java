package io.github.tempaudit.core.git;

import io.github.tempaudit.core.paths.Glob;
import io.github.tempaudit.core.paths.PathText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What git ignores in one directory. The user's global ignore file is not read, so that a scan
 * gives the same result for everyone.
 */
public final class GitIgnores {
  /** The patterns of one file, and the way from the directory they apply to down to this one. */
  private record Patterns(List<Glob> globs, String way) {}

  private final boolean respected;
  private final List<Patterns> innermostFirst;
  private final boolean ignored;
  private final @Nullable GitRepository repository;
  private final String wayFromRepository;

  private GitIgnores(
      boolean respected,
      List<Patterns> innermostFirst,
      boolean ignored,
      @Nullable GitRepository repository,
      String wayFromRepository) {
    this.respected = respected;
    this.innermostFirst = innermostFirst;
    this.ignored = ignored;
    this.repository = repository;
    this.wayFromRepository = wayFromRepository;
  }

  /**
   * The state outside any repository.
   *
   * @param respected if false no pattern is read, and git only tells which files it tracks
   */
  public static GitIgnores none(boolean respected) {
    return new GitIgnores(respected, List.of(), false, null, "");
  }

  /**
   * What a scanned directory inherits from those above it, up to its repository's root or, outside
   * a repository, up to the base. One that is itself ignored was asked for, and inherits nothing.
   */
  public static GitIgnores above(Path root, Path base, boolean respected) {
    Path top = top(root, base);
    GitIgnores ignores = none(respected);
    Path directory = top;
    for (int i = top.getNameCount(); i < root.getNameCount(); i++) {
      Path child = directory.resolve(root.getName(i));
      ignores = ignores.reading(directory).below(PathText.last(child));
      directory = child;
    }
    return ignores.ignored ? none(respected) : ignores;
  }

  /** The root of the path's repository; outside one, the base if that is above it. */
  public static Path top(Path path, Path base) {
    for (Path above = path; above != null; above = above.getParent()) {
      if (Checkout.hasRepository(above)) {
        return above;
      }
    }
    return path.startsWith(base) ? base : path;
  }

  /** Adds what the directory itself says. */
  public GitIgnores reading(Path directory) {
    return reading(directory, Checkout.hasRepository(directory), true);
  }

  /** The same, for a caller that has listed the directory. */
  public GitIgnores reading(Path directory, boolean isRepository, boolean mayHaveIgnoreFile) {
    GitIgnores result = this;
    // A submodule has its own rules, even below a directory that is ignored.
    if (isRepository && (!ignored || mayTrack(wayFromRepository))) {
      GitRepository opened = new GitRepository(directory);
      result = new GitIgnores(respected, List.of(), false, opened, "");
      for (Path file : opened.excludeFiles()) {
        result = result.with(file);
      }
    }
    if (!mayHaveIgnoreFile || result.ignored) {
      return result;
    }
    Path file = directory.resolve(".gitignore");
    return Files.isSymbolicLink(file) ? result : result.with(file); // Git follows no link here.
  }

  public GitIgnores below(String name) {
    if (innermostFirst.isEmpty() && repository == null) {
      return this;
    }
    List<Patterns> moved = new ArrayList<>();
    for (Patterns patterns : innermostFirst) {
      moved.add(new Patterns(patterns.globs(), PathText.join(patterns.way(), name)));
    }
    return new GitIgnores(
        respected, moved, matches(name, true), repository, PathText.join(wayFromRepository, name));
  }

  /** The same, for a directory in which only the files that git tracks are wanted. */
  public GitIgnores trackedOnly() {
    return new GitIgnores(respected, List.of(), true, repository, wayFromRepository);
  }

  /** Git does not ignore a file that it tracks, whatever the patterns say. */
  public boolean ignoresFile(String name) {
    return matches(name, false) && !mayTrack(PathText.join(wayFromRepository, name));
  }

  public boolean tracksJavaBelow(String name) {
    return repository != null
        && repository.index().tracksBelow(PathText.join(wayFromRepository, name));
  }

  private boolean mayTrack(String path) {
    return repository != null && repository.index().mayTrack(path);
  }

  private boolean matches(String name, boolean directory) {
    if (ignored) {
      return true;
    }
    for (Patterns patterns : innermostFirst) {
      String path = PathText.join(patterns.way(), name);
      for (int i = patterns.globs().size() - 1; i >= 0; i--) {
        Glob glob = patterns.globs().get(i);
        if (glob.matches(path, directory)) {
          return !glob.isNegated();
        }
      }
    }
    return false;
  }

  private GitIgnores with(Path file) {
    if (!respected) {
      return this;
    }
    boolean ignoreCase = repository != null && repository.ignoresCase();
    List<Glob> globs = new ArrayList<>();
    for (String line : GitRepository.lines(file)) {
      if (!line.startsWith("#")) {
        Optional<Glob> glob = Glob.parse(line, ignoreCase);
        if (glob.isPresent()) {
          globs.add(glob.get());
        }
      }
    }
    if (globs.isEmpty()) {
      return this;
    }
    List<Patterns> all = new ArrayList<>(innermostFirst);
    all.add(0, new Patterns(globs, ""));
    return new GitIgnores(respected, all, ignored, repository, wayFromRepository);
  }
}

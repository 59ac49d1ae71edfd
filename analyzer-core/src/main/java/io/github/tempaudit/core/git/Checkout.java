package io.github.tempaudit.core.git;

import io.github.tempaudit.core.paths.PathText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a repository tracks that its work tree may not show. It runs no git. For one thread. */
public final class Checkout {
  private final Path top;
  private @Nullable List<GitIndexFile.Entry> entries;
  private @Nullable Set<Path> notCheckedOut;

  /** Without a repository there, nothing is tracked. */
  public Checkout(Path top) {
    this.top = top;
  }

  /**
   * Whether a file is absent only because a sparse checkout leaves it or its directory out, or
   * because its submodule is not checked out.
   */
  public boolean omits(Path file) {
    if (notCheckedOut == null) {
      notCheckedOut = findNotCheckedOut();
    }
    return Stream.iterate(file, Objects::nonNull, Path::getParent)
        .anyMatch(notCheckedOut::contains);
  }

  private Set<Path> findNotCheckedOut() {
    Set<Path> found = new HashSet<>();
    for (Path skipped : paths(GitIndexFile.Entry::skipsWorkTree).toList()) {
      Path path = skipped;
      while (path != null
          && !found.contains(path)
          && Files.notExists(path, LinkOption.NOFOLLOW_LINKS)) {
        found.add(path);
        path = path.getParent();
      }
    }
    paths(GitIndexFile.Entry::submodule).filter(path -> !hasRepository(path)).forEach(found::add);
    return found;
  }

  /** Those that are checked out. */
  public List<Path> submodules() {
    return paths(GitIndexFile.Entry::submodule).filter(Checkout::hasRepository).toList();
  }

  public static boolean hasRepository(Path directory) {
    return Files.exists(directory.resolve(".git"));
  }

  private Stream<Path> paths(Predicate<GitIndexFile.Entry> wanted) {
    if (entries == null) {
      try {
        entries = GitIndexFile.entries(new GitRepository(top).indexFile());
      } catch (IOException e) {
        entries = List.of(); // The work tree is then taken to be whole.
      }
    }
    return entries.stream()
        .filter(entry -> wanted.test(entry) && !entry.path().isEmpty())
        .flatMap(entry -> PathText.resolve(top, entry.path()).stream());
  }
}

package io.github.tempaudit.safetemp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.jspecify.annotations.Nullable;

/** Finds the directory in which new entries are made. */
final class Location {
  static final Location DEFAULT = new Location(null, null);

  private final @Nullable Path root;
  private final @Nullable String dir;

  private Location(@Nullable Path root, @Nullable String dir) {
    this.root = root;
    this.dir = dir;
  }

  Location withRoot(Path value) {
    return new Location(requireNonNull(value, "root"), dir);
  }

  Location withDir(String value) {
    return new Location(root, requireNonNull(value, "dir"));
  }

  /** Returns the directory's real path, which lies inside the real root. */
  Path resolve() throws IOException {
    Path realRoot = realRoot();
    if (dir == null) {
      return realRoot;
    }
    Path wanted = realRoot.resolve(dir);
    Path real;
    try {
      real = wanted.toRealPath();
    } catch (IOException e) {
      throw new IOException(
          "dir " + wanted + " must be an existing directory inside the temp root " + realRoot, e);
    }
    if (!real.startsWith(realRoot)) {
      throw new IOException(
          "dir \""
              + dir
              + "\" is really "
              + real
              + ", which is outside the temp root "
              + realRoot
              + "; use root() for a trusted directory elsewhere");
    }
    if (!Files.isDirectory(real)) {
      throw new IOException(
          "dir " + real + " in the temp root " + realRoot + " is not a directory");
    }
    return real;
  }

  /**
   * Checks that a new entry is where it was meant to be. Java cannot make a directory through a
   * handle, so a {@code dir} swapped for a link after {@link #resolve} only shows afterwards.
   */
  void confirm(Path created) throws IOException {
    if (dir != null && !created.toRealPath().equals(created)) {
      throw new IOException("dir " + created.getParent() + " was replaced by a link");
    }
  }

  private Path realRoot() throws IOException {
    Path given = root != null ? root : Paths.get(System.getProperty("java.io.tmpdir"));
    try {
      return given.toRealPath();
    } catch (NoSuchFileException e) {
      throw new NoSuchFileException(
          given.toString(),
          null,
          "the temp root does not exist; create it, or set root() or java.io.tmpdir to another");
    }
  }
}

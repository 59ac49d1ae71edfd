package io.github.tempaudit.safetemp;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Path;

/**
 * A new directory that only its owner can enter, removed with all its contents on {@link #close}.
 *
 * <pre>{@code
 * try (TempDir dir = TempDir.create()) {
 *   render(dir.resolve("page.png"));
 * }
 * }</pre>
 */
public final class TempDir implements Closeable {
  private final Ownership ownership;

  TempDir(Ownership ownership) {
    this.ownership = ownership;
  }

  /** Creates a directory with a random name in {@code java.io.tmpdir}. */
  public static TempDir create() throws IOException {
    return create(TempOptions.defaults());
  }

  /** Creates a directory as {@code options} say. If that fails, nothing is left behind. */
  public static TempDir create(TempOptions options) throws IOException {
    return new TempDir(own(options));
  }

  static Ownership own(TempOptions options) throws IOException {
    return Ownership.create(options, directory -> directory);
  }

  /** Returns the directory's absolute, real path. */
  public Path path() {
    return ownership.path;
  }

  /**
   * Returns the path of {@code name} inside this directory, and creates nothing. The name may have
   * several components and may be untrusted. Links are judged as they stand during this call.
   *
   * @throws IllegalArgumentException if the name is absolute, has a {@code ..} component or is not
   *     valid on this file system
   * @throws IOException if it passes through a link that dangles or leads outside, or the directory
   *     has been removed
   */
  public Path resolve(String name) throws IOException {
    ownership.requirePresent();
    return PathRules.resolveInside(path(), name);
  }

  /**
   * Hands the directory over to the caller and returns its path. Nothing in this library will
   * remove it afterwards.
   *
   * @throws IllegalStateException if it has been removed
   */
  public Path keep() {
    return ownership.keep();
  }

  /**
   * Removes the directory and all in it, without following links. Does nothing if it is gone or
   * kept.
   *
   * @throws IOException after removing all that it could, with one suppressed exception for each
   *     entry that it could not; a later call tries again
   * @throws DirectoryNotEmptyException if {@link TempOptions#removeOnlyIfEmpty} forbids the removal
   */
  public void remove() throws IOException {
    ownership.remove();
  }

  /** Calls {@link #remove}. */
  @Override
  public void close() throws IOException {
    remove();
  }

  /** Returns the path as text. */
  @Override
  public String toString() {
    return path().toString();
  }
}

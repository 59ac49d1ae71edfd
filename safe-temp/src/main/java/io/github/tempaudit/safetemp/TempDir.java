package io.github.tempaudit.safetemp;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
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
    return new TempDir(Ownership.ofDirectory(options));
  }

  /** Returns the directory's absolute, real path. */
  public Path path() {
    return ownership.path;
  }

  /**
   * Returns the path of {@code name} inside this directory, and creates nothing. The name may have
   * several components and may be untrusted. Links are judged as they stand during this call. An
   * empty name or {@code .} gives the directory itself, so prefer {@link #newOutputStream} to
   * write.
   *
   * @throws IllegalArgumentException if the name is absolute, has a {@code ..} component or is not
   *     valid on this file system
   * @throws IOException if it passes through a link that dangles or leads outside, or the directory
   *     has been removed or replaced
   */
  public Path resolve(String name) throws IOException {
    ownership.requirePresent();
    return PathRules.resolveInside(path(), name);
  }

  /**
   * Creates the file {@code name} inside this directory, with its parents, and opens it to write.
   * The name may be untrusted. No link is followed, and a regular file of that name is replaced.
   * New entries get the usual permissions. The stream is unbuffered and closed with this object.
   *
   * @throws IllegalArgumentException if {@link #resolve} would refuse the name, or it names a
   *     directory, as {@code .} and {@code a/} do
   * @throws IOException if a link or an entry of the wrong kind is in the way
   */
  public OutputStream newOutputStream(String name) throws IOException {
    return ownership.create(PathRules.relativeFile(path(), name));
  }

  /**
   * Closes the directory's streams and moves it to {@code target}. Readers see nothing or the whole
   * tree, also when the target is on another file system. Everything keeps its permissions.
   *
   * @return {@code target}
   * @throws FileAlreadyExistsException if the target exists, even as a dangling link
   * @throws IOException if the move failed; the directory is still owned
   */
  public Path persist(Path target) throws IOException {
    ownership.persist(target, false);
    return target;
  }

  /**
   * Hands the directory over to the caller and returns its path. Nothing in this library will
   * remove it afterwards.
   *
   * @throws IllegalStateException if it has been removed or persisted
   */
  public Path keep() {
    return ownership.keep();
  }

  /**
   * Removes the directory and all in it, without following links or entering a mounted file system.
   * Does nothing if it is gone or kept, and leaves alone whatever has taken its name.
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

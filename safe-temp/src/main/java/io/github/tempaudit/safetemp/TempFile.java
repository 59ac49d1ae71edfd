package io.github.tempaudit.safetemp;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;

/**
 * A new owner-only file inside its own owner-only directory, so that it stays private even if other
 * code deletes it and creates it anew. Both are removed on {@link #close}.
 *
 * <pre>{@code
 * try (TempFile file = TempFile.create()) {
 *   file.newOutputStream().write(report);
 *   file.persist(target);
 * }
 * }</pre>
 */
public final class TempFile implements Closeable {
  private final Ownership ownership;

  TempFile(Ownership ownership) {
    this.ownership = ownership;
  }

  /** Creates an empty file with a random name under {@code java.io.tmpdir}. */
  public static TempFile create() throws IOException {
    return create(TempOptions.defaults());
  }

  /** Creates an empty file as {@code options} say. If that fails, nothing is left behind. */
  public static TempFile create(TempOptions options) throws IOException {
    return new TempFile(own(options));
  }

  /** Creates the private directory but not the file, for a tool that insists on creating it. */
  public static TempFile reserve() throws IOException {
    return reserve(TempOptions.defaults());
  }

  /**
   * Like {@link #reserve()}, with options. A tool that creates the file decides its mode; this
   * object's own streams create it as {@link #create(TempOptions)} would.
   */
  public static TempFile reserve(TempOptions options) throws IOException {
    return new TempFile(Ownership.ofFile(options, options.naming::next));
  }

  static Ownership own(TempOptions options) throws IOException {
    return Ownership.ofFile(
        options,
        directory -> {
          Path file = options.naming.next(directory);
          OwnerOnly.createFile(file, options.fileMode());
          return file;
        });
  }

  /** Returns the file's absolute, real path. It does not change when the file is persisted. */
  public Path path() {
    return ownership.path;
  }

  /** Opens the file to read from its start. The stream is closed with this object. */
  public InputStream newInputStream() throws IOException {
    return ownership.open(FileAccess.INPUT);
  }

  /**
   * Closes the file's streams and passes the file on to a new one, which reads it from its start
   * and removes it when it is closed. Closing this object or its scope afterwards does nothing, so
   * the stream can be returned from a try-with-resources.
   *
   * @throws IllegalStateException if the file is kept
   */
  public InputStream intoInputStream() throws IOException {
    return ownership.intoInputStream();
  }

  /**
   * Empties the file and opens it to write. The stream is unbuffered and closed with this object.
   */
  public OutputStream newOutputStream() throws IOException {
    return ownership.open(FileAccess.OUTPUT);
  }

  /** Opens the file to read and write. The channel is closed with this object. */
  public FileChannel newChannel() throws IOException {
    return ownership.open(FileAccess.CHANNEL);
  }

  /**
   * Closes the file's streams and moves it to {@code target}, replacing any file or link there.
   * Readers see the old content or all of the new, also when the target is on another file system.
   * The file keeps its permissions. A directory, device, pipe or socket at the target is refused.
   *
   * <p>Close any writer or buffer around its streams first. Bytes that arrive afterwards are
   * missing from the target, and their write throws: an {@link IllegalStateException} below a
   * {@code PrintWriter} or {@code PrintStream}, which would hide an {@code IOException}. {@link
   * Temp#replace(Path, java.nio.charset.Charset, Temp.Content)} takes care of the order.
   *
   * @return {@code target}
   * @throws IOException if the move or an earlier write failed; the target is unchanged and the
   *     file is still owned
   */
  public Path persist(Path target) throws IOException {
    ownership.persist(target, true);
    return target;
  }

  /**
   * Like {@link #persist}, but never replaces anything. The target's file system must support hard
   * links.
   *
   * @return {@code target}
   * @throws FileAlreadyExistsException if the target exists, even as a dangling link
   */
  public Path persistNew(Path target) throws IOException {
    ownership.persist(target, false);
    return target;
  }

  /**
   * Hands the file and the directory around it over to the caller, and returns the file's path.
   * Nothing in this library will remove them afterwards.
   *
   * @throws IllegalStateException if the file has been removed or persisted
   */
  public Path keep() {
    return ownership.keep();
  }

  /**
   * Closes the file's streams and, unless it is kept, removes its directory as {@link
   * TempDir#remove} does, with the file and anything that was put beside it.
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

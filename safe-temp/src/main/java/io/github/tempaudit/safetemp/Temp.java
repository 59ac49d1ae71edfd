package io.github.tempaudit.safetemp;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Temp paths that live as long as a function runs, and the safe forms of common tasks around them.
 *
 * <pre>{@code
 * String text = Temp.withFile(path -> convert(path));
 * }</pre>
 */
public final class Temp {
  /**
   * Work to do with a temp path.
   *
   * @param <T> the result
   * @param <E> the checked exception that it may throw
   */
  @FunctionalInterface
  public interface PathFunction<T extends @Nullable Object, E extends Exception> {
    /** Does the work. {@link IOException} is always allowed, beside {@code E}. */
    T apply(Path path) throws IOException, E;
  }

  /**
   * Writes the whole content of a file.
   *
   * @param <T> what it writes to
   * @param <E> the checked exception that it may throw
   */
  @FunctionalInterface
  public interface Content<T, E extends Exception> {
    /** Writes the content, and may close {@code out}. */
    void writeTo(T out) throws IOException, E;
  }

  private Temp() {}

  /**
   * Calls {@code function} with a new {@link TempDir}'s path, removes the directory and returns the
   * result. What the function throws passes through, with any cleanup failure added as suppressed.
   */
  public static <T extends @Nullable Object, E extends Exception> T withDir(
      PathFunction<T, E> function) throws IOException, E {
    return withDir(TempOptions.defaults(), function);
  }

  /** Like {@link #withDir(PathFunction)}, with options. */
  public static <T extends @Nullable Object, E extends Exception> T withDir(
      TempOptions options, PathFunction<T, E> function) throws IOException, E {
    try (TempDir dir = TempDir.create(options)) {
      return function.apply(dir.path());
    }
  }

  /** Like {@link #withDir(PathFunction)}, with a new {@link TempFile}'s path. */
  public static <T extends @Nullable Object, E extends Exception> T withFile(
      PathFunction<T, E> function) throws IOException, E {
    return withFile(TempOptions.defaults(), function);
  }

  /** Like {@link #withFile(PathFunction)}, with options. */
  public static <T extends @Nullable Object, E extends Exception> T withFile(
      TempOptions options, PathFunction<T, E> function) throws IOException, E {
    try (TempFile file = TempFile.create(options)) {
      return function.apply(file.path());
    }
  }

  /**
   * Calls {@code function} on this thread with a new {@link TempDir}'s path, and removes the
   * directory when the function's stage completes, fails or is cancelled. The returned future then
   * ends in the same way. Every failure, that of the creation too, arrives through the future.
   *
   * <p>Ending the future early, by cancelling it or by a timeout, cancels the function's stage and
   * removes the directory at once. That does not stop a thread that is at work, so for ten minutes
   * and at exit the directory is removed again if it comes back, unless its name is fixed.
   */
  public static <T extends @Nullable Object> CompletableFuture<T> withDirAsync(
      PathFunction<? extends CompletionStage<T>, Exception> function) {
    return withDirAsync(TempOptions.defaults(), function);
  }

  /** Like {@link #withDirAsync(PathFunction)}, with options. */
  public static <T extends @Nullable Object> CompletableFuture<T> withDirAsync(
      TempOptions options, PathFunction<? extends CompletionStage<T>, Exception> function) {
    return AsyncUse.start(() -> Ownership.ofDirectory(options), function);
  }

  /** Like {@link #withDirAsync(PathFunction)}, with a new {@link TempFile}'s path. */
  public static <T extends @Nullable Object> CompletableFuture<T> withFileAsync(
      PathFunction<? extends CompletionStage<T>, Exception> function) {
    return withFileAsync(TempOptions.defaults(), function);
  }

  /** Like {@link #withFileAsync(PathFunction)}, with options. */
  public static <T extends @Nullable Object> CompletableFuture<T> withFileAsync(
      TempOptions options, PathFunction<? extends CompletionStage<T>, Exception> function) {
    return AsyncUse.start(() -> TempFile.own(options), function);
  }

  /**
   * Opens an owner-only file without a name, to read and write. The system frees it when the
   * channel is closed or the process ends, however it ends. On Windows the name shows until then.
   */
  public static FileChannel scratchChannel() throws IOException {
    return scratchChannel(TempOptions.defaults());
  }

  /** Like {@link #scratchChannel()}. Only the options' root, dir and tries apply. */
  public static FileChannel scratchChannel(TempOptions options) throws IOException {
    return Naming.DEFAULT.create(options.location.resolve(), options.tries, Temp::openNameless);
  }

  /** Returns an empty spool that holds up to {@code threshold} bytes in memory. */
  public static TempSpool spool(int threshold) {
    return spool(threshold, TempOptions.defaults());
  }

  /** Like {@link #spool(int)}, with options for the file that takes more. */
  public static TempSpool spool(int threshold, TempOptions options) {
    return new TempSpool(threshold, options);
  }

  /**
   * Returns this user's directory for {@code application} in {@code java.io.tmpdir}, the same in
   * every run. It is created owner-only, or accepted if it is a real directory of this user that
   * others cannot enter. This library never removes it, though the system's cleaner may.
   *
   * @throws IllegalArgumentException if {@code application} is not one path component
   * @throws IOException if anything else has the name
   */
  public static Path userDir(String application) throws IOException {
    return userDir(application, TempOptions.defaults());
  }

  /** Like {@link #userDir(String)}. Only the options' root and dir apply. */
  public static Path userDir(String application, TempOptions options) throws IOException {
    return UserDirectory.open(application, options);
  }

  /**
   * Writes a draft beside {@code target}, syncs it and renames it, so that readers and a restart
   * after a crash find the old content or all of the new. The file keeps its permissions, ACL and
   * group, and a new one gets the usual permissions. A link at the target is replaced, not
   * followed.
   *
   * <p>{@code content} must close or flush any buffer that it wraps around the stream. If it throws
   * or a write fails, even one whose exception was hidden, the target is unchanged.
   *
   * @return {@code target}
   */
  public static <E extends Exception> Path replace(Path target, Content<OutputStream, E> content)
      throws IOException, E {
    Replacement.<E>replace(target, content::writeTo);
    return target;
  }

  /**
   * Like {@link #replace(Path, Content)}, for text. The writer is buffered and flushed for you.
   * Text that the charset lacks is a failed write: the call throws an {@link IOException}, and the
   * target is unchanged.
   */
  public static <E extends Exception> Path replace(
      Path target, Charset charset, Content<Writer, E> content) throws IOException, E {
    Replacement.<E>replace(
        target,
        out -> {
          try (Writer writer = new BufferedWriter(new StrictWriter(out, charset))) {
            content.writeTo(writer);
          }
        });
    return target;
  }

  /**
   * Removes a file, a link, or a directory with all in it, as {@link TempDir#remove} does. Links
   * above {@code path} are followed; one at or below it is removed itself. Does nothing if there is
   * no such entry.
   *
   * @throws IllegalArgumentException if the path is empty or a root, or ends in {@code .} or {@code
   *     ..}
   */
  public static void deleteTree(Path path) throws IOException {
    String name = path.getFileName() != null ? path.getFileName().toString() : "";
    if (name.isEmpty() || name.equals(".") || name.equals("..")) {
      throw new IllegalArgumentException(
          "refusing to remove \"" + path + "\"; give a path that ends in the entry's own name");
    }
    try {
      Path top = Platform.inRealParent(path);
      TreeRemoval.refuseMountPoint(top);
      TreeRemoval.remove(top, null);
    } catch (NoSuchFileException e) {
      // The parent is gone, and the entry with it.
    }
  }

  /**
   * Removes from {@code java.io.tmpdir} this user's {@linkplain TempOptions#sweepable sweepable}
   * entries whose process is gone, and nothing else.
   *
   * @return the number of entries removed
   * @throws IOException after removing all that it could, with one suppressed exception for each
   *     entry that it could not
   */
  public static int sweep() throws IOException {
    return sweep(TempOptions.defaults());
  }

  /** Like {@link #sweep()}. Only the options' root and dir apply. */
  public static int sweep(TempOptions options) throws IOException {
    return SweepLock.sweep(options.location.resolve());
  }

  private static FileChannel openNameless(Path path) throws IOException {
    FileChannel channel = OwnerOnly.openNewFile(path, READ, WRITE, DELETE_ON_CLOSE);
    try {
      // Other providers are free to ignore DELETE_ON_CLOSE.
      if (!Platform.isNative(path)) {
        Files.deleteIfExists(path);
      }
      return channel;
    } catch (IOException | RuntimeException e) {
      Failures.closeAfter(e, channel);
      throw e;
    }
  }
}

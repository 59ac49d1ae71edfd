package io.github.tempaudit.safetemp;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Temp paths that live as long as a function runs, and scratch space without a name.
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
   * removes the directory at once.
   */
  public static <T extends @Nullable Object> CompletableFuture<T> withDirAsync(
      PathFunction<? extends CompletionStage<T>, Exception> function) {
    return withDirAsync(TempOptions.defaults(), function);
  }

  /** Like {@link #withDirAsync(PathFunction)}, with options. */
  public static <T extends @Nullable Object> CompletableFuture<T> withDirAsync(
      TempOptions options, PathFunction<? extends CompletionStage<T>, Exception> function) {
    return AsyncUse.start(() -> TempDir.own(options), function);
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

  private static FileChannel openNameless(Path path) throws IOException {
    FileChannel channel = OwnerOnly.openNewFile(path, READ, WRITE, DELETE_ON_CLOSE);
    try {
      // Other providers are free to ignore DELETE_ON_CLOSE.
      if (!path.getFileSystem().equals(FileSystems.getDefault())) {
        Files.deleteIfExists(path);
      }
      return channel;
    } catch (IOException | RuntimeException e) {
      Failures.closeAfter(e, channel);
      throw e;
    }
  }
}

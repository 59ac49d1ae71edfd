package io.github.tempaudit.safetemp;

import io.github.tempaudit.safetemp.Temp.PathFunction;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channel;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The duty to remove a private directory, and to close the streams opened in it. */
final class Ownership {
  private enum State {
    OWNED,
    KEPT,
    /** The content is at its target; only what is left here is still to be removed. */
    PERSISTED,
    /** Removed, or passed on to a stream. */
    ENDED
  }

  final Path path;
  private final PrivateDirectory directory;
  private final TempOptions options;
  private final OpenStreams streams = new OpenStreams();
  private final List<Registry> registries = new ArrayList<>();
  private State state = State.OWNED;
  private int waitingForPipe;

  private Ownership(Path path, PrivateDirectory directory, TempOptions options) {
    this.path = path;
    this.directory = directory;
    this.options = options;
  }

  static Ownership ofDirectory(TempOptions options) throws IOException {
    return registered(options, () -> create(options, options, directory -> directory));
  }

  /** {@code contents} fills the new directory and returns the path that the caller will see. */
  static Ownership ofFile(TempOptions options, PathFunction<Path, IOException> contents)
      throws IOException {
    return registered(options, () -> create(options, options.forEnclosingDirectory(), contents));
  }

  private static Ownership registered(TempOptions options, Registry.Creation creation)
      throws IOException {
    return options.atExit ? ExitRemoval.register(creation) : creation.create();
  }

  private static Ownership create(
      TempOptions options, TempOptions forDirectory, PathFunction<Path, IOException> contents)
      throws IOException {
    PrivateDirectory directory = PrivateDirectory.create(forDirectory);
    try {
      return new Ownership(contents.apply(directory.path), directory, options);
    } catch (IOException | RuntimeException | Error e) {
      Failures.closeAfter(e, directory::remove);
      throw e;
    }
  }

  boolean isFile() {
    return !path.equals(directory.path);
  }

  /** Stays in {@code registry} for as long as there is something to remove. */
  synchronized void join(Registry registry) {
    registries.add(registry);
    registry.add(this);
    if (state != State.OWNED) {
      leaveRegistries();
    }
  }

  /** Once the directory is gone its name is free for anyone, so the path must not be used. */
  synchronized void requirePresent() throws IOException {
    requirePresent(false);
  }

  /** Opens the file. A reserved one is created by the first access that writes. */
  <T extends Channel> T open(FileAccess<T> access) throws IOException {
    synchronized (this) {
      requirePresent(access.writes);
      Stat file = Stat.ifPresent(path);
      if (file == null && access.writes) {
        OwnerOnly.createFile(path, options.fileMode());
      }
      if (file == null || file.kind != Stat.Kind.OTHER) {
        boolean regular = file == null || file.kind == Stat.Kind.FILE;
        return streams.add(access.open(path, regular ? options.mode : null));
      }
      waitingForPipe++;
    }
    return openPipe(access);
  }

  /** Opens a new file inside the directory. */
  synchronized OutputStream create(Path relative) throws IOException {
    requirePresent(true);
    return streams.add(new EntryOutput(path.resolve(relative), NestedFile.create(path, relative)));
  }

  /** Passes the file on to a stream that reads it, and removes it when it is closed. */
  synchronized InputStream intoInputStream() throws IOException {
    requirePresent();
    if (state == State.KEPT) {
      throw new IllegalStateException(path + " is kept; read it with newInputStream()");
    }
    streams.finish("intoInputStream()", path);
    // A named pipe would block this call, and close() behind it.
    Stat.requireFile(path);
    Ownership heir = new Ownership(path, directory, options);
    EntryInput in = heir.open(FileAccess.INPUT);
    try {
      registered(options, () -> heir);
    } catch (IOException | RuntimeException e) {
      Failures.closeAfter(e, in);
      throw e;
    }
    end();
    return new EntryInput(in, heir::remove);
  }

  synchronized Path keep() {
    if (!isPresent()) {
      throw new IllegalStateException(path + " is already removed or persisted");
    }
    directory.disown();
    state = State.KEPT;
    leaveRegistries();
    return path;
  }

  synchronized void persist(Path target, boolean overwrite) throws IOException {
    requirePresent();
    Path realTarget = isFile() ? AtomicMove.fileTarget(target) : AtomicMove.freeTarget(target);
    if (realTarget.getFileSystem().equals(path.getFileSystem())
        && realTarget.startsWith(directory.path)) {
      throw new IllegalArgumentException(
          "target " + target + " must lie outside " + directory.path + ", which will be removed");
    }
    streams.finish("persist()", path);
    if (isFile()) {
      AtomicMove.publishFile(path, realTarget, overwrite);
    } else {
      AtomicMove.publishTree(path, realTarget);
    }
    if (state == State.KEPT && isFile()) {
      end();
      removeKeptFileAlone();
      return;
    }
    state = State.PERSISTED;
    try {
      remove();
    } catch (IOException e) {
      // The move took place and must not look failed. The next remove() tries again and throws.
    }
  }

  /**
   * Returns whether this call removed the caller's file or directory. After a failure it is still
   * owned.
   */
  @SuppressWarnings("try") // The pipe only has to be open meanwhile.
  synchronized boolean remove() throws IOException {
    boolean owned = state == State.OWNED;
    Failures failures = new Failures();
    streams.close(state == State.KEPT ? "close()" : null, failures);
    if (owned || state == State.PERSISTED) {
      try (Closeable otherEnd = releasePipe()) {
        if (isFile()) {
          directory.removeAround(path, options.naming.isFixed());
        } else if (owned && options.onlyIfEmpty) {
          directory.removeIfEmpty();
        } else {
          directory.remove();
        }
      } catch (IOException e) {
        Failures.closeAfter(e, () -> failures.throwIfAny("remove", path));
        throw e;
      }
      end();
    }
    failures.throwIfAny("remove", path);
    return owned;
  }

  /** Goes on removing the directory for a while, should running work make it anew. */
  void watchForRecreation() {
    if (isFile() || !(options.naming.isFixed() || options.onlyIfEmpty)) {
      RecreationWatch.start(directory);
    }
  }

  private void requirePresent(boolean toWrite) throws IOException {
    if (!isPresent()) {
      throw gone();
    }
    directory.requireOwn(toWrite);
  }

  private IOException gone() {
    return new NoSuchFileException(path.toString(), null, "already removed or persisted");
  }

  /** A named pipe waits for its other end, which must not happen under the lock. */
  private <T extends Channel> T openPipe(FileAccess<T> access) throws IOException {
    try {
      T opened = access.open(path);
      synchronized (this) {
        if (isPresent()) {
          return streams.add(opened);
        }
      }
      opened.close();
      throw gone();
    } finally {
      synchronized (this) {
        waitingForPipe--;
      }
    }
  }

  /** Opens both ends of the pipe, or whoever waits for one would wait for ever once it is gone. */
  private @Nullable Closeable releasePipe() {
    try {
      if (waitingForPipe > 0) {
        directory.requireOwn(false);
        return FileAccess.CHANNEL.open(path);
      }
    } catch (IOException e) {
      // The pipe is out of reach, which is no reason to leave the rest.
    }
    return null;
  }

  /** What lies beside a kept file is the caller's, so its directory goes only if it is empty. */
  private void removeKeptFileAlone() {
    try {
      Files.deleteIfExists(path);
      directory.removeIfEmpty();
    } catch (DirectoryNotEmptyException e) {
      // It stays.
    } catch (IOException e) {
      Failures.warn(e);
    }
  }

  private boolean isPresent() {
    return state == State.OWNED || state == State.KEPT;
  }

  private void end() {
    state = State.ENDED;
    leaveRegistries();
  }

  private void leaveRegistries() {
    registries.forEach(registry -> registry.forget(this));
    registries.clear();
  }
}

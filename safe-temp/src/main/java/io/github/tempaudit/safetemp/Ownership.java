package io.github.tempaudit.safetemp;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The duty to remove a private directory, and to close the channels opened in it. */
final class Ownership {
  /** Fills a new directory and returns the path that the caller will see. */
  interface Contents {
    Path createIn(Path directory) throws IOException;
  }

  private enum State {
    OWNED,
    KEPT,
    /** The file is at its target; only the directory around it is still to be removed. */
    PERSISTED,
    REMOVED
  }

  final Path path;
  private final PrivateDirectory directory;
  private final boolean onlyIfEmpty;
  private final List<FileChannel> channels = new ArrayList<>();
  private final List<Registry> registries = new ArrayList<>();
  private State state = State.OWNED;

  private Ownership(Path path, PrivateDirectory directory, boolean onlyIfEmpty) {
    this.path = path;
    this.directory = directory;
    this.onlyIfEmpty = onlyIfEmpty;
  }

  static Ownership create(TempOptions options, Contents contents) throws IOException {
    return options.atExit
        ? ExitHook.register(() -> createUnregistered(options, contents))
        : createUnregistered(options, contents);
  }

  private static Ownership createUnregistered(TempOptions options, Contents contents)
      throws IOException {
    PrivateDirectory directory = PrivateDirectory.create(options);
    try {
      return new Ownership(contents.createIn(directory.path), directory, options.onlyIfEmpty);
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
    if (state == State.OWNED) {
      registries.add(registry);
      registry.add(this);
    }
  }

  /** Once the directory is gone its name is free for anyone, so the path must not be used. */
  synchronized void requirePresent() throws IOException {
    if (!isPresent()) {
      throw new NoSuchFileException(path.toString(), null, "already removed or persisted");
    }
  }

  synchronized FileChannel open(OpenOption... options) throws IOException {
    requirePresent();
    channels.removeIf(channel -> !channel.isOpen());
    FileChannel channel = FileChannel.open(path, options);
    channels.add(channel);
    return channel;
  }

  synchronized Path keep() {
    if (!isPresent()) {
      throw new IllegalStateException(path + " is already removed or persisted");
    }
    state = State.KEPT;
    leaveRegistries();
    return path;
  }

  synchronized void persist(Path target, boolean overwrite) throws IOException {
    requirePresent();
    Path realTarget = AtomicMove.realTarget(target);
    if (realTarget.getFileSystem().equals(path.getFileSystem())
        && realTarget.startsWith(directory.path)) {
      throw new IllegalArgumentException(
          "target " + target + " must lie outside " + directory.path + ", which will be removed");
    }
    Failures failures = new Failures();
    closeChannels(failures);
    failures.throwIfAny(path);
    AtomicMove.publish(path, realTarget, overwrite);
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
  synchronized boolean remove() throws IOException {
    boolean owned = state == State.OWNED;
    Failures failures = new Failures();
    closeChannels(failures);
    if (owned || state == State.PERSISTED) {
      try {
        if (onlyIfEmpty) {
          directory.removeIfEmpty();
        } else {
          directory.remove();
        }
      } catch (IOException e) {
        Failures.closeAfter(e, () -> failures.throwIfAny(path));
        throw e;
      }
      state = State.REMOVED;
      leaveRegistries();
    }
    failures.throwIfAny(path);
    return owned;
  }

  private boolean isPresent() {
    return state == State.OWNED || state == State.KEPT;
  }

  private void closeChannels(Failures failures) {
    for (FileChannel channel : channels) {
      try {
        channel.close();
      } catch (IOException e) {
        failures.add(e);
      }
    }
    channels.clear();
  }

  private void leaveRegistries() {
    registries.forEach(registry -> registry.forget(this));
    registries.clear();
  }
}

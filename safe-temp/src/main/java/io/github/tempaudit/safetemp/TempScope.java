package io.github.tempaudit.safetemp;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;

/**
 * Owns any number of temp files and directories, and removes those still there on {@link #close}.
 * An entry that is closed, kept or persisted earlier is forgotten.
 */
public final class TempScope implements Closeable {
  private final Registry entries = new Registry(() -> {});
  private final TempOptions defaults;

  private TempScope(TempOptions defaults) {
    this.defaults = defaults;
  }

  /** Opens an empty scope. */
  public static TempScope open() {
    return open(TempOptions.defaults());
  }

  /**
   * Opens an empty scope whose {@link #file()} and {@link #dir()} use {@code options}. Their {@link
   * TempOptions#removeAtExit} also holds for entries that bring options of their own.
   */
  public static TempScope open(TempOptions options) {
    return new TempScope(requireNonNull(options, "options"));
  }

  /** Creates a file with this scope's options. */
  public TempFile file() throws IOException {
    return file(defaults);
  }

  /** Creates a file with {@code options} in place of this scope's. */
  public TempFile file(TempOptions options) throws IOException {
    return new TempFile(admit(() -> TempFile.own(inheritingExit(options))));
  }

  /** Creates a directory with this scope's options. */
  public TempDir dir() throws IOException {
    return dir(defaults);
  }

  /** Creates a directory with {@code options} in place of this scope's. */
  public TempDir dir(TempOptions options) throws IOException {
    return new TempDir(admit(() -> Ownership.ofDirectory(inheritingExit(options))));
  }

  /**
   * Removes every entry now, and leaves the scope open.
   *
   * @throws IOException after removing all that it could, with one suppressed exception for each
   *     entry that it could not; those stay in the scope
   */
  public Cleanup cleanup() throws IOException {
    Failures failures = new Failures();
    int files = 0;
    int dirs = 0;
    for (Ownership entry : entries.newestFirst()) {
      try {
        if (!entry.remove()) {
          continue;
        }
        if (entry.isFile()) {
          files++;
        } else {
          dirs++;
        }
      } catch (IOException e) {
        failures.add(e);
      }
    }
    failures.throwIfAny("remove", "all of the scope");
    return new Cleanup(files, dirs);
  }

  /** Calls {@link #cleanup}. Creating an entry afterwards throws {@link IllegalStateException}. */
  @Override
  public void close() throws IOException {
    entries.seal();
    cleanup();
  }

  private TempOptions inheritingExit(TempOptions options) {
    return defaults.atExit ? options.removeAtExit() : options;
  }

  private Ownership admit(Registry.Creation creation) throws IOException {
    Ownership entry = entries.admit(creation);
    if (entry == null) {
      throw new IllegalStateException(
          "the scope is closed; use cleanup() to empty a scope and go on using it");
    }
    return entry;
  }

  /** What one {@link TempScope#cleanup} removed, counted as the caller made it. */
  public static final class Cleanup {
    private final int files;
    private final int dirs;

    Cleanup(int files, int dirs) {
      this.files = files;
      this.dirs = dirs;
    }

    /** Returns the number of {@link TempFile}s. Files inside a {@link TempDir} do not count. */
    public int files() {
      return files;
    }

    /** Returns the number of {@link TempDir}s. The directory around a file does not count. */
    public int dirs() {
      return dirs;
    }

    @Override
    public String toString() {
      return "files: " + files + ", dirs: " + dirs;
    }
  }
}

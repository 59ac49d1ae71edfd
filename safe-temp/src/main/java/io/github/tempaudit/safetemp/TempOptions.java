package io.github.tempaudit.safetemp;

import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a temp file or directory is made, what it is called and when it goes. Immutable: each
 * method returns a changed copy.
 *
 * <p>A {@link #name} overrides a {@link #template}, which overrides {@link #prefix} and {@link
 * #suffix}. Each must be one path component. One that is not on any platform is refused at once,
 * and one that is not on the root's file system is refused at creation, both with an {@link
 * IllegalArgumentException}.
 */
public final class TempOptions {
  private static final TempOptions DEFAULTS =
      new TempOptions(Naming.DEFAULT, Location.DEFAULT, null, 3, false, false, false);

  final Naming naming;
  final Location location;
  final @Nullable Set<PosixFilePermission> mode;
  final int tries;
  final boolean onlyIfEmpty;
  final boolean atExit;
  final boolean sweepable;

  private TempOptions(
      Naming naming,
      Location location,
      @Nullable Set<PosixFilePermission> mode,
      int tries,
      boolean onlyIfEmpty,
      boolean atExit,
      boolean sweepable) {
    this.naming = naming;
    this.location = location;
    this.mode = mode;
    this.tries = tries;
    this.onlyIfEmpty = onlyIfEmpty;
    this.atExit = atExit;
    this.sweepable = sweepable;
  }

  /** Returns the options for a random, owner-only entry in {@code java.io.tmpdir}. */
  public static TempOptions defaults() {
    return DEFAULTS;
  }

  /** Sets the text before the random part of the name. The default is {@code tmp-}. */
  public TempOptions prefix(String prefix) {
    return with(naming.withPrefix(prefix));
  }

  /** Sets the text after the random part of the name, such as {@code .pdf}. The default is none. */
  public TempOptions suffix(String suffix) {
    return with(naming.withSuffix(suffix));
  }

  /**
   * Sets a fixed name. A file has its own directory, so its name is always free. Creating a
   * directory fails if the name is taken, and anyone who can write to the root can take it.
   */
  public TempOptions name(String name) {
    return with(naming.withName(name));
  }

  /** Sets a name in which the last run of six or more {@code X} becomes random characters. */
  public TempOptions template(String template) {
    return with(naming.withTemplate(template));
  }

  /**
   * Sets the exact permissions, whatever the umask, in place of 0600 for a file and 0700 for a
   * directory. The directory around a file stays 0700. Where there are no POSIX modes this has no
   * effect, and the entry is owner-only.
   */
  public TempOptions mode(Set<PosixFilePermission> mode) {
    Set<PosixFilePermission> copy = EnumSet.noneOf(PosixFilePermission.class);
    copy.addAll(mode);
    return new TempOptions(naming, location, copy, tries, onlyIfEmpty, atExit, sweepable);
  }

  /** Sets how many random names are tried before creation fails. The default is 3. */
  public TempOptions tries(int tries) {
    if (tries < 1) {
      throw new IllegalArgumentException("tries must be at least 1, but is " + tries);
    }
    return new TempOptions(naming, location, mode, tries, onlyIfEmpty, atExit, sweepable);
  }

  /** Sets an existing, trusted directory to use in place of {@code java.io.tmpdir}. */
  public TempOptions root(Path root) {
    return with(location.withRoot(root));
  }

  /**
   * Sets a directory inside the root to create the entry in, relative to the root or absolute.
   * Creation fails unless it exists and its real path lies inside the root's real path.
   */
  public TempOptions dir(String dir) {
    return with(location.withDir(dir));
  }

  /**
   * Makes removal of a {@link TempDir} fail, and delete nothing, while it has entries. This has no
   * effect on a {@link TempFile}.
   */
  public TempOptions removeOnlyIfEmpty() {
    return new TempOptions(naming, location, mode, tries, true, atExit, sweepable);
  }

  /**
   * Removes the entry when the JVM shuts down, unless it was closed or kept before. Creation fails
   * once that removal has begun.
   */
  public TempOptions removeAtExit() {
    return new TempOptions(naming, location, mode, tries, onlyIfEmpty, true, sweepable);
  }

  /**
   * Lets {@link Temp#sweep} remove the entry once this process is gone, unless it was closed or
   * kept before. Until then the entry has a hidden lock file beside it and holds one descriptor. A
   * directory cannot also have a {@link #name} or be {@link #removeOnlyIfEmpty}.
   */
  public TempOptions sweepable() {
    return new TempOptions(naming, location, mode, tries, onlyIfEmpty, atExit, true);
  }

  Set<PosixFilePermission> fileMode() {
    return mode != null ? mode : OwnerOnly.FILE_MODE;
  }

  /** Returns the options for the private directory around a file that has these options. */
  TempOptions forEnclosingDirectory() {
    return new TempOptions(naming.prefixOnly(), location, null, tries, false, atExit, sweepable);
  }

  private TempOptions with(Naming changed) {
    return new TempOptions(changed, location, mode, tries, onlyIfEmpty, atExit, sweepable);
  }

  private TempOptions with(Location changed) {
    return new TempOptions(naming, changed, mode, tries, onlyIfEmpty, atExit, sweepable);
  }
}

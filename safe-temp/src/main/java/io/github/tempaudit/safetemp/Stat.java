package io.github.tempaudit.safetemp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One look at an entry, never through a link: what it is, which one, and whose. */
final class Stat {
  enum Kind {
    DIRECTORY,
    FILE,
    LINK,
    OTHER
  }

  private static final int TYPE_BITS = 0170000;

  final Kind kind;

  /** The file key, where there is one. A file system may reuse it once the entry is deleted. */
  final @Nullable Object key;

  /** The user id on Unix, and otherwise the principal, if there is one. */
  final @Nullable Object owner;

  /** The permission bits, or 0 where there are none. */
  final int mode;

  /** Stands in for the key on Windows, where Java offers none. */
  private final @Nullable Object birth;

  /** On Unix, when the content or the permissions last changed. */
  private final @Nullable Object changed;

  private Stat(
      Kind kind,
      @Nullable Object key,
      @Nullable Object owner,
      int mode,
      @Nullable Object birth,
      @Nullable Object changed) {
    this.kind = kind;
    this.key = key;
    this.owner = owner;
    this.mode = mode;
    this.birth = birth;
    this.changed = changed;
  }

  static Stat of(Path path) throws IOException {
    Set<String> views = path.getFileSystem().supportedFileAttributeViews();
    if (Platform.isNative(path) && views.contains("unix")) {
      // One system call, and no look-up of the owner's name.
      Map<String, Object> unix =
          Files.readAttributes(path, "unix:mode,uid,fileKey,ctime", NOFOLLOW_LINKS);
      int mode = (Integer) requireNonNull(unix.get("mode"));
      return new Stat(
          kindOf(mode),
          unix.get("fileKey"),
          unix.get("uid"),
          mode & ~TYPE_BITS,
          null,
          unix.get("ctime"));
    }
    BasicFileAttributes basic =
        Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
    return new Stat(
        kindOf(basic),
        basic.fileKey(),
        views.contains("owner") ? Files.getOwner(path, NOFOLLOW_LINKS) : null,
        views.contains("posix") ? bitsOf(OwnerOnly.modeOf(path)) : 0,
        Platform.isNative(path) && basic.fileKey() == null ? basic.creationTime() : null,
        null);
  }

  static @Nullable Stat ifPresent(Path path) throws IOException {
    try {
      return of(path);
    } catch (NoSuchFileException e) {
      return null;
    }
  }

  static void requireFile(Path path) throws IOException {
    if (of(path).kind != Kind.FILE) {
      throw new FileSystemException(path.toString(), null, "is no longer a regular file");
    }
  }

  static Set<PosixFilePermission> permissionsOf(int bits) {
    Set<PosixFilePermission> mode = EnumSet.noneOf(PosixFilePermission.class);
    for (PosixFilePermission permission : PosixFilePermission.values()) {
      if ((bits & (0400 >> position(permission))) != 0) {
        mode.add(permission);
      }
    }
    return mode;
  }

  static int bitsOf(Set<PosixFilePermission> mode) {
    int bits = 0;
    for (PosixFilePermission permission : mode) {
      bits |= 0400 >> position(permission);
    }
    return bits;
  }

  boolean isSameEntry(Stat other) {
    return kind == other.kind
        && Objects.equals(key, other.key)
        && Objects.equals(birth, other.birth);
  }

  boolean isUnchangedSince(Stat earlier) {
    return isSameEntry(earlier) && mode == earlier.mode && Objects.equals(changed, earlier.changed);
  }

  boolean hasOwnerOf(Stat other) {
    return Objects.equals(owner, other.owner);
  }

  boolean belongsToRoot() {
    return Integer.valueOf(0).equals(owner);
  }

  @SuppressWarnings("EnumOrdinal") // The constants stand in the order of the bits.
  private static int position(PosixFilePermission permission) {
    return permission.ordinal();
  }

  private static Kind kindOf(int mode) {
    int type = mode & TYPE_BITS;
    if (type == 0040000) {
      return Kind.DIRECTORY;
    }
    return type == 0100000 ? Kind.FILE : type == 0120000 ? Kind.LINK : Kind.OTHER;
  }

  private static Kind kindOf(BasicFileAttributes basic) {
    if (Directory.isPlainDirectory(basic)) {
      return Kind.DIRECTORY;
    }
    return basic.isRegularFile() ? Kind.FILE : basic.isSymbolicLink() ? Kind.LINK : Kind.OTHER;
  }
}

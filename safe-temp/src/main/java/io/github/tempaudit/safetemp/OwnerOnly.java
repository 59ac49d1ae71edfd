package io.github.tempaudit.safetemp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Creates entries that only the current user can reach, by POSIX mode or by ACL. */
final class OwnerOnly {
  static final Set<PosixFilePermission> DIRECTORY_MODE =
      Collections.unmodifiableSet(PosixFilePermissions.fromString("rwx------"));
  static final Set<PosixFilePermission> FILE_MODE =
      Collections.unmodifiableSet(PosixFilePermissions.fromString("rw-------"));

  private static final FileAttribute<?> POSIX_DIRECTORY =
      PosixFilePermissions.asFileAttribute(DIRECTORY_MODE);
  private static final FileAttribute<?> POSIX_FILE =
      PosixFilePermissions.asFileAttribute(FILE_MODE);

  private OwnerOnly() {}

  static boolean hasModes(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  static Path createDirectory(Path path) throws IOException {
    return Files.createDirectory(path, attributes(path, true));
  }

  static FileChannel openNewFile(Path path, OpenOption... options) throws IOException {
    Set<OpenOption> all = new HashSet<>(Arrays.asList(options));
    all.add(CREATE_NEW);
    return FileChannel.open(path, all, attributes(path, false));
  }

  /** Creates a file of exactly this mode. Its directory must be private: the chmod is by path. */
  static void createFile(Path path, Set<PosixFilePermission> mode) throws IOException {
    Files.createFile(path, attributes(path, false));
    if (hasModes(path) && !modeOf(path).equals(mode)) {
      Files.setPosixFilePermissions(path, mode);
    } else if (!hasModes(path) && hasAcls(path)) {
      enforceAcl(path, false);
    }
  }

  /**
   * Gives a new directory exactly this mode, or only its owner's ACL. A umask can take bits away, a
   * parent can pass ACL entries down, and some mounts ignore permissions without a word.
   */
  static void enforce(Path directory, Set<PosixFilePermission> mode) throws IOException {
    if (hasModes(directory)) {
      enforceMode(directory, mode);
    } else if (hasAcls(directory)) {
      enforceAcl(directory, true);
    }
  }

  static Set<PosixFilePermission> modeOf(Path path) throws IOException {
    return Files.getPosixFilePermissions(path, NOFOLLOW_LINKS);
  }

  /** Whether an ACL decides who may reach this directory, and admits more than its owner. */
  static boolean aclAdmitsOthers(Path directory) throws IOException {
    return !hasModes(directory)
        && hasAcls(directory)
        && !grantsOnly(
            Files.getFileAttributeView(directory, AclFileAttributeView.class, NOFOLLOW_LINKS),
            ownerEntry(directory, true));
  }

  /** Gives the owner of a new directory the rights that a umask such as 0177 has taken. */
  static void admitOwner(Path directory) throws IOException {
    if (Platform.isNative(directory) && hasModes(directory)) {
      Set<PosixFilePermission> mode = modeOf(directory);
      if (mode.addAll(DIRECTORY_MODE)) {
        enforceMode(directory, mode);
      }
    }
  }

  /** Shows what a new file in {@code parent} is like. */
  static Stat sample(Path parent, FileAttribute<?>... attributes) throws IOException {
    Path sample = Files.createFile(Naming.HIDDEN.next(parent), attributes);
    try {
      return Stat.of(sample);
    } finally {
      Files.deleteIfExists(sample);
    }
  }

  /**
   * Shows who owns what this process creates in {@code parent}. Java 8 has no sound way to ask:
   * {@code user.name} can be set to anything, and a user id need not have a name.
   */
  static Stat sampleOfOwn(Path parent) throws IOException {
    try {
      return sample(parent, attributes(parent, false));
    } catch (FileSystemException e) {
      // There may be no room. The process comes second, since a mount may map its id to another.
      Path process = Paths.get("/proc/self");
      if (!Platform.isLinux(parent) || !Files.exists(process)) {
        throw e;
      }
      return Stat.of(process.toRealPath());
    }
  }

  private static void enforceMode(Path directory, Set<PosixFilePermission> mode)
      throws IOException {
    if (modeOf(directory).equals(mode)) {
      return;
    }
    try (Directory parent = Directory.at(requireNonNull(directory.getParent()));
        Directory opened = parent.openUnlocking(directory.getFileName())) {
      opened.setMode(mode);
    }
    if (!modeOf(directory).equals(mode)) {
      throw cannotBePrivate(directory);
    }
  }

  private static void enforceAcl(Path path, boolean directory) throws IOException {
    AclFileAttributeView view =
        Files.getFileAttributeView(path, AclFileAttributeView.class, NOFOLLOW_LINKS);
    AclEntry owner = ownerEntry(path, directory);
    if (!grantsOnly(view, owner)) {
      view.setAcl(Collections.singletonList(owner));
      if (!grantsOnly(view, owner)) {
        throw cannotBePrivate(path);
      }
    }
  }

  private static boolean grantsOnly(AclFileAttributeView view, AclEntry owner) throws IOException {
    List<AclEntry> acl = view.getAcl();
    // Java shows the absence of an ACL, which admits everyone, as an empty list.
    return !acl.isEmpty()
        && acl.stream().allMatch(entry -> entry.principal().equals(owner.principal()));
  }

  static boolean hasAcls(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("acl");
  }

  private static FileAttribute<?>[] attributes(Path path, boolean directory) throws IOException {
    if (hasModes(path)) {
      return new FileAttribute<?>[] {directory ? POSIX_DIRECTORY : POSIX_FILE};
    }
    if (!Platform.isNative(path)) {
      // A virtual file system, such as one in memory, has no other users and may take no initial
      // ACL.
      return new FileAttribute<?>[0];
    }
    if (!hasAcls(path)) {
      throw cannotBePrivate(path);
    }
    return new FileAttribute<?>[] {initialAcl(path, directory)};
  }

  static FileAttribute<List<AclEntry>> initialAcl(Path path, boolean directory) throws IOException {
    return new InitialAcl(ownerEntry(path, directory));
  }

  private static AclEntry ownerEntry(Path path, boolean directory) throws IOException {
    UserPrincipal user =
        path.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName(userName());
    AclEntry.Builder entry =
        AclEntry.newBuilder()
            .setType(AclEntryType.ALLOW)
            .setPrincipal(user)
            .setPermissions(EnumSet.allOf(AclEntryPermission.class));
    if (directory) {
      entry.setFlags(AclEntryFlag.DIRECTORY_INHERIT, AclEntryFlag.FILE_INHERIT);
    }
    return entry.build();
  }

  /** Asks the process where Java 9 allows it, since {@code user.name} can be set to anything. */
  private static String userName() {
    String property = System.getProperty("user.name");
    try {
      Class<?> handle = Class.forName("java.lang.ProcessHandle");
      Object info = handle.getMethod("info").invoke(handle.getMethod("current").invoke(null));
      Object user = Class.forName("java.lang.ProcessHandle$Info").getMethod("user").invoke(info);
      return ((Optional<?>) user).map(Object::toString).orElse(property);
    } catch (ReflectiveOperationException e) {
      return property;
    }
  }

  private static IOException cannotBePrivate(Path path) {
    return new FileSystemException(
        path.toString(),
        null,
        "this file system does not keep permissions; set root() or java.io.tmpdir to one that does");
  }

  private static final class InitialAcl implements FileAttribute<List<AclEntry>> {
    private final AclEntry entry;

    InitialAcl(AclEntry entry) {
      this.entry = entry;
    }

    @Override
    public String name() {
      return "acl:acl";
    }

    @Override
    public List<AclEntry> value() {
      return Collections.singletonList(entry);
    }
  }
}

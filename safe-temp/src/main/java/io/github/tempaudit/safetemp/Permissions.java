package io.github.tempaudit.safetemp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import org.jspecify.annotations.Nullable;

/** Who may use a file that is being replaced, and how that passes to the new file. */
final class Permissions {
  private static final int OWNER_READS_AND_WRITES = 0600;
  private static final int OWNER_BITS = 0700;
  private static final int GROUP_BITS = 0070;
  private static final int WRITABLE_BY_ALL = 0002;
  private static final int SEARCHABLE_BY_ALL = 0011;

  /** What has the target's name: {@link #file} itself, or a link to it. */
  private final Stat entry;

  /** Null if the new file is to stay owner-only. */
  private final @Nullable Path file;

  private final @Nullable PosixFileAttributes posix;
  private final @Nullable Object windowsAcl;
  private int mode;

  private Permissions(Stat entry, @Nullable Path file, int mode) throws IOException {
    this.entry = entry;
    this.file = file;
    this.mode = mode;
    posix = file != null && OwnerOnly.hasModes(file) ? posixView(file).readAttributes() : null;
    windowsAcl =
        file != null && posix == null && OwnerOnly.hasAcls(file)
            ? Files.getAttribute(file, "acl:acl", NOFOLLOW_LINKS)
            : null;
  }

  /** Returns null if the target has no content, so that the usual permissions will do. */
  static @Nullable Permissions at(Path target) throws IOException {
    Stat entry = Stat.ifPresent(target);
    if (entry == null) {
      return null;
    }
    if (entry.kind == Stat.Kind.LINK) {
      return behindLink(target, entry);
    }
    if (mayBePlanted(target, entry)) {
      throw new FileSystemException(
          target.toString(),
          null,
          "belongs to another user in a directory that all can write to; keep it in Temp.userDir()");
    }
    return new Permissions(entry, target, entry.mode);
  }

  /**
   * Takes the target as it is now. If it is gone the old permissions hold, and a user who has
   * brought a file of their own meanwhile can only narrow them.
   */
  static @Nullable Permissions latest(Path target, @Nullable Permissions old, Path draft)
      throws IOException {
    Stat now = Stat.ifPresent(target);
    if (now == null || now.kind != Stat.Kind.FILE) {
      return old;
    }
    if ((old != null && old.entry.kind == now.kind && now.hasOwnerOf(old.entry))
        || now.hasOwnerOf(Stat.of(draft))) {
      return new Permissions(now, target, now.mode);
    }
    if (old != null) {
      old.mode &= now.mode | OWNER_BITS;
    }
    return old;
  }

  /** Whether the draft that was created for {@code old} may have the wrong ACL. */
  boolean needAnotherDraftThan(@Nullable Permissions old) {
    return mayHaveLinuxAcl() && (old == null || !entry.isUnchangedSince(old.entry));
  }

  /** Creates an empty, owner-only file to which {@link #applyTo} can give these permissions. */
  void createDraft(Path draft) throws IOException {
    if (mayHaveLinuxAcl()) {
      try {
        copyLinuxAcl(draft);
        return;
      } catch (IOException e) {
        doWithout(
            "the ACL, if any,",
            "that takes a copy, so make it readable and make room (" + e.getMessage() + ")",
            e);
      }
    }
    OwnerOnly.createFile(draft, OwnerOnly.FILE_MODE);
  }

  void applyTo(Path draft) throws IOException {
    if (windowsAcl != null) {
      Files.setAttribute(draft, "acl:acl", windowsAcl, NOFOLLOW_LINKS);
    }
    if (posix == null) {
      return;
    }
    PosixFileAttributeView view = posixView(draft);
    PosixFileAttributes fresh = view.readAttributes();
    if (!fresh.group().equals(posix.group())) {
      try {
        view.setGroup(posix.group());
      } catch (FileSystemException e) {
        doWithout(
            "the group " + posix.group().getName(),
            "run as a member of it, or change the file's group",
            e);
      }
    }
    if (!fresh.permissions().equals(Stat.permissionsOf(mode))) {
      view.setPermissions(Stat.permissionsOf(mode));
    }
    if (entry.kind == Stat.Kind.FILE && !fresh.owner().equals(posix.owner())) {
      try {
        view.setOwner(posix.owner());
      } catch (FileSystemException e) {
        // Only root may give a file away. Anyone else's becomes their own, as in an editor.
      }
    }
  }

  /** Whoever planted the name would choose the new content's permissions. */
  private static boolean mayBePlanted(Path target, Stat entry) throws IOException {
    Path parent = requireNonNull(target.getParent());
    Stat directory = Stat.of(parent);
    return (directory.mode & WRITABLE_BY_ALL) != 0
        && !entry.hasOwnerOf(directory)
        && !entry.hasOwnerOf(OwnerOnly.sampleOfOwn(parent));
  }

  /** The content may have been private by its own permissions, or by those of a directory. */
  private static @Nullable Permissions behindLink(Path link, Stat entry) throws IOException {
    Permissions ownerOnly = new Permissions(entry, null, OWNER_READS_AND_WRITES);
    if (!Files.isRegularFile(link)) {
      boolean outOfSight = !Files.exists(link) && !Files.notExists(link);
      return outOfSight ? ownerOnly : null;
    }
    if (mayBePlanted(link, entry)) {
      return ownerOnly;
    }
    Path file = link.toRealPath();
    // A directory that is also above the link guards the new file as it did the old.
    for (Path above = file.getParent();
        above != null && !link.startsWith(above);
        above = above.getParent()) {
      if ((Stat.of(above).mode & SEARCHABLE_BY_ALL) != SEARCHABLE_BY_ALL) {
        return ownerOnly;
      }
    }
    int usual = OwnerOnly.sample(requireNonNull(link.getParent())).mode;
    return new Permissions(entry, file, usual & (Stat.of(file).mode | OWNER_READS_AND_WRITES));
  }

  /** With an ACL, the group's bits are its mask. Linux ignores an ACL whose mask is empty. */
  private boolean mayHaveLinuxAcl() {
    return file != null && (mode & GROUP_BITS) != 0 && Platform.isLinux(file);
  }

  /**
   * Java cannot read, set or remove a POSIX ACL, but {@code Files.copy} takes it along. If there is
   * none, the copy keeps the default ACL of the directory that it is made in. So it is made in the
   * temp directory where possible, unless that is shared with a group and may well have one too.
   */
  private void copyLinuxAcl(Path draft) throws IOException {
    Path directory = requireNonNull(draft.getParent());
    try {
      Path temp = Location.DEFAULT.resolve();
      if (Files.getAttribute(temp, "unix:dev").equals(Files.getAttribute(directory, "unix:dev"))
          && groupIsLikeOthers(Stat.of(temp).mode)) {
        AtomicMove.withCopy(
            requireNonNull(file),
            temp,
            copy -> {
              // This fails for a group that only a set-group-id directory can give.
              posixView(copy).setGroup(requireNonNull(posix).group());
              turnIntoDraft(copy, draft);
            });
        return;
      }
    } catch (IOException e) {
      // The target's own directory is left to try.
    }
    AtomicMove.withCopy(requireNonNull(file), directory, copy -> turnIntoDraft(copy, draft));
  }

  private static void turnIntoDraft(Path copy, Path draft) throws IOException {
    Stat.requireFile(copy);
    // Under root, the copy has the old file's owner.
    posixView(copy).setOwner(Files.getOwner(requireNonNull(copy.getParent())));
    posixView(copy).setPermissions(OwnerOnly.FILE_MODE);
    Files.newOutputStream(copy, TRUNCATE_EXISTING, NOFOLLOW_LINKS).close();
    Files.move(copy, draft, ATOMIC_MOVE);
  }

  /** Goes on only if the group's bits cannot admit somebody new. */
  private void doWithout(String what, String remedy, IOException cause) throws IOException {
    if (groupIsLikeOthers(mode)) {
      return;
    }
    if (entry.kind != Stat.Kind.LINK) {
      throw new IOException("cannot keep " + what + " of " + file + "; " + remedy, cause);
    }
    mode &= OWNER_READS_AND_WRITES;
  }

  private static boolean groupIsLikeOthers(int mode) {
    return ((mode >> 3) & 7) == (mode & 7);
  }

  private static PosixFileAttributeView posixView(Path path) {
    return Files.getFileAttributeView(path, PosixFileAttributeView.class, NOFOLLOW_LINKS);
  }
}

package io.github.tempaudit.safetemp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import org.jspecify.annotations.Nullable;

/** A private directory with a name that later runs can work out, and so anyone else can too. */
final class UserDirectory {
  private static final int OPEN_TO_OTHERS = 0077;

  private UserDirectory() {}

  static Path open(String application, TempOptions options) throws IOException {
    PathRules.requireName("application", application);
    Path root = options.location.resolve();
    Stat own = OwnerOnly.sampleOfOwn(root);
    Path path = PathRules.child(root, application + "-" + label(own.owner));
    try {
      OwnerOnly.createDirectory(path);
    } catch (FileAlreadyExistsException e) {
      requirePrivate(path, own);
      options.location.confirm(path);
      return path;
    }
    try {
      options.location.confirm(path);
      OwnerOnly.enforce(path, OwnerOnly.DIRECTORY_MODE);
      return path;
    } catch (IOException | RuntimeException e) {
      Failures.closeAfter(e, () -> Files.deleteIfExists(path));
      throw e;
    }
  }

  private static String label(@Nullable Object owner) {
    if (owner instanceof UserPrincipal) {
      return ((UserPrincipal) owner).getName().replaceAll("[^\\p{L}\\p{N}-]", "_");
    }
    return owner != null ? owner.toString() : "user";
  }

  /** A directory that was open is not closed and used: others may have put something in it. */
  private static void requirePrivate(Path path, Stat own) throws IOException {
    Stat found = Stat.of(path);
    String fault;
    if (found.kind != Stat.Kind.DIRECTORY) {
      fault = found.kind == Stat.Kind.LINK ? "is a link" : "is not a directory";
    } else if (!found.hasOwnerOf(own)) {
      fault = "belongs to the user " + Files.getOwner(path, NOFOLLOW_LINKS).getName();
    } else if ((found.mode & OPEN_TO_OTHERS) != 0 || OwnerOnly.aclAdmitsOthers(path)) {
      fault = "is open to other users";
    } else {
      return;
    }
    throw new FileSystemException(
        path.toString(),
        null,
        fault
            + ", so someone may have planted it; have it removed, or set root() or java.io.tmpdir"
            + " to a directory that only you can write to");
  }
}

package io.github.tempaudit.safetemp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What differs between operating systems and file system providers. */
final class Platform {
  private Platform() {}

  /** Whether the operating system serves the path, and not a provider such as zipfs. */
  static boolean isNative(Path path) {
    return path.getFileSystem().equals(FileSystems.getDefault());
  }

  static boolean isLinux(Path path) {
    return isNative(path) && "Linux".equals(System.getProperty("os.name"));
  }

  /** Returns options that do not follow a link. Other providers may reject that option. */
  static OpenOption[] notFollowing(Path path, OpenOption... options) throws IOException {
    if (isNative(path)) {
      OpenOption[] all = Arrays.copyOf(options, options.length + 1);
      all[options.length] = NOFOLLOW_LINKS;
      return all;
    }
    if (Files.isSymbolicLink(path)) {
      throw new FileSystemException(path.toString(), null, "is a link, which is not followed");
    }
    return options;
  }

  /** Without this, a crash could leave a file's new name on disk and its content not. */
  static void syncFile(Path file) throws IOException {
    try {
      // POSIX syncs through any descriptor, also of a read-only file; Windows wants a writable one.
      sync(file, OwnerOnly.hasModes(file) ? READ : WRITE);
    } catch (AccessDeniedException e) {
      // The file's own permissions forbid it. A move is still atomic for every reader.
    }
  }

  /** Makes the directory's names outlast a crash, where the system has a way to. */
  static void syncDirectory(Path directory) {
    try {
      sync(directory, READ);
    } catch (AccessDeniedException e) {
      // Windows opens no directory, and POSIX no unreadable one.
    } catch (IOException e) {
      // Some file systems cannot. The change is made, so it must not look failed.
      Failures.warn("could not sync " + directory + ": " + e.getMessage());
    }
  }

  /** Whether Linux lists a mount at this real path. Elsewhere the answer is no. */
  static boolean isMountPoint(Path path) {
    if (!isLinux(path)) {
      return false;
    }
    // Unlike toString(), a URI spells the name in every locale.
    String escaped =
        path.toUri()
            .getPath()
            .replaceFirst("(?s)(?<=.)/\\z", "")
            .replace("\\", "\\134")
            .replace(" ", "\\040")
            .replace("\t", "\\011")
            .replace("\n", "\\012");
    try {
      String table = new String(Files.readAllBytes(Paths.get("/proc/self/mounts")), UTF_8);
      return Arrays.stream(table.split("\n"))
          .map(line -> line.split(" "))
          .anyMatch(fields -> fields.length > 1 && fields[1].equals(escaped));
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns the last names of the files that Linux shows as open in any process. */
  static Set<Path> namesOfOpenFiles() {
    Set<Path> names = new HashSet<>();
    for (Path process : numberedEntries(Paths.get("/proc"))) {
      for (Path descriptor : numberedEntries(process.resolve("fd"))) {
        try {
          names.add(Files.readSymbolicLink(descriptor).getFileName());
        } catch (IOException e) {
          // It was closed meanwhile.
        }
      }
    }
    return names;
  }

  /** Returns the absolute path with the links above it resolved, and its own name as it is. */
  static Path inRealParent(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    return requireNonNull(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
  }

  private static List<Path> numberedEntries(Path directory) {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory, "[0-9]*")) {
      stream.forEach(entries::add);
    } catch (IOException | DirectoryIteratorException e) {
      // The process has ended, or is another user's.
    }
    return entries;
  }

  private static void sync(Path path, OpenOption access) throws IOException {
    if (!isNative(path)) {
      return;
    }
    // An interrupt closes a channel, and must not fail a move that the JDK's would make.
    boolean interrupted = false;
    try {
      while (true) {
        interrupted |= Thread.interrupted();
        try (FileChannel channel = FileChannel.open(path, access, NOFOLLOW_LINKS)) {
          channel.force(true);
          return;
        } catch (ClosedByInterruptException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

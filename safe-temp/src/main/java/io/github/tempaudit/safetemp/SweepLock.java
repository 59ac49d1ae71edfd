package io.github.tempaudit.safetemp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A locked file beside a directory, which says that the directory's process lives. The system drops
 * the lock however the process ends, and unlike a process id it means the same in every container.
 */
final class SweepLock implements Closeable {
  private static final Pattern NAME =
      Pattern.compile("(?s)\\.(.+)\\.([a-z2-7]{16})\\.safe-temp-lock");

  private static final int MAX_NAME_BYTES = 1024;
  private static final long TIME_TO_LOCK_MILLIS = 60_000;

  // Closing any descriptor of a file drops the whole process's lock on it, so a sweep must know
  // this JVM's files by name. A system property also reaches copies in other class loaders.
  private static final String THIS_JVM = thisJvm();

  // The garbage collector would close the channel of an entry that the program has dropped.
  private static final Set<SweepLock> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private SweepLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Takes the lock for a directory that is about to be made, so that it is never without one. */
  static SweepLock acquire(Path directory) throws IOException {
    Path file =
        directory.resolveSibling(
            "." + directory.getFileName() + "." + THIS_JVM + ".safe-temp-lock");
    OwnerOnly.createFile(file, OwnerOnly.FILE_MODE);
    SweepLock lock = null;
    try {
      try (OutputStream out = FileAccess.OUTPUT.open(file)) {
        out.write(file.getFileName().toString().getBytes(UTF_8));
      }
      lock = new SweepLock(file, FileAccess.CHANNEL.open(file));
      HELD.add(lock);
      if (lock.channel.tryLock() == null || !Files.exists(file, NOFOLLOW_LINKS)) {
        throw new NoSuchFileException(file.toString());
      }
      return lock;
    } catch (IOException | RuntimeException e) {
      Failures.closeAfter(e, lock != null ? lock : () -> Files.deleteIfExists(file));
      if (e instanceof NoSuchFileException) {
        // This process stalled, and a sweep came first. The caller now tries another name.
        throw new FileAlreadyExistsException(file.toString());
      }
      throw e;
    }
  }

  /** Removes this user's directories whose owners are gone, and returns how many. */
  static synchronized int sweep(Path root) throws IOException {
    Set<Path> names;
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(root)) {
      names = new HashSet<>(Directory.namesIn(stream));
    }
    List<Path> locks = new ArrayList<>();
    for (Path name : names) {
      Matcher parts = NAME.matcher(name.toString());
      if (parts.matches() && !parts.group(2).equals(THIS_JVM)) {
        locks.add(name);
      }
    }
    if (locks.isEmpty()) {
      return 0;
    }
    if (Platform.isLinux(root)) {
      // An owner that has read its lock file has lost the lock, but still has the file open.
      locks.removeAll(Platform.namesOfOpenFiles());
    }
    Stat own = OwnerOnly.sampleOfOwn(root);
    Failures failures = new Failures();
    int removed = 0;
    for (Path name : locks) {
      try {
        if (removeIfAbandoned(root.resolve(name), names, own)) {
          removed++;
        }
      } catch (NoSuchFileException | OverlappingFileLockException e) {
        // Its owner or another sweep is at it.
      } catch (IOException e) {
        failures.add(e);
      }
    }
    failures.throwIfAny("sweep", root);
    return removed;
  }

  /** The file goes before the lock, so that no sweep finds it free. */
  @Override
  public void close() throws IOException {
    if (channel.isOpen()) {
      Files.deleteIfExists(file);
      channel.close();
      HELD.remove(this);
    }
  }

  private static boolean removeIfAbandoned(Path file, Set<Path> listed, Stat own)
      throws IOException {
    Stat lockFile = Stat.of(file);
    if (lockFile.kind != Stat.Kind.FILE || !lockFile.hasOwnerOf(own)) {
      return false;
    }
    Path directory = directoryOf(file);
    // The directory comes after the lock, so without one the owner may be just about to lock.
    long age = System.currentTimeMillis() - Files.getLastModifiedTime(file).toMillis();
    if (age < TIME_TO_LOCK_MILLIS && !listed.contains(directory.getFileName())) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(file, Platform.notFollowing(file, READ, WRITE))) {
      // An owner that has kept its directory since the file was opened has deleted the file.
      if (channel.tryLock() == null || !Files.exists(file, NOFOLLOW_LINKS)) {
        return false;
      }
      boolean removed = isSigned(file, channel) && removeDirectory(directory, own);
      Files.deleteIfExists(file);
      return removed;
    }
  }

  /** A URI keeps the bytes of a name that the locale cannot spell, and a string does not. */
  private static Path directoryOf(Path file) {
    if (!Platform.isNative(file)) {
      return file.resolveSibling(NAME.matcher(file.getFileName().toString()).replaceFirst("$1"));
    }
    String uri = file.toUri().toString();
    int start = uri.lastIndexOf('/') + 1;
    String name = NAME.matcher(uri.substring(start)).replaceFirst("$1");
    return file.resolveSibling(Paths.get(URI.create(uri.substring(0, start) + name)).getFileName());
  }

  private static boolean removeDirectory(Path path, Stat own) throws IOException {
    Stat found = Stat.ifPresent(path);
    if (found == null || found.kind != Stat.Kind.DIRECTORY || !found.hasOwnerOf(own)) {
      return false;
    }
    TreeRemoval.refuseMountPoint(path);
    TreeRemoval.remove(path, found.key);
    return true;
  }

  /**
   * The file holds its own name, which a hard link that another user made to some file does not.
   */
  private static boolean isSigned(Path file, FileChannel channel) throws IOException {
    ByteBuffer found = ByteBuffer.allocate(MAX_NAME_BYTES);
    int count = 0;
    while (count >= 0 && found.hasRemaining()) {
      count = channel.read(found);
    }
    return asciiOutline(new String(found.array(), UTF_8))
        .startsWith(asciiOutline(file.getFileName().toString()));
  }

  /** The owner's locale may have read the other characters differently. */
  private static String asciiOutline(String name) {
    return name.replaceAll("\\P{ASCII}+", "/");
  }

  private static String thisJvm() {
    String key = "io.github.tempaudit.safetemp.jvm";
    return System.getProperties().computeIfAbsent(key, absent -> Naming.randomPart()).toString();
  }
}

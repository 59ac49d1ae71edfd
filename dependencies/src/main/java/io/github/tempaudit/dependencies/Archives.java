package io.github.tempaudit.dependencies;

import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Wording;
import io.github.tempaudit.safetemp.TempDir;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Opens the archives of a class path and those nested in them, within limits. */
final class Archives implements AutoCloseable {
  static final int MAX_ENTRIES = 500_000;
  static final int MAX_NESTED = 2_000;
  static final int MAX_DEPTH = 2;
  static final long MAX_UNPACKED_BYTES = 2L << 30;

  private final List<Jar> jars = new ArrayList<>();
  private final List<Gap> refused = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private @Nullable TempDir copies;
  private int copied;

  /** What one entry of the class path has used, with all that is nested in it. */
  private static final class Usage {
    long entries;
    long nested;
    long bytes;
  }

  private static final class OverLimit extends IOException {
    OverLimit(String what) {
      super(what);
    }
  }

  /**
   * Adds an archive whole, or refuses it.
   *
   * @param name the file as reports show it
   * @param artifact its coordinates, if the build knows them
   */
  void add(Path file, String name, @Nullable String artifact) {
    if (Files.isDirectory(file)) {
      gaps.add(
          Gap.wholeFile(
              name, "a directory; scan its sources with check, or write DIR/* for the jars in it"));
      return;
    }
    int before = jars.size();
    try {
      if (!Files.isRegularFile(file)) {
        throw new ZipException("it is not a regular file");
      }
      open(
          file,
          String.valueOf(file.getFileName()),
          artifact != null ? artifact : Coordinates.ofCached(file).orElse(null),
          0,
          new Usage());
    } catch (IOException | IllegalArgumentException e) {
      List<Jar> partial = jars.subList(before, jars.size());
      close(partial);
      partial.clear();
      refused.add(
          Gap.wholeFile(
              name,
              e instanceof OverLimit
                  ? "it holds more than "
                      + e.getMessage()
                      + ", which is the limit; unpack it and name the jars in it, or take it off the class path"
                  : "not a readable archive ("
                      + (e instanceof IOException io
                          ? Wording.cause(io)
                          : "an entry's name is damaged")
                      + "); download it again, or take it off the class path"));
    }
  }

  private void open(Path file, String fileName, @Nullable String artifact, int depth, Usage usage)
      throws IOException {
    ZipFile zip = zip(file);
    Jar jar;
    try {
      count(zip, usage);
      jar = new Jar(artifact != null ? artifact : Coordinates.ofContent(zip, fileName), file, zip);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
    jars.add(jar);
    for (ZipEntry entry : zip.stream().filter(Archives::isArchive).toList()) {
      if (depth == MAX_DEPTH) {
        throw new OverLimit(MAX_DEPTH + " levels of nested archives");
      }
      Path copy = copy(zip, entry);
      String name = entry.getName();
      try {
        open(copy, name.substring(name.lastIndexOf('/') + 1), null, depth + 1, usage);
      } catch (ZipException e) {
        // Libraries do ship placeholders with such names, which no class loader opens.
        gaps.add(jar.unreadable(name, e));
      }
    }
  }

  private static ZipFile zip(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (OutOfMemoryError e) {
      // The JDK reads the list of entries into one array, whose size the archive dictates.
      throw new OverLimit("a list of entries that fits into the heap");
    }
  }

  /** By the sizes that the archive declares, which reading then holds it to. */
  private static void count(ZipFile zip, Usage usage) throws OverLimit {
    usage.entries += zip.size();
    if (usage.entries > MAX_ENTRIES) {
      throw new OverLimit(MAX_ENTRIES + " entries");
    }
    usage.nested += zip.stream().filter(Archives::isArchive).count();
    usage.bytes +=
        zip.stream()
            .filter(entry -> isArchive(entry) || Jar.isClass(entry))
            .mapToLong(
                entry ->
                    entry.getSize() < 0
                        ? MAX_UNPACKED_BYTES + 1
                        : Math.min(entry.getSize(), MAX_UNPACKED_BYTES + 1))
            .sum();
    if (usage.nested > MAX_NESTED) {
      throw new OverLimit(MAX_NESTED + " nested archives");
    } else if (usage.bytes > MAX_UNPACKED_BYTES) {
      throw new OverLimit((MAX_UNPACKED_BYTES >> 30) + " GB of classes and archives");
    }
  }

  private static boolean isArchive(ZipEntry entry) {
    return entry.getName().endsWith(".jar") || entry.getName().endsWith(".war");
  }

  /** The copy is named by a number, so that no name from an archive reaches the disk. */
  private Path copy(ZipFile zip, ZipEntry entry) throws IOException {
    if (copies == null) {
      copies = TempDir.create();
    }
    String name = copied++ + ".jar";
    try (InputStream in = zip.getInputStream(entry);
        OutputStream out = copies.newOutputStream(name)) {
      byte[] buffer = new byte[1 << 16];
      long left = entry.getSize();
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        left -= read;
        if (left < 0) {
          throw new ZipException(entry.getName() + " is larger than the archive declares");
        }
        out.write(buffer, 0, read);
      }
    }
    return copies.resolve(name);
  }

  /** In the order of the class path, each followed by those nested in it. */
  List<Jar> jars() {
    return List.copyOf(jars);
  }

  List<Gap> refused() {
    return List.copyOf(refused);
  }

  List<Gap> gaps() {
    return List.copyOf(gaps);
  }

  @Override
  public void close() {
    close(jars);
    if (copies != null) {
      try {
        copies.close();
      } catch (IOException e) {
        throw new UsageException(
            "cannot delete " + copies.path() + ": " + Wording.cause(e) + "; delete it by hand", e);
      }
    }
  }

  private static void close(List<Jar> open) {
    for (Jar jar : open) {
      try {
        jar.close();
      } catch (IOException ignored) {
        // It was only read.
      }
    }
  }
}

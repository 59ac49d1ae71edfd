package io.github.tempaudit.dependencies;

import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.support.Wording;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The classes of one archive. Its entries' names are only ever looked up, never made paths. */
final class Jar implements Closeable {
  static final int MAX_CLASS_BYTES = 16 << 20;
  private static final String SUFFIX = ".class";
  private static final Pattern ROOT =
      Pattern.compile("(?:BOOT|WEB)-INF/classes/|META-INF/versions/(\\d{1,4})/");

  /** The artifact as {@code group:name:version} where that is known, else the file's name. */
  final String artifact;

  /** A file that holds it: itself, or the copy of a nested archive. */
  final Path file;

  private final ZipFile zip;

  /** Where in the archive classes start, in the order in which a class loader looks. */
  private final List<String> roots;

  Jar(String artifact, Path file, ZipFile zip) {
    this.artifact = artifact;
    this.file = file;
    this.zip = zip;
    this.roots =
        zip.stream()
            .map(entry -> root(entry.getName()))
            .distinct()
            .filter(root -> release(root) <= JarFile.runtimeVersion().feature())
            .sorted(Comparator.comparingInt(Jar::release).reversed())
            .toList();
  }

  private static String root(String entry) {
    Matcher root = ROOT.matcher(entry);
    return root.lookingAt() ? root.group() : "";
  }

  /** The Java release that a root is for; 0 if it is for all. */
  private static int release(String root) {
    Matcher matcher = ROOT.matcher(root);
    return matcher.matches() && matcher.group(1) != null ? Integer.parseInt(matcher.group(1)) : 0;
  }

  static boolean isClass(ZipEntry entry) {
    return entry.getName().endsWith(SUFFIX) && !entry.getName().endsWith("module-info.class");
  }

  static String className(ZipEntry entry) {
    String name = entry.getName();
    return name.substring(root(name).length(), name.length() - SUFFIX.length());
  }

  Stream<? extends ZipEntry> classEntries() {
    return zip.stream().filter(Jar::isClass);
  }

  /** The later Java release that an entry of a multi-release jar is for, if it is for one. */
  static Optional<Integer> laterRelease(ZipEntry entry) {
    return Optional.of(release(root(entry.getName())))
        .filter(release -> release > JarFile.runtimeVersion().feature());
  }

  /** Whether it is the variant of its class that this JVM would load. */
  boolean isLoaded(ZipEntry entry) {
    return roots.equals(List.of(""))
        ? root(entry.getName()).isEmpty()
        : entry(className(entry))
            .filter(found -> found.getName().equals(entry.getName()))
            .isPresent();
  }

  Optional<ZipEntry> entry(String className) {
    return roots.stream()
        .map(root -> zip.getEntry(root + className + SUFFIX))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** It never unpacks more than the archive's directory declares. */
  byte[] read(ZipEntry entry) throws IOException {
    if (entry.getSize() < 0 || entry.getSize() > MAX_CLASS_BYTES) {
      throw new ZipException("it is larger than the limit of " + (MAX_CLASS_BYTES >> 20) + " MB");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = new byte[(int) entry.getSize()];
      if (in.readNBytes(bytes, 0, bytes.length) < bytes.length || in.read() >= 0) {
        throw new ZipException("its size is not the one that the archive declares");
      }
      return bytes;
    }
  }

  /** The class in an entry. If it cannot be read, that is added to the gaps. */
  Optional<ClassFile> parse(ZipEntry entry, Collection<Gap> gaps) {
    try {
      return Optional.of(ClassFile.of(read(entry), false));
    } catch (IOException | RuntimeException | StackOverflowError e) {
      gaps.add(unreadable(entry.getName(), e));
      return Optional.empty();
    }
  }

  /** Where an entry is, for a reader. */
  String place(String entry) {
    return artifact + "!/" + entry;
  }

  String placeOfClass(String className) {
    return place(className + SUFFIX);
  }

  Gap unreadable(String entry, Throwable failure) {
    return Gap.wholeFile(
        place(entry),
        failure instanceof IOException io
            ? "cannot be read: " + Wording.cause(io)
            : "not a valid class file");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}

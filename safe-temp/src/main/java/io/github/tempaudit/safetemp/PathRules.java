package io.github.tempaudit.safetemp;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.regex.Pattern;

/** The checks that keep a caller's text from leading out of a directory. */
final class PathRules {
  // Windows drops a final dot or space, which makes ".. " a "..", and reads these names as devices.
  private static final Pattern WINDOWS_ALIAS =
      Pattern.compile(
          "(?is).*[. ]|(CON|PRN|AUX|NUL|CONIN\\$|CONOUT\\$|(COM|LPT)[0-9¹²³]) *(\\..*)?");

  private PathRules() {}

  /** Refuses text that cannot be part of a single name on every platform. */
  static String requireFragment(String option, String value) {
    requireNonNull(value, option);
    if (value.contains("/") || value.contains("\\") || value.contains("\0") || value.equals("..")) {
      throw notOneComponent(option, value);
    }
    return value;
  }

  /** Refuses text that cannot be a whole name on every platform. */
  static String requireName(String option, String value) {
    if (requireFragment(option, value).isEmpty() || value.equals(".")) {
      throw notOneComponent(option, value);
    }
    return value;
  }

  private static IllegalArgumentException notOneComponent(String option, String value) {
    return new IllegalArgumentException(
        option
            + " \""
            + value
            + "\" must be one ordinary path component; choose a directory with dir() or root()");
  }

  /** Joins a name that the file system of {@code parent} reads as exactly one component. */
  static Path child(Path parent, String name) {
    Path parsed = parent.getFileSystem().getPath(name);
    if (parsed.getRoot() != null || parsed.getNameCount() != 1 || isWindowsAlias(parsed)) {
      throw notOneComponent("name", name);
    }
    return parent.resolve(parsed);
  }

  /** Parses a name of any number of components, none of which may lead out by itself. */
  private static Path relative(Path directory, String name) {
    Path relative = directory.getFileSystem().getPath(name);
    if (relative.getRoot() != null) {
      throw new IllegalArgumentException("\"" + name + "\" must be relative to " + directory);
    }
    for (Path part : relative) {
      String text = part.toString();
      if (text.equals("..") || (!text.equals(".") && isWindowsAlias(part))) {
        throw new IllegalArgumentException(
            "\""
                + name
                + "\" must not contain \""
                + text
                + "\", which may lead out of "
                + directory);
      }
    }
    return relative;
  }

  /** Returns the normalized, relative path of a file strictly inside the directory. */
  static Path relativeFile(Path directory, String name) {
    Path relative = relative(directory, name).normalize();
    String text = name.replace(directory.getFileSystem().getSeparator(), "/");
    if (text.isEmpty() || text.equals(".") || text.endsWith("/") || text.endsWith("/.")) {
      throw new IllegalArgumentException(
          "\"" + name + "\" names a directory; give the name of a file inside " + directory);
    }
    return relative;
  }

  /** Joins a relative name to a real directory, provided that every step of it stays inside. */
  static Path resolveInside(Path directory, String name) throws IOException {
    Path relative = relative(directory, name);
    Path step = directory;
    for (Path part : relative) {
      step = step.resolve(part);
      BasicFileAttributes attributes;
      try {
        attributes = Files.readAttributes(step, BasicFileAttributes.class, NOFOLLOW_LINKS);
      } catch (NoSuchFileException e) {
        break;
      }
      if (attributes.isSymbolicLink() || attributes.isOther()) {
        requireLeadsInside(step, directory);
      }
    }
    return directory.resolve(relative).normalize();
  }

  private static void requireLeadsInside(Path link, Path directory) throws IOException {
    Path real;
    try {
      real = link.toRealPath();
    } catch (NoSuchFileException e) {
      // Writing to a dangling link creates its target.
      throw new FileSystemException(
          link.toString(), null, "a dangling link may lead out of " + directory);
    }
    if (!real.startsWith(directory)) {
      throw new FileSystemException(
          link.toString(), real.toString(), "the link leads out of " + directory);
    }
  }

  private static boolean isWindowsAlias(Path name) {
    return name.getFileSystem().getSeparator().equals("\\")
        && WINDOWS_ALIAS.matcher(name.toString()).matches();
  }
}

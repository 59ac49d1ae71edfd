package io.github.tempaudit.core.paths;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Spells file names the same in every locale. */
public final class PathText {
  public static final char REPLACEMENT = 0xFFFD;

  private PathText() {}

  /** Whether the name surely survived the JVM's decoding, which marks what it cannot decode. */
  public static boolean isPlain(String name) {
    return name.indexOf(REPLACEMENT) < 0 && name.indexOf('?') < 0;
  }

  /**
   * The last component. Where the locale cannot decode it, its bytes are read as UTF-8, and failing
   * that percent-encoded, so that different files keep different names.
   */
  public static String last(Path path) {
    Path last = path.getFileName();
    String name = last == null ? "" : last.toString();
    if (isPlain(name)) {
      return name;
    }
    URI uri = path.toUri();
    if (uri.isOpaque()) {
      return name;
    }
    String decoded = lastSegment(uri.getPath());
    return decoded.indexOf(REPLACEMENT) < 0 ? decoded : lastSegment(uri.getRawPath());
  }

  /** The way from one absolute path to another, with forward slashes; empty if they are equal. */
  public static String relative(Path base, Path path) {
    List<String> parts = new ArrayList<>();
    Path common = path;
    while (!base.startsWith(common)) {
      Path parent = common.getParent();
      if (parent == null) {
        return path.toString().replace('\\', '/'); // On another drive.
      }
      parts.add(0, last(common));
      common = parent;
    }
    for (int i = common.getNameCount(); i < base.getNameCount(); i++) {
      parts.add(0, "..");
    }
    return String.join("/", parts);
  }

  public static String join(String directory, String name) {
    return directory.isEmpty() ? name : directory.concat("/").concat(name);
  }

  private static String lastSegment(String path) {
    int end = path.endsWith("/") ? path.length() - 1 : path.length();
    return path.substring(path.lastIndexOf('/', end - 1) + 1, end);
  }

  /** The file that a name stands for, in any locale, unless no file can have that name. */
  public static Optional<Path> resolve(Path directory, String name) {
    try {
      return Optional.of(directory.resolve(name).normalize());
    } catch (InvalidPathException e) {
      return asUtf8(directory, name);
    }
  }

  /** A URI is the only way to give a path bytes that the locale's encoding cannot express. */
  private static Optional<Path> asUtf8(Path directory, String name) {
    try {
      String base = directory.toUri().toString();
      String way = URLEncoder.encode(name, UTF_8).replace("+", "%20").replace("%2F", "/");
      return Optional.of(
          Path.of(URI.create(base.endsWith("/") ? base + way : base + "/" + way)).normalize());
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}

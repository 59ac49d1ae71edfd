package io.github.tempaudit.core.names;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads which version of a library the jars of the class path hold. Thread-safe. */
final class JarVersions {
  private static final int MAX_PROPERTIES_BYTES = 64 * 1024;

  private record Query(String artifact, String type) {}

  private final List<Path> jars;
  private final Map<Query, Optional<Version>> answers = new ConcurrentHashMap<>();

  JarVersions(List<Path> jars) {
    this.jars = jars;
  }

  /**
   * The version in the first jar that holds the type, since that is the copy which the JVM would
   * load.
   *
   * @param type empty to take the first jar that has the library
   */
  Optional<Version> of(String artifact, String type) {
    return answers.computeIfAbsent(new Query(artifact, type), this::find);
  }

  private Optional<Version> find(Query query) {
    String entry = query.type().replace('.', '/') + ".class";
    for (Path path : jars.stream().filter(Files::isRegularFile).toList()) {
      try (ZipFile jar = new ZipFile(path.toFile())) {
        boolean anyJar = query.type().isEmpty();
        if (anyJar || jar.getEntry(entry) != null) {
          Optional<Version> version =
              inMetadata(jar, query.artifact()).or(() -> inName(path, query.artifact()));
          if (version.isPresent() || !anyJar) {
            return version;
          }
        }
      } catch (IOException | IllegalArgumentException unreadable) {
        // This jar may hold the library, and would then hide any later copy.
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  /**
   * Reads the {@code pom.properties} of the artifact, which most jars that bundle a library keep.
   */
  private static Optional<Version> inMetadata(ZipFile jar, String artifact) throws IOException {
    String ending = "/" + artifact + "/pom.properties";
    ZipEntry entry =
        jar.stream()
            .filter(one -> one.getName().startsWith("META-INF/maven/"))
            .filter(one -> one.getName().endsWith(ending))
            .findFirst()
            .orElse(null);
    if (entry == null) {
      return Optional.empty();
    }
    Properties properties = new Properties();
    try (InputStream content = jar.getInputStream(entry)) {
      properties.load(new ByteArrayInputStream(content.readNBytes(MAX_PROPERTIES_BYTES)));
    }
    return Version.parse(properties.getProperty("version", ""));
  }

  private static Optional<Version> inName(Path jar, String artifact) {
    String name = String.valueOf(jar.getFileName());
    return name.startsWith(artifact + "-")
        ? Version.parse(name.substring(artifact.length() + 1))
        : Optional.empty();
  }
}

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

  private record Question(String artifact, String type) {}

  private final List<Path> jars;
  private final Map<Question, Optional<Version>> answers = new ConcurrentHashMap<>();

  JarVersions(List<Path> jars) {
    this.jars = jars;
  }

  /**
   * The first jar with the type speaks for it, as it does when the program runs.
   *
   * @param type empty to take the first jar that has the library
   */
  Optional<Version> of(String artifact, String type) {
    return answers.computeIfAbsent(new Question(artifact, type), this::find);
  }

  private Optional<Version> find(Question question) {
    String entry = question.type().replace('.', '/') + ".class";
    for (Path path : jars.stream().filter(Files::isRegularFile).toList()) {
      try (ZipFile jar = new ZipFile(path.toFile())) {
        boolean anyJar = question.type().isEmpty();
        if (anyJar || jar.getEntry(entry) != null) {
          Optional<Version> version =
              inMetadata(jar, question.artifact()).or(() -> inName(path, question.artifact()));
          if (version.isPresent() || !anyJar) {
            return version;
          }
        }
      } catch (IOException | IllegalArgumentException unreadable) {
        // It may be the jar that counts, so no later one can answer.
        return Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** Maven's record of an artifact survives in most jars that bundle it. */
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

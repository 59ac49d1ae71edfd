package io.github.tempaudit.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.source.PomElement;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Works out which artifact an archive is. */
final class Coordinates {
  private static final int MAX_BYTES = 1 << 20;
  private static final int MAX_DESCRIPTORS = 1_000;
  private static final Pattern DESCRIPTOR =
      Pattern.compile("META-INF/maven/[^/]+/[^/]+/pom\\.properties");
  private static final Pattern GRADLE_CACHE =
      Pattern.compile(".*/files-2\\.1/([^/]+)/([^/]+)/([^/]+)/[0-9a-f]+/[^/]+");

  private static final Pattern MAVEN_CACHE =
      Pattern.compile(".*/\\.m2/repository/(.+)/([^/]+)/([^/]+)/\\2-[^/]+");

  private Coordinates() {}

  /** What a file's place in Maven's or Gradle's cache tells. */
  static Optional<String> ofCached(Path file) {
    String path = file.toString().replace('\\', '/');
    Matcher gradle = GRADLE_CACHE.matcher(path);
    if (gradle.matches()) {
      return Optional.of(gradle.replaceFirst("$1:$2:$3"));
    }
    int depth = file.getNameCount();
    if (depth < 3) {
      return Optional.empty();
    }
    String name = file.getName(depth - 3).toString();
    String version = file.getName(depth - 2).toString();
    Path pom = file.resolveSibling(name + "-" + version + ".pom");
    if (!Files.isRegularFile(pom)) {
      Matcher maven = MAVEN_CACHE.matcher(path);
      return maven.matches()
          ? Optional.of(maven.group(1).replace('/', '.') + ":" + name + ":" + version)
          : Optional.empty();
    }
    try (InputStream in = Files.newInputStream(pom)) {
      return PomElement.allOf(new String(in.readNBytes(MAX_BYTES), UTF_8)).stream()
          .filter(element -> element.name().equals("groupId"))
          .filter(
              element ->
                  element.outer().size() == 1
                      || element.outer().equals(List.of("project", "parent")))
          .min(Comparator.comparingInt(element -> element.outer().size()))
          .map(group -> group.text() + ":" + name + ":" + version);
    } catch (IOException e) {
      return Optional.empty(); // The archive itself may tell.
    }
  }

  /** A shaded jar holds the descriptors of all that went into it, so the file's name chooses. */
  static String ofContent(ZipFile zip, String fileName) throws IOException {
    List<String> all = new ArrayList<>();
    for (ZipEntry entry :
        zip.stream()
            .filter(one -> DESCRIPTOR.matcher(one.getName()).matches())
            .limit(MAX_DESCRIPTORS)
            .toList()) {
      Properties pom = new Properties();
      try (InputStream in = zip.getInputStream(entry)) {
        pom.load(new ByteArrayInputStream(in.readNBytes(MAX_BYTES)));
      } catch (IllegalArgumentException malformed) {
        continue;
      }
      String name = pom.getProperty("artifactId");
      String version = pom.getProperty("version");
      if (pom.containsKey("groupId") && name != null && version != null) {
        String coordinates = pom.getProperty("groupId") + ":" + name + ":" + version;
        if (fileName.startsWith(name + "-" + version) || fileName.startsWith(name + ".")) {
          return coordinates;
        }
        all.add(coordinates);
      }
    }
    // A name with a version of its own is that of another artifact, which has shaded this one.
    return all.size() == 1 && !fileName.matches("(?s).*-\\d+\\.\\d.*") ? all.get(0) : fileName;
  }
}

package io.github.tempaudit.core.source;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a pom or a Gradle script states outright. Nothing in it is evaluated.
 *
 * @param artifact a pom's artifact id, else empty
 * @param dependencies the artifacts and modules that the main code is built with
 * @param managedForTests the artifacts that a pom gives the scope {@code test} for its modules
 */
record BuildFile(String artifact, List<String> dependencies, List<String> managedForTests) {
  static final BuildFile NONE = new BuildFile("", List.of(), List.of());

  private static final Pattern GRADLE_DEPENDENCY =
      Pattern.compile(
          "[ \\t]*(?:api|implementation|compile|compileOnly|runtime|runtimeOnly|optional)"
              + "[ \\t(]+(?:project[ \\t(]+(?:path[ \\t]*[:=][ \\t]*)?)?"
              + "(?:[\"']([^\"'\\n]+)|projects\\.([\\w.]+)|([^\\n]+))");

  static BuildFile read(Path file) {
    return file.endsWith("pom.xml") ? ofPom(text(file)) : ofGradle(text(file));
  }

  /** Empty if the file cannot be read. */
  static String text(Path file) {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try {
      SourceBytes bytes = new SourceBytes();
      bytes.read(file);
      return new String(bytes.array(), 0, bytes.length(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }

  private static BuildFile ofGradle(String script) {
    List<String> dependencies = new ArrayList<>();
    Matcher found = GRADLE_DEPENDENCY.matcher(script);
    // Only the start of a statement is tried: a search at every character is slow in a cold JVM.
    for (int at = 0; at < script.length(); at++) {
      char before = at == 0 ? '\n' : script.charAt(at - 1);
      if ((before != '\n' && before != '{' && before != ';')
          || !found.region(at, script.length()).lookingAt()) {
        continue;
      }
      String quoted = found.group(1);
      String accessor = found.group(2);
      if (quoted != null) {
        boolean project = quoted.startsWith(":");
        dependencies.add(project ? quoted.substring(quoted.lastIndexOf(':') + 1) : quoted);
      } else if (accessor != null) {
        dependencies.add(accessor.substring(accessor.lastIndexOf('.') + 1));
      } else {
        dependencies.add(found.group(3));
      }
    }
    return new BuildFile("", dependencies, List.of());
  }

  private static BuildFile ofPom(String pom) {
    String artifact = "";
    List<String> dependencies = new ArrayList<>();
    List<String> managed = new ArrayList<>();
    String id = "";
    boolean forTests = false;
    for (PomElement element : PomElement.allOf(pom)) {
      if (element.isTop("artifactId")) {
        artifact = element.text();
      } else if (element.is("dependency", "artifactId")) {
        id = element.text();
      } else if (element.is("dependency", "scope")) {
        forTests = element.text().equals("test");
      } else if (element.name().equals("dependency")) {
        if (element.outer().contains("dependencyManagement") == forTests
            && !element.outer().contains("plugin")) {
          (forTests ? managed : dependencies).add(id);
        }
        forTests = false;
      }
    }
    return new BuildFile(artifact, dependencies, managed);
  }
}

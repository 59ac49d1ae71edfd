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
    if (!Files.isRegularFile(file)) {
      return NONE;
    }
    try {
      SourceBytes bytes = new SourceBytes();
      bytes.read(file);
      String text = new String(bytes.array(), 0, bytes.length(), StandardCharsets.ISO_8859_1);
      return file.endsWith("pom.xml") ? ofPom(text) : ofGradle(text);
    } catch (IOException e) {
      return NONE;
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

  /** Follows the tags alone: starting an XML parser takes longer than walking most trees. */
  private static BuildFile ofPom(String pom) {
    String artifact = "";
    List<String> dependencies = new ArrayList<>();
    List<String> managed = new ArrayList<>();
    List<String> open = new ArrayList<>();
    String id = "";
    boolean forTests = false;
    int textStart = 0;
    for (int at = pom.indexOf('<'); at >= 0; at = pom.indexOf('<', textStart)) {
      int end = tagEnd(pom, at);
      if (end < 0) {
        break;
      }
      char first = pom.charAt(at + 1);
      if (first == '/' && !open.isEmpty()) {
        String closed = open.remove(open.size() - 1);
        boolean inDependency = !open.isEmpty() && open.get(open.size() - 1).equals("dependency");
        if (closed.equals("artifactId") && open.size() == 1) {
          artifact = pom.substring(textStart, at).strip();
        } else if (closed.equals("artifactId") && inDependency) {
          id = pom.substring(textStart, at).strip();
        } else if (closed.equals("scope") && inDependency) {
          forTests = pom.substring(textStart, at).strip().equals("test");
        } else if (closed.equals("dependency")) {
          if (open.contains("dependencyManagement") ? forTests : !forTests) {
            if (!open.contains("plugin")) {
              (forTests ? managed : dependencies).add(id);
            }
          }
          forTests = false;
        }
      } else if (first != '!' && first != '?' && pom.charAt(end - 1) != '/') {
        open.add(pom.substring(at + 1, end).strip());
      }
      textStart = end + 1;
    }
    return new BuildFile(artifact, dependencies, managed);
  }

  private static int tagEnd(String pom, int start) {
    String closer =
        pom.startsWith("<!--", start) ? "-->" : pom.startsWith("<![CDATA[", start) ? "]]>" : ">";
    int found = pom.indexOf(closer, start);
    return found < 0 ? found : found + closer.length() - 1;
  }
}

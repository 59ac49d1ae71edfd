package io.github.tempaudit.core.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the Java release that a source file is compiled for from the poms or Gradle scripts above
 * it. Nothing is run, so a release that a script computes is not found. For one thread.
 */
public final class JavaReleases {
  private static final Pattern NUMBER = Pattern.compile("(?:1[._])?([0-9]{1,3})");
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");
  private static final Pattern GRADLE_SETTING =
      Pattern.compile(
          "(?m)^[^/\\n]{0,200}?(?:(?:source|target)Compatibility|options\\.release(?:\\.set)?|JavaLanguageVersion\\.of)"
              + "[ \\t=(\"']+(?:JavaVersion\\.VERSION_)?(?:1[._])?([0-9]{1,2})\\b(?!\\.)");
  private static final int MAX_PARENTS = 20;

  private final Map<Path, OptionalInt> byDirectory = new HashMap<>();

  /** Empty if no build file states it. */
  public OptionalInt of(Path file) {
    Path directory = file.toAbsolutePath().normalize().getParent();
    return directory == null
        ? OptionalInt.empty()
        : byDirectory.computeIfAbsent(directory, JavaReleases::above);
  }

  /** A Gradle script can set the release of the projects below it, so the lowest counts. */
  private static OptionalInt above(Path start) {
    IntStream.Builder stated = IntStream.builder();
    for (Path directory = start; directory != null; directory = directory.getParent()) {
      if (Files.isRegularFile(directory.resolve("pom.xml"))) {
        ofPom(directory.resolve("pom.xml")).ifPresent(stated::add);
        break;
      }
      for (String script : List.of("build.gradle", "build.gradle.kts")) {
        GRADLE_SETTING
            .matcher(BuildFile.text(directory.resolve(script)))
            .results()
            .forEach(setting -> stated.add(Integer.parseInt(setting.group(1))));
      }
      if (Stream.of("settings.gradle", "settings.gradle.kts", ".git")
          .map(directory::resolve)
          .anyMatch(Files::exists)) {
        break;
      }
    }
    return stated.build().min();
  }

  private static OptionalInt ofPom(Path file) {
    List<List<PomElement>> poms = withParents(file);
    return ofSources(poms, ofCompiler(poms));
  }

  /** The release of a pom's main code, where the compiler's settings give that one. */
  public static int withTargetVersions(Path pom, int ofCompiler) {
    return ofSources(withParents(pom), OptionalInt.of(ofCompiler)).orElse(ofCompiler);
  }

  /** Each of Maven 4's sources may have its own {@code targetVersion}. */
  private static OptionalInt ofSources(List<List<PomElement>> poms, OptionalInt ofCompiler) {
    List<String> stated = new ArrayList<>(nearest(poms, JavaReleases::targetVersions));
    if (stated.isEmpty()) {
      return ofCompiler;
    }
    ofCompiler.ifPresent(release -> Collections.replaceAll(stated, "", String.valueOf(release)));
    return lowest(poms, stated);
  }

  /** One for each source of main Java code; empty if it has none. */
  private static List<String> targetVersions(List<PomElement> pom) {
    List<String> versions = new ArrayList<>();
    Map<String, String> source = new HashMap<>();
    for (PomElement element : pom) {
      if (element.outer().equals(List.of("project", "build", "sources", "source"))) {
        source.put(element.name(), element.text());
      } else if (element.outer().equals(List.of("project", "build", "sources"))) {
        if (source.getOrDefault("scope", "main").equals("main")
            && source.getOrDefault("lang", "java").equals("java")) {
          versions.add(source.getOrDefault("targetVersion", ""));
        }
        source.clear();
      }
    }
    return versions;
  }

  private static OptionalInt ofCompiler(List<List<PomElement>> poms) {
    for (String setting : List.of("release", "source", "target")) {
      List<String> values = nearest(poms, pom -> compilerSettings(pom, setting));
      values = values.isEmpty() ? property(poms, "maven.compiler." + setting) : values;
      if (!values.isEmpty()) {
        return lowest(poms, values);
      }
    }
    // Spring Boot's parent passes this one to the compiler.
    boolean isBoot =
        text(poms.get(poms.size() - 1), "parent", "artifactId")
            .equals("spring-boot-starter-parent");
    return isBoot ? lowest(poms, property(poms, "java.version")) : OptionalInt.empty();
  }

  /** The pom and those of its parents that are in the tree, nearest first. */
  private static List<List<PomElement>> withParents(Path first) {
    List<List<PomElement>> poms = new ArrayList<>();
    List<PomElement> pom = PomElement.allOf(BuildFile.text(first));
    Path file = first;
    while (poms.add(pom) && poms.size() < MAX_PARENTS) {
      String wanted = text(pom, "parent", "artifactId");
      String relative = text(pom, "parent", "relativePath");
      if (wanted.isEmpty() || !relative.matches("[\\w./-]*")) {
        break;
      }
      file = file.resolveSibling(relative.isEmpty() ? ".." : relative).normalize();
      file = Files.isDirectory(file) ? file.resolve("pom.xml") : file;
      pom = PomElement.allOf(BuildFile.text(file));
      if (pom.stream().noneMatch(one -> one.isTop("artifactId") && one.text().equals(wanted))) {
        break;
      }
    }
    return poms;
  }

  private static String text(List<PomElement> pom, String parent, String name) {
    return pom.stream()
        .filter(one -> one.is(parent, name))
        .map(PomElement::text)
        .findFirst()
        .orElse("");
  }

  /** Those of all executions and profiles. */
  private static List<String> compilerSettings(List<PomElement> pom, String setting) {
    List<String> all = new ArrayList<>();
    List<String> ofPlugin = new ArrayList<>();
    boolean isCompiler = false;
    for (PomElement element : pom) {
      if (element.is("plugin", "artifactId")) {
        isCompiler = element.text().equals("maven-compiler-plugin");
      } else if (element.is("configuration", setting)) {
        ofPlugin.add(element.text());
      } else if (element.name().equals("plugin")) {
        all.addAll(isCompiler ? ofPlugin : List.of());
        ofPlugin.clear();
      }
    }
    return all;
  }

  private static List<String> property(List<List<PomElement>> poms, String name) {
    return nearest(
        poms,
        pom ->
            pom.stream().filter(one -> one.is("properties", name)).map(PomElement::text).toList());
  }

  private static List<String> nearest(
      List<List<PomElement>> poms, Function<List<PomElement>, List<String>> stated) {
    return poms.stream()
        .map(stated)
        .filter(values -> !values.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Empty if one of the values is no number, even with its properties put in. */
  private static OptionalInt lowest(List<List<PomElement>> poms, List<String> written) {
    List<String> values = written;
    for (int depth = 0; depth < MAX_PARENTS; depth++) {
      values =
          values.stream()
              .flatMap(value -> expand(poms, value))
              .distinct()
              .limit(MAX_PARENTS)
              .toList();
    }
    List<Matcher> numbers = values.stream().map(NUMBER::matcher).toList();
    return numbers.stream().allMatch(Matcher::matches)
        ? numbers.stream().mapToInt(number -> Integer.parseInt(number.group(1))).min()
        : OptionalInt.empty();
  }

  private static Stream<String> expand(List<List<PomElement>> poms, String value) {
    Matcher name = PROPERTY.matcher(value);
    List<String> values = name.find() ? property(poms, name.group(1)) : List.of();
    return values.isEmpty()
        ? Stream.of(value)
        : values.stream()
            .map(text -> value.substring(0, name.start()) + text + value.substring(name.end()));
  }
}

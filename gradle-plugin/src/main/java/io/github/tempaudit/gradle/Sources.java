package io.github.tempaudit.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.gradle.api.GradleException;
import org.gradle.api.JavaVersion;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.plugins.JavaPluginExtension;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.compile.JavaCompile;
import org.jspecify.annotations.Nullable;

/**
 * One source set of a project, read without running any task.
 *
 * @param encoding empty to detect each file's
 * @param generators what writes into the directories, as Gradle takes a task's dependencies
 * @param compile the configuration of its compile class path, where there is one
 */
record Sources(
    Set<File> directories,
    boolean tests,
    String encoding,
    int release,
    List<Object> generators,
    @Nullable Configuration compile,
    @Nullable Configuration runtime) {
  private static final Pattern TESTS = Pattern.compile("^test|Test|^jmh$");

  static List<Sources> of(Project project, boolean includeGenerated) {
    Object android = project.getExtensions().findByName("android");
    JavaPluginExtension java = project.getExtensions().findByType(JavaPluginExtension.class);
    if (android != null) {
      return ofAndroid(android);
    }
    return java == null
        ? List.of()
        : java.getSourceSets().stream()
            .map(set -> of(project, java, set, includeGenerated))
            .toList();
  }

  private static Sources of(
      Project project, JavaPluginExtension java, SourceSet set, boolean includeGenerated) {
    JavaCompile compiler =
        project.getTasks().named(set.getCompileJavaTaskName(), JavaCompile.class).get();
    Set<File> directories = new LinkedHashSet<>(set.getAllJava().getSrcDirs());
    List<Object> generators = new ArrayList<>(List.of(set.getAllJava().getSourceDirectories()));
    if (includeGenerated) {
      directories.addAll(set.getOutput().getGeneratedSourcesDirs().getFiles());
      generators.add(compiler);
    } else {
      directories.removeIf(directory -> isGenerated(project, directory));
    }
    Integer release = compiler.getOptions().getRelease().getOrNull();
    // With a toolchain, asking the compiler would have Gradle look for that JDK, or download it.
    Object level =
        java.getToolchain().getLanguageVersion().isPresent()
            ? java.getSourceCompatibility()
            : compiler.getSourceCompatibility();
    return new Sources(
        directories,
        TESTS.matcher(set.getName()).find(),
        Objects.toString(compiler.getOptions().getEncoding(), ""),
        release != null ? release : number(level),
        generators,
        project.getConfigurations().findByName(set.getCompileClasspathConfigurationName()),
        project.getConfigurations().findByName(set.getRuntimeClasspathConfigurationName()));
  }

  /** By reflection, since the Android plugin may be in a class loader that this one cannot see. */
  private static List<Sources> ofAndroid(Object android) {
    Object options = property(android, "getCompileOptions");
    List<Sources> all = new ArrayList<>();
    for (Object set : (Iterable<?>) property(android, "getSourceSets")) {
      Set<File> directories = new LinkedHashSet<>();
      ((Iterable<?>) property(property(set, "getJava"), "getSrcDirs"))
          .forEach(it -> directories.add((File) it));
      all.add(
          new Sources(
              directories,
              TESTS.matcher(property(set, "getName").toString()).find(),
              property(options, "getEncoding").toString(),
              number(property(options, "getSourceCompatibility")),
              List.of(),
              null,
              null));
    }
    return all;
  }

  private static Object property(Object owner, String getter) {
    try {
      return Objects.requireNonNullElse(owner.getClass().getMethod(getter).invoke(owner), "");
    } catch (ReflectiveOperationException e) {
      throw new GradleException(
          "tempaudit cannot read the source sets of this Android plugin; run 'tempaudit check' in the project's directory instead",
          e);
    }
  }

  private static int number(Object javaVersion) {
    return Integer.parseInt(JavaVersion.toVersion(javaVersion).getMajorVersion());
  }

  static boolean isGenerated(Project project, File directory) {
    return directory
        .toPath()
        .startsWith(project.getLayout().getBuildDirectory().get().getAsFile().toPath());
  }

  boolean usesSafeTemp() {
    return compile != null
        && compile.getAllDependencies().stream()
            .anyMatch(
                it ->
                    "io.github.tempaudit".equals(it.getGroup())
                        && it.getName().equals("safe-temp"));
  }
}

package io.github.tempaudit.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;
import org.gradle.api.Task;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.provider.MapProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.OutputFiles;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.TaskAction;
import org.gradle.process.ExecOperations;
import org.gradle.work.DisableCachingByDefault;

/** Runs one of the analyzer's commands over all the projects. */
@DisableCachingByDefault(because = "Its inputs and its log hold absolute paths")
public abstract class TempauditTask extends DefaultTask {
  /** As on the command line, such as {@code check}. */
  @Input
  public abstract Property<String> getCommand();

  @Input
  public abstract MapProperty<String, String> getSettings();

  /** What each project's {@link DescribeProject} wrote. */
  @InputFiles
  @PathSensitive(PathSensitivity.ABSOLUTE)
  public abstract ConfigurableFileCollection getProjects();

  /** The Java files, and the files beside and above them that steer a scan. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.ABSOLUTE)
  public abstract ConfigurableFileCollection getSources();

  @Internal
  public abstract DirectoryProperty getProjectDirectory();

  @OutputDirectory
  public abstract DirectoryProperty getReportDirectory();

  /** A report that the settings put elsewhere. */
  @OutputFiles
  public abstract ConfigurableFileCollection getOtherReports();

  @Inject
  @SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle implements it.
  protected abstract ExecOperations getProcesses();

  @TaskAction
  public void run() throws IOException {
    List<String> read = new ArrayList<>();
    String failure = null;
    for (String row : runAnalyzer().lines().toList()) {
      String kind = row.split(" ", 2)[0];
      switch (kind) {
        case "DEBUG" -> getLogger().info(text(row));
        case "INFO" -> getLogger().lifecycle(text(row));
        case "WARN" -> getLogger().warn(text(row));
        case "ERROR" -> getLogger().error(text(row));
        case "READ" -> read.add(Rows.of(text(row), Rows.stamp(text(row))));
        case "FAILED" -> failure = text(row);
        default -> getLogger().lifecycle(row); // From the JVM itself.
      }
    }
    Files.write(filesRead().toPath(), read);
    if (failure != null) {
      throw new GradleException(failure);
    }
  }

  private static String text(String row) {
    return Rows.fields(row).get(1);
  }

  private String runAnalyzer() throws IOException {
    Map<String, String> settings = getSettings().get();
    List<String> rows = new ArrayList<>();
    settings.forEach((name, text) -> rows.add(Rows.of("parameter", name, text)));
    getProjects().forEach(description -> rows.addAll(Rows.read(description)));
    Path request = Files.write(getTemporaryDir().toPath().resolve("request.txt"), rows);
    Path jar = request.resolveSibling("analyzer.jar");
    try (InputStream in = TempauditTask.class.getResourceAsStream("analyzer.jar")) {
      Files.copy(Objects.requireNonNull(in), jar, StandardCopyOption.REPLACE_EXISTING);
    }
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    try {
      getProcesses()
          .javaexec(
              java -> {
                java.classpath(jar);
                java.getMainClass().set("io.github.tempaudit.tasks.GradleProcess");
                // A scan is over before the optimizing compiler pays for itself.
                java.jvmArgs("-XX:TieredStopAtLevel=1");
                if (settings.containsKey("maxHeapSize")) {
                  java.setMaxHeapSize(settings.get("maxHeapSize"));
                }
                java.args(
                    getCommand().get(),
                    getProjectDirectory().get().getAsFile(),
                    getReportDirectory().get().getAsFile(),
                    request);
                java.setStandardOutput(answer);
              });
    } finally {
      Files.deleteIfExists(jar);
    }
    return answer.toString(UTF_8);
  }

  private File filesRead() {
    return new File(getTemporaryDir(), "read.txt");
  }

  static final class IsWanted implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      return !Boolean.parseBoolean(((TempauditTask) task).getSettings().get().get("skip"));
    }
  }

  /**
   * Watches what cannot be declared beforehand: the files that tempaudit.toml itself names, and,
   * under {@code since}, git's history.
   */
  static final class NothingElseChanged implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      TempauditTask scan = (TempauditTask) task;
      return !scan.getSettings().get().containsKey("since")
          && scan.filesRead().isFile()
          && Rows.read(scan.filesRead()).stream()
              .map(Rows::fields)
              .allMatch(file -> Rows.stamp(file.get(0)).equals(file.get(1)));
    }
  }
}

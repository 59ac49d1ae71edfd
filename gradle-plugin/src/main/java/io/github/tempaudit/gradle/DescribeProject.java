package io.github.tempaudit.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.gradle.api.DefaultTask;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.component.ModuleComponentIdentifier;
import org.gradle.api.artifacts.component.ProjectComponentIdentifier;
import org.gradle.api.artifacts.result.ResolvedArtifactResult;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.DisableCachingByDefault;
import org.jspecify.annotations.Nullable;

/**
 * Writes down one project's sources and jars. It is a task of that project, since Gradle lets no
 * other resolve its dependencies.
 */
@DisableCachingByDefault(because = "It writes absolute paths")
public abstract class DescribeProject extends DefaultTask {
  @Input
  public abstract ListProperty<String> getRows();

  @OutputFile
  public abstract RegularFileProperty getDescriptionFile();

  /**
   * Sets the task up.
   *
   * @param allJars whether it needs every jar, also those of run time, and fails if one is missing
   */
  void describe(Supplier<List<Sources>> sources, Settings settings, boolean allJars) {
    Project project = getProject();
    getDescriptionFile()
        .set(project.getLayout().getBuildDirectory().file("tempaudit/" + getName() + ".txt"));
    getRows().set(project.provider(() -> rows(project, sources.get(), settings, allJars)));
    getOutputs().upToDateWhen(new JarsAreUnchanged());
  }

  private static List<String> rows(
      Project project, List<Sources> sets, Settings settings, boolean allJars) {
    Set<String> rows = new LinkedHashSet<>();
    for (Sources set : sets) {
      for (File directory : set.directories()) {
        rows.add(
            Rows.of(
                "sources",
                directory,
                set.tests(),
                Sources.isGenerated(project, directory),
                set.encoding(),
                set.release(),
                set.usesSafeTemp()));
      }
      if (!set.tests() || settings.isOn("includeTests")) {
        rows.addAll(jars(set.compile(), allJars));
        rows.addAll(jars(allJars ? set.runtime() : null, allJars));
      }
    }
    return List.copyOf(rows);
  }

  /** The jars of other projects are left out: their sources are scanned, and need no compiling. */
  private static List<String> jars(@Nullable Configuration classpath, boolean required) {
    if (classpath == null) {
      return List.of();
    }
    List<String> rows = new ArrayList<>();
    for (ResolvedArtifactResult jar :
        classpath
            .getIncoming()
            .artifactView(
                view ->
                    view.lenient(!required)
                        .componentFilter(id -> !(id instanceof ProjectComponentIdentifier)))
            .getArtifacts()) {
      String coordinates =
          jar.getId().getComponentIdentifier() instanceof ModuleComponentIdentifier id
              ? id.getGroup() + ":" + id.getModule() + ":" + id.getVersion()
              : "";
      if (jar.getFile().getName().matches(".*\\.[jw]ar")) {
        rows.add(Rows.of("jar", jar.getFile(), coordinates));
      }
    }
    return rows;
  }

  /** A jar that the build has yet to make is left out. */
  private List<String> content() {
    List<String> content = new ArrayList<>();
    for (String row : getRows().get()) {
      List<String> fields = Rows.fields(row);
      if (!fields.get(0).equals("jar")) {
        content.add(row);
      } else if (new File(fields.get(1)).isFile()) {
        content.add(row + " " + Rows.stamp(fields.get(1)));
      }
    }
    return content;
  }

  @TaskAction
  public void write() throws IOException {
    Files.write(getDescriptionFile().get().getAsFile().toPath(), content());
  }

  /** As input files, the jars would tie this task to whatever builds one of them. */
  private static final class JarsAreUnchanged implements Spec<Task> {
    @Override
    public boolean isSatisfiedBy(Task task) {
      DescribeProject describe = (DescribeProject) task;
      return describe.content().equals(Rows.read(describe.getDescriptionFile().get().getAsFile()));
    }
  }
}

package io.github.tempaudit.gradle;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.tasks.TaskProvider;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** The plugin {@code io.github.tempaudit}. It scans its project and all below it as one. */
public final class TempauditPlugin implements Plugin<Project> {
  private static final String NAME = "tempaudit";
  private static final String SOURCES = "tempauditSources";
  private static final String LIBRARIES = "tempauditLibraries";

  /** The files that a scan looks for in and above a source directory. */
  private static final List<String> LOOKED_FOR =
      List.of(
          "tempaudit.toml",
          "tempaudit-baseline.json",
          ".gitignore",
          ".git/info/exclude",
          "lombok.config",
          "AndroidManifest.xml",
          "build.gradle",
          "build.gradle.kts");

  @Override
  public void apply(Project top) {
    Settings settings =
        new Settings(top, top.getExtensions().create(NAME, TempauditExtension.class));
    if (top.getTasks().getNames().contains(SOURCES)) {
      return; // A project above scans this one, and reads its 'skip'.
    }
    for (Project project : top.getAllprojects()) {
      for (String name : List.of(SOURCES, LIBRARIES)) {
        project
            .getTasks()
            .register(
                name,
                DescribeProject.class,
                task ->
                    task.describe(
                        () -> sources(project, settings), settings, name.equals(LIBRARIES)));
      }
    }
    TaskProvider<TempauditTask> check =
        register(settings, "Check", "Reports unsafe temp-file use.", SOURCES, "outputFile");
    List<TaskProvider<TempauditTask>> readers =
        List.of(
            check,
            register(
                settings,
                "Inventory",
                "Lists every temp path with its verdicts.",
                SOURCES,
                "inventoryFile"),
            register(
                settings,
                "Dependencies",
                "Finds the temp-file flaws in the build's libraries.",
                LIBRARIES,
                "dependenciesFile"));
    for (TaskProvider<TempauditTask> writer :
        List.of(
            register(settings, "Fix", "Rewrites the code behind the findings.", SOURCES),
            register(settings, "Baseline", "Accepts today's findings.", SOURCES))) {
      writer.configure(task -> task.doNotTrackState("It changes its own inputs"));
      readers.forEach(reader -> reader.configure(task -> task.mustRunAfter(writer)));
    }
    joinCheck(top, check);
  }

  /** Applying the 'base' plugin would clash with a script that defines its own 'clean'. */
  private static void joinCheck(Project top, TaskProvider<TempauditTask> check) {
    String name = LifecycleBasePlugin.CHECK_TASK_NAME;
    top.afterEvaluate(
        project ->
            (project.getTasks().getNames().contains(name)
                    ? project.getTasks().named(name)
                    : project.getTasks().register(name))
                .configure(task -> task.dependsOn(check)));
  }

  private static TaskProvider<TempauditTask> register(
      Settings settings,
      String command,
      String description,
      String describer,
      String... reportSettings) {
    Project top = settings.project();
    return top.getTasks()
        .register(
            NAME + command,
            TempauditTask.class,
            task -> {
              task.setGroup(LifecycleBasePlugin.VERIFICATION_GROUP);
              task.setDescription(description);
              task.getCommand().set(command.toLowerCase(Locale.ROOT));
              task.getSettings().set(top.provider(settings::texts));
              task.getProjectDirectory().set(top.getLayout().getProjectDirectory());
              task.getReportDirectory()
                  .set(top.getLayout().getBuildDirectory().dir("reports/" + NAME));
              task.getOtherReports().from(later(() -> settings.files(reportSettings)));
              top.getAllprojects()
                  .forEach(project -> task.getProjects().from(project.getTasks().named(describer)));
              task.getSources().from(later(() -> inputs(settings)));
              task.mustRunAfter(
                  later(
                      () ->
                          allSources(settings).flatMap(set -> set.generators().stream()).toList()));
              task.onlyIf(new TempauditTask.IsWanted());
              task.getOutputs().upToDateWhen(new TempauditTask.NothingElseChanged());
            });
  }

  /** Gradle calls it once every script has run. */
  private static Callable<Object> later(Callable<Object> value) {
    return value;
  }

  private static List<Object> inputs(Settings settings) {
    Set<File> directories = new LinkedHashSet<>();
    allSources(settings).forEach(set -> directories.addAll(set.directories()));
    List<Object> inputs = new ArrayList<>(settings.files("config", "baseline"));
    Set<File> above = new LinkedHashSet<>();
    for (File directory : directories) {
      inputs.add(
          settings
              .project()
              .fileTree(directory, tree -> tree.include("**/*.java", "**/lombok.config")));
      Stream.iterate(directory, Objects::nonNull, File::getParentFile).forEach(above::add);
    }
    above.forEach(directory -> LOOKED_FOR.forEach(name -> inputs.add(new File(directory, name))));
    return inputs;
  }

  private static Stream<Sources> allSources(Settings settings) {
    return settings.project().getAllprojects().stream()
        .flatMap(project -> sources(project, settings).stream());
  }

  private static List<Sources> sources(Project project, Settings settings) {
    if (!project.getState().getExecuted() && !project.equals(settings.project())) {
      // Under --configure-on-demand, Gradle has not run its script.
      settings.project().evaluationDependsOn(project.getPath());
    }
    boolean skipped =
        settings.isOn("skip")
            || (project.getExtensions().findByName(NAME) instanceof TempauditExtension own
                && own.getSkip().getOrElse(false));
    return skipped ? List.of() : Sources.of(project, settings.isOn("includeGenerated"));
  }
}

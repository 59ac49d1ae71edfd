package io.github.tempaudit.tasks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.config.Values;
import io.github.tempaudit.core.scan.ScanSettings;
import io.github.tempaudit.core.source.SourceRoot;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.UsageException;
import io.github.tempaudit.core.support.Inert;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Runs a task for the Gradle plugin, in a JVM of its own, so that no library of the analyzer meets
 * those of the build. The request is a file and the answer is standard output. Both are rows of
 * URL-encoded fields with spaces between them, and the first field gives the kind of row.
 */
public final class GradleProcess implements BuildTool {
  private final Map<String, String> parameters = new HashMap<>();
  private final List<Build.Sources> sources = new ArrayList<>();
  private final Set<Path> jars = new LinkedHashSet<>();
  private final Map<Path, String> coordinates = new HashMap<>();
  private final Path directory;

  private GradleProcess(Path directory) {
    this.directory = directory;
  }

  /** Takes the task, the top project's directory, that of the reports, and the request. */
  public static void main(String[] args) throws IOException {
    GradleProcess process = new GradleProcess(Path.of(args[1]));
    try {
      for (String row : Files.readAllLines(Path.of(args[3]))) {
        process.read(
            Stream.of(row.split(" ", -1)).map(it -> URLDecoder.decode(it, UTF_8)).toList());
      }
      process.run(args[0], Path.of(args[2]));
    } catch (TaskFailure e) {
      answer("FAILED", String.valueOf(e.getMessage()));
    } catch (UsageException e) {
      answer("FAILED", Inert.text(process.translate(String.valueOf(e.getMessage()))));
    } catch (OutOfMemoryError e) {
      answer("FAILED", "out of memory; allow more with tempaudit { maxHeapSize = \"4g\" }");
    }
  }

  private void read(List<String> row) {
    switch (row.get(0)) {
      case "parameter" -> parameters.put(row.get(1), row.get(2));
      case "jar" -> {
        Path jar = Path.of(row.get(1));
        jars.add(jar);
        if (!row.get(2).isEmpty()) {
          coordinates.put(jar, row.get(2));
        }
      }
      case "sources" -> {
        Path root = Path.of(row.get(1));
        SourceRoot.Declared declared =
            new SourceRoot.Declared(
                directory, Boolean.parseBoolean(row.get(2)), Boolean.parseBoolean(row.get(3)));
        Charset encoding = Parameters.of("encoding", row.get(4)).read("encoding", Values::encoding);
        if (!Files.notExists(root)) {
          sources.add(
              new Build.Sources(
                  new SourceRoot(root, encoding, declared),
                  Integer.parseInt(row.get(5)),
                  Boolean.parseBoolean(row.get(6))));
        }
      }
      default -> throw new IllegalArgumentException("unknown kind of row: " + row);
    }
  }

  private void run(String task, Path reports) {
    Build build = new Build(directory, reports, sources, () -> List.copyOf(jars));
    Tasks tasks = new Tasks(this, new Parameters(parameters), build);
    new ScanSettings(tasks.request().build().values())
        .files()
        .forEach(file -> answer("READ", file.toString()));
    switch (task) {
      case "check" -> tasks.check();
      case "fix" -> tasks.fix();
      case "baseline" -> tasks.baseline();
      case "inventory" -> tasks.inventory();
      case "dependencies" -> tasks.dependencies(coordinates, List.of());
      default -> throw new IllegalArgumentException("unknown task: " + task);
    }
  }

  private static void answer(String kind, String text) {
    System.out.println(kind + " " + URLEncoder.encode(text, UTF_8));
  }

  @Override
  public void log(Severity severity, String line) {
    // Gradle puts nothing before a line, so a CI runner could take its start for a command.
    answer(severity.name(), Inert.line(line));
  }

  @Override
  public String place(Span span) {
    return span.file().entry().path() + ":" + span.line() + ":" + span.column() + ": ";
  }

  @Override
  public String command(String task) {
    return "gradle tempaudit" + Character.toUpperCase(task.charAt(0)) + task.substring(1);
  }

  @Override
  public String option(String parameter) {
    return "-Ptempaudit." + parameter;
  }

  @Override
  public Optional<String> explainCommand(String rule) {
    return Optional.empty();
  }

  @Override
  public boolean writesUsualReports() {
    return true;
  }
}

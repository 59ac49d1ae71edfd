package io.github.tempaudit.rules.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.safetemp.TempFile;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A directory of cases, compiled. They run in a JVM with temp and working directories of its own.
 */
final class Programs {
  private static final String SEED = "15";
  private static final List<String> SUPPORT =
      List.of("Probe", "Driver", "Faults", "Files", "FileUtils");

  /** What one case did; {@code left} counts the temp entries that it left. */
  record Behaviour(String result, String modes, int left) {}

  private final List<String> names;
  private final Path work;
  private final String classPath;

  Programs(Path sources, List<Case> cases, int release, Path work) throws Exception {
    this.names = cases.stream().map(Case::name).toList();
    this.work = Files.createDirectories(work);
    Path library =
        Path.of(TempFile.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    this.classPath = work + File.pathSeparator + library;
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--release", "" + release, "-proc:none", "-cp", classPath, "-d", work.toString()));
    for (String support : SUPPORT) {
      arguments.add(
          Files.writeString(work.resolve(support + ".java"), Case.resource(support + ".java.txt"))
              .toString());
    }
    cases.forEach(one -> arguments.add(sources.resolve(one.file()).toString()));
    StringWriter errors = new StringWriter();
    PrintWriter log = new PrintWriter(errors);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(log, log, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString()).isZero();
  }

  Map<String, Behaviour> run() throws Exception {
    return java("cases.Driver").stream()
        .map(line -> line.split("\t", -1))
        .collect(
            Collectors.toMap(
                cells -> cells[0],
                cells -> new Behaviour(cells[1], cells[2], Integer.parseInt(cells[3]))));
  }

  /** Leaves the classes with their hooks in, so it comes after {@link #run}. */
  Map<String, Trials> runWithFaults() throws Exception {
    try (Stream<Path> classes = Files.list(work.resolve("cases"));
        URLClassLoader loader = new URLClassLoader(new URL[] {work.toUri().toURL()})) {
      for (Path file : classes.toList()) {
        if (!SUPPORT.contains(file.getFileName().toString().replaceFirst("[$.].*", ""))) {
          FaultHooks.addTo(file, loader);
        }
      }
    }
    return Trials.parse(java("cases.Faults", SEED));
  }

  private List<String> java(String... main) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + Files.createTempDirectory(work, "temp"),
                "-cp",
                classPath));
    command.addAll(List.of(main));
    command.addAll(names);
    Path out = work.resolve("out.txt");
    Path err = work.resolve("err.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(Files.createTempDirectory(work, "home").toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(err)).isZero();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(out);
  }
}

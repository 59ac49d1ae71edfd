package io.github.tempaudit.rules.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.safetemp.TempFile;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** Compiles a directory of cases and runs them in a JVM with a temp directory of its own. */
final class Programs {
  /** What one case did; {@code left} counts the temp entries that it left. */
  record Behaviour(String result, String modes, int left) {}

  private Programs() {}

  static Map<String, Behaviour> run(Path sources, List<Case> cases, int release, Path work)
      throws Exception {
    String library =
        Path.of(TempFile.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .toString();
    Path temp = Files.createDirectories(work.resolve("temp"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "--release", "" + release, "-proc:none", "-cp", library, "-d", work.toString()));
    for (String support : List.of("Probe.java", "Driver.java", "Files.java")) {
      arguments.add(
          Files.writeString(work.resolve(support), Case.resource(support + ".txt")).toString());
    }
    cases.forEach(one -> arguments.add(sources.resolve(one.file()).toString()));
    StringWriter errors = new StringWriter();
    PrintWriter log = new PrintWriter(errors);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(log, log, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString()).isZero();

    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-Djava.io.tmpdir=" + temp,
            "-cp",
            work + File.pathSeparator + library,
            "cases.Driver"));
    cases.forEach(one -> command.add(one.name()));
    Path out = work.resolve("out.txt");
    Path err = work.resolve("err.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(work.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(err)).isZero();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(out).stream()
        .map(line -> line.split("\t", -1))
        .collect(
            Collectors.toMap(
                cells -> cells[0],
                cells -> new Behaviour(cells[1], cells[2], Integer.parseInt(cells[3]))));
  }
}

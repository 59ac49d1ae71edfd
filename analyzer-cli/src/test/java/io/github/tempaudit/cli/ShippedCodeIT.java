package io.github.tempaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.support.AtomicFile;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ShippedCodeIT {
  @Test
  void anExampleIsCountedAndNeverBlamesTheProduct(@TempDir Path project) throws Exception {
    AtomicFile.write(
        project.resolve("core/src/main/java/Job.java"),
        "class Job { String dir; void run() { new java.io.File(dir, \"job.lock\").mkdir(); } }");
    AtomicFile.write(
        project.resolve("examples/src/main/java/Tour.java"),
        """
        class Tour {
          void use(Job job) { job.dir = System.getProperty("java.io.tmpdir"); }
          void save() throws Exception { new java.io.FileWriter("/tmp/tour.txt").close(); }
        }
        """);
    Shell shell = new Shell(project);
    Run plain = shell.run("tempaudit check");
    assertThat(plain.exit()).isZero();
    assertThat(plain.err()).contains("Left out: 1 ");
    for (String arguments : new String[] {"--include-tests", "examples", "core examples"}) {
      assertThat(shell.run("tempaudit check --format concise " + arguments).out())
          .as(arguments)
          .contains("Tour.java:3:")
          .doesNotContain("Job.java");
    }
    shell.output("mv examples tour");
    assertThat(shell.run("tempaudit check --format concise").out()).contains("Job.java");
  }

  @Test
  void aClassWithTestMethodsIsATestWhereverItLies(@TempDir Path project) throws Exception {
    AtomicFile.write(
        project.resolve("src/main/java/Contract.java"),
        """
      import org.junit.jupiter.api.Test;
      class Contract {
        @Test void saves() throws Exception { new java.io.FileWriter("/tmp/sample.txt").close(); }
      }
      """);
    AtomicFile.write(project.resolve("src/main/java/Codec.java"), "class Codec {}");
    Shell shell = new Shell(project);
    Run plain = shell.run("tempaudit check");
    assertThat(plain.exit()).isZero();
    assertThat(plain.err()).contains("Left out: 1 ");
    assertThat(shell.run("tempaudit check --include-tests").exit()).isEqualTo(1);
    assertThat(shell.run("tempaudit check src/main/java/Contract.java").exit()).isEqualTo(1);
  }
}

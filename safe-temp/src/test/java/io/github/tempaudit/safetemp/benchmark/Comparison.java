package io.github.tempaudit.safetemp.benchmark;

import static io.github.tempaudit.safetemp.benchmark.LifeCycleBenchmark.TURNS;
import static java.util.Arrays.asList;

import io.github.tempaudit.safetemp.TempDir;
import io.github.tempaudit.safetemp.TempOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs {@link LifeCycleBenchmark} and prints safe-temp's time as a ratio to each peer's in the same
 * round of turns. Arguments: the number of forks, and a directory to work in.
 */
public final class Comparison {
  private static final int WARMUP_ROUNDS = 25;
  private static final int ROUNDS = 40;

  private static final TimeValue TURN = TimeValue.milliseconds(50);

  private Comparison() {}

  public static void main(String[] args) throws IOException, RunnerException {
    try (TempDir root = TempDir.create(TempOptions.defaults().root(Paths.get(args[1])))) {
      System.out.printf(
          "Java %s on %s%n",
          System.getProperty("java.version"), Files.getFileStore(root.path()).type());
      Options options =
          new OptionsBuilder()
              .include(LifeCycleBenchmark.class.getName())
              .forks(Integer.parseInt(args[0]))
              .jvmArgs("-Xmx256m", "-Djava.io.tmpdir=" + root)
              .warmupIterations(WARMUP_ROUNDS * TURNS.size())
              .warmupTime(TURN)
              .measurementIterations(ROUNDS * TURNS.size())
              .measurementTime(TURN)
              .shouldFailOnError(true)
              .verbosity(VerboseMode.SILENT)
              .build();
      new Runner(options).run().forEach(Comparison::report);
    }
  }

  private static void report(RunResult result) {
    double[] own = times(result, Side.SAFE_TEMP);
    System.out.println(result.getPrimaryResult().getLabel() + ", median (quartiles)");
    System.out.println("  SAFE_TEMP: " + spread(Arrays.stream(own)) + " us");
    for (Side peer : asList(Side.CREATE_TEMP_FILE, Side.JDK_PLAIN, Side.JDK_SAME_STEPS)) {
      double[] theirs = times(result, peer);
      DoubleStream ratios = IntStream.range(0, own.length).mapToDouble(i -> own[i] / theirs[i]);
      System.out.printf(
          "  %s: %s us, ratio %s%n", peer, spread(Arrays.stream(theirs)), spread(ratios));
    }
  }

  private static double[] times(RunResult result, Side side) {
    double[] all =
        result.getBenchmarkResults().stream()
            .flatMap(fork -> fork.getIterationResults().stream())
            .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
            .toArray();
    return IntStream.range(0, all.length)
        .filter(i -> TURNS.get(i % TURNS.size()) == side)
        .mapToDouble(i -> all[i])
        .toArray();
  }

  private static String spread(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int count = sorted.length;
    return String.format(
        Locale.ROOT,
        "%.2f (%.2f to %.2f)",
        sorted[count / 2],
        sorted[count / 4],
        sorted[3 * count / 4]);
  }
}

package io.github.tempaudit.safetemp.benchmark;

import static java.util.Arrays.asList;
import static java.util.stream.Collectors.toList;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Create, write and remove. The {@link Side}s take turns, one short iteration each, so that a
 * change in the disk's state or the machine's load meets them all. {@link Comparison} runs it and
 * tells the iterations apart.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class LifeCycleBenchmark {
  private static final byte[] NOTHING = {};
  private static final byte[] CONTENT = new byte[4096];
  private static final List<String> NAMES =
      IntStream.range(0, 100).mapToObj(i -> "part-" + i).collect(toList());
  static final List<Side> TURNS = asList(Side.values());

  private int iteration;
  private Side side;

  @Setup(Level.Iteration)
  public void takeTurns() {
    side = TURNS.get(iteration++ % TURNS.size());
  }

  @Benchmark
  public void file() throws IOException {
    side.file(CONTENT);
  }

  @Benchmark
  public void emptyFile() throws IOException {
    side.file(NOTHING);
  }

  @Benchmark
  public void hundredFiles() throws IOException {
    side.dir(NAMES, CONTENT);
  }
}

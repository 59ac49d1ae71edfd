package benchmarks;

import org.openjdk.jmh.annotations.Benchmark;

public class Timing {
  @Benchmark
  public java.io.File create() throws java.io.IOException {
    return java.io.File.createTempFile("data", ".txt");
  }
}

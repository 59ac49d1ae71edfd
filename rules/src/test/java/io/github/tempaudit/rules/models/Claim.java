package io.github.tempaudit.rules.models;

import java.util.List;
import java.util.stream.Stream;

/** Something that a row says of a call, with the experiment that shows it. */
record Claim(String name, Experiment experiment) {
  /** Fails with an {@link AssertionError} if the API does otherwise. */
  interface Experiment {
    void run(Sandbox sandbox) throws Exception;
  }

  static List<Claim> about(RealCall call) {
    return Stream.of(
            new TempClaims(call).all(),
            new WriteClaims(call).all(),
            new DeletionClaims(call).all(),
            new TextClaims(call).all())
        .flatMap(List::stream)
        .toList();
  }
}

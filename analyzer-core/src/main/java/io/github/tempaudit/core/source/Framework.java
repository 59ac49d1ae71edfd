package io.github.tempaudit.core.source;

import io.github.tempaudit.core.source.Unshipped.Kind;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** The libraries that only code which is not shipped is written with. */
record Framework(Kind kind, List<String> packages, Set<String> artifactWords) {
  static final Framework BENCHMARKING =
      new Framework(
          Kind.BENCHMARKS,
          List.of("org.openjdk.jmh.", "com.google.caliper."),
          Set.of("jmh", "caliper"));

  static final Framework TESTING =
      new Framework(
          Kind.TEST_SUPPORT,
          List.of(
              "org.junit.",
              "junit.framework.",
              "org.testng.",
              "org.assertj.",
              "org.hamcrest.",
              "org.mockito.",
              "org.testcontainers.",
              "com.google.common.truth.",
              "io.cucumber."),
          Set.of("junit", "junit4", "junit5", "testng", "assertj", "mockito", "testcontainers"));

  /** A framework's own sources import it too, and they are its product. */
  boolean isImportedBy(SourceEntry file) {
    FileHeader header = FileHeader.of(file.path());
    if (holds(header.packageName().concat("."))) {
      return false;
    }
    for (String imported : header.imports()) {
      if (holds(imported)) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(String name) {
    for (String prefix : packages) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  boolean isDependencyOf(SourceModule module) {
    return !Collections.disjoint(module.dependencyWords(), artifactWords);
  }
}

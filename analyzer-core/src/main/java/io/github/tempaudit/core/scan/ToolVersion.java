package io.github.tempaudit.core.scan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The version of tempaudit, which the build writes into a resource. */
public final class ToolVersion {
  private ToolVersion() {}

  public static String get() {
    try (InputStream in =
        ToolVersion.class.getResourceAsStream("/io/github/tempaudit/core/version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

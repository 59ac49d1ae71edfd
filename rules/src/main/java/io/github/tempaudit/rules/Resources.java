package io.github.tempaudit.rules;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the pages and models that are packed beside the rules. */
public final class Resources {
  private Resources() {}

  public static String text(String name) {
    // Asked through the class, the loader would first search every module of the JDK.
    String path = Resources.class.getPackageName().replace('.', '/') + "/" + name;
    try (InputStream in = Resources.class.getModule().getResourceAsStream(path)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package io.github.tempaudit.safetemp;

import io.github.tempaudit.safetemp.Temp.PathFunction;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;

/** Makes the names of new entries. */
final class Naming {
  static final Naming DEFAULT = new Naming("tmp-", "", null, null);
  static final Naming HIDDEN = new Naming(".tmp-", "", null, null);

  // One case only, so that a file system that ignores case loses none of the five bits each.
  private static final String ALPHABET = "abcdefghijklmnopqrstuvwxyz234567";
  private static final int RANDOM_LENGTH = 16;
  private static final String PLACEHOLDER = "XXXXXX";
  private static final SecureRandom RANDOM = new SecureRandom();

  private final String prefix;
  private final String suffix;
  private final @Nullable String template;
  private final @Nullable String name;

  private Naming(String prefix, String suffix, @Nullable String template, @Nullable String name) {
    this.prefix = prefix;
    this.suffix = suffix;
    this.template = template;
    this.name = name;
  }

  Naming withPrefix(String value) {
    return new Naming(PathRules.requireFragment("prefix", value), suffix, template, name);
  }

  Naming withSuffix(String value) {
    return new Naming(prefix, PathRules.requireFragment("suffix", value), template, name);
  }

  Naming withTemplate(String value) {
    if (!PathRules.requireFragment("template", value).contains(PLACEHOLDER)) {
      throw new IllegalArgumentException("template \"" + value + "\" must contain " + PLACEHOLDER);
    }
    return new Naming(prefix, suffix, value, name);
  }

  Naming withName(String value) {
    return new Naming(prefix, suffix, template, PathRules.requireName("name", value));
  }

  boolean isFixed() {
    return name != null;
  }

  static String randomPart() {
    return random(RANDOM_LENGTH);
  }

  Naming prefixOnly() {
    return new Naming(prefix, "", null, null);
  }

  /**
   * Returns a path directly inside {@code parent}, a new one each time unless the name is fixed.
   */
  Path next(Path parent) {
    return PathRules.child(parent, nextName());
  }

  /** Runs {@code creation}, which must fail on a taken path, on new names until one is free. */
  <T> T create(Path parent, int tries, PathFunction<T, IOException> creation) throws IOException {
    for (int attempt = 1; ; attempt++) {
      Path path = next(parent);
      try {
        return creation.apply(path);
      } catch (FileAlreadyExistsException e) {
        if (name != null) {
          throw new FileAlreadyExistsException(
              path.toString(), null, "the name is taken; use a prefix or a template instead");
        }
        if (attempt >= tries) {
          throw new FileAlreadyExistsException(
              path.toString(), null, "no free name in " + tries + " tries; allow more tries");
        }
      }
    }
  }

  private String nextName() {
    if (name != null) {
      return name;
    }
    if (template == null) {
      return prefix + randomPart() + suffix;
    }
    int start = template.lastIndexOf(PLACEHOLDER);
    int end = start + PLACEHOLDER.length();
    while (start > 0 && template.charAt(start - 1) == 'X') {
      start--;
    }
    return template.substring(0, start) + random(end - start) + template.substring(end);
  }

  private static String random(int length) {
    byte[] bytes = new byte[length];
    RANDOM.nextBytes(bytes);
    StringBuilder text = new StringBuilder(length);
    for (byte value : bytes) {
      text.append(ALPHABET.charAt(value & (ALPHABET.length() - 1)));
    }
    return text.toString();
  }
}

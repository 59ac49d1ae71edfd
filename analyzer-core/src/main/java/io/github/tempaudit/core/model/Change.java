package io.github.tempaudit.core.model;

import io.github.tempaudit.core.names.Version;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A release with which a library changed what a call does.
 *
 * @param artifact the library, by its artifact id
 * @param versions the first version with the change. If later release lines, such as 3.1.x, started
 *     without it, the first version of each that has it follows
 * @param earlier what the call did before, as the end of a sentence about the library
 * @param doubt the verdict that is undecided where the version is not known; null for none
 */
public record Change(
    String artifact, List<Version> versions, String earlier, @Nullable Doubt doubt) {
  /** The verdicts that can depend on a version. */
  public enum Doubt {
    EXPOSURE,
    CLEANUP,
    CONTAINMENT
  }

  boolean isMissingIn(Version version) {
    return version.isBefore(versions.get(0))
        || versions.stream()
            .anyMatch(first -> version.isInReleaseLineOf(first) && version.isBefore(first));
  }

  /** Such as "guava before 32.0 makes this file 0644". */
  public String describe() {
    String numbers = versions.stream().map(Version::toString).collect(Collectors.joining(" or "));
    return artifact + " before " + numbers + " " + earlier;
  }
}

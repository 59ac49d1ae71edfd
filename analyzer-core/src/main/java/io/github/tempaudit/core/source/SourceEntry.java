package io.github.tempaudit.core.source;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Java file that the walk found, not yet read.
 *
 * @param name the path as reports show it, with forward slashes; unique within a scan
 * @param encoding the encoding the user gave for it, or null to detect it
 * @param test whether it is a test, or other code that is not shipped
 * @param content bytes that stand in for those on disk, such as a fix that is being tried
 */
public record SourceEntry(
    Path path,
    String name,
    @Nullable Charset encoding,
    boolean test,
    @Nullable Supplier<byte[]> content) {
  public SourceEntry(Path path, String name, @Nullable Charset encoding) {
    this(path, name, encoding, false, null);
  }

  /** The same file as it would be with other content. */
  public SourceEntry holding(byte[] bytes) {
    return new SourceEntry(path, name, encoding, test, () -> bytes);
  }
}

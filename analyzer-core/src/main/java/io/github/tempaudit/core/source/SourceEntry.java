package io.github.tempaudit.core.source;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A Java file that the walk found, not yet read.
 *
 * @param name the path as reports show it, with forward slashes; unique within a scan
 * @param encoding the encoding the user gave for it, or null to detect it
 */
public record SourceEntry(Path path, String name, @Nullable Charset encoding) {}

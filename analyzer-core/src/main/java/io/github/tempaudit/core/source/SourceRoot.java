package io.github.tempaudit.core.source;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file or directory to scan.
 *
 * @param encoding the encoding of the files in it, or null to detect each file's
 */
public record SourceRoot(Path path, @Nullable Charset encoding) {}

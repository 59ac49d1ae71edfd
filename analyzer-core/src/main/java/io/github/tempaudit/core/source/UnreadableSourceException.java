package io.github.tempaudit.core.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A source file that gives no text. The message is the reason to show beside the file's name. */
public final class UnreadableSourceException extends IOException {
  UnreadableSourceException(String reason) {
    super(reason);
  }

  UnreadableSourceException(IOException cause) {
    super(explain(cause), cause);
  }

  public Gap gap(SourceEntry entry) {
    return Gap.wholeFile(entry.name(), String.valueOf(getMessage()));
  }

  static String explain(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied; make it readable or exclude it";
    }
    if (cause instanceof NoSuchFileException) {
      return "it vanished during the scan; scan again";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? "it cannot be read" : "it cannot be read: " + reason;
  }
}

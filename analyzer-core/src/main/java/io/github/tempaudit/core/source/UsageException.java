package io.github.tempaudit.core.source;

/** A mistake the user can fix. The message is one line that names the cause and the remedy. */
public final class UsageException extends RuntimeException {
  public UsageException(String message) {
    super(message);
  }

  public UsageException(String message, Throwable cause) {
    super(message, cause);
  }
}

package io.github.tempaudit.core.git;

/** A problem with the repository. Its message names the cause and the remedy. */
public final class GitException extends RuntimeException {
  GitException(String message) {
    super(message);
  }
}

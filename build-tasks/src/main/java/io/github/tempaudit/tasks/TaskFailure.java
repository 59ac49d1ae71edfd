package io.github.tempaudit.tasks;

import io.github.tempaudit.core.support.Inert;

/** Fails the build, with a message for its user. */
public final class TaskFailure extends RuntimeException {
  TaskFailure(String message) {
    super(Inert.text(message));
  }
}

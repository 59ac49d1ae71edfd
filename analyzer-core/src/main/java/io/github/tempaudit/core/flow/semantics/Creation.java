package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.history.Action;

/**
 * How an entry is made.
 *
 * @param exclusive whether it fails, noticeably, if the entry exists
 * @param parents whether missing directories above it are made too
 * @param inherited whether it takes the mode of another file, which is not known
 */
record Creation(
    boolean directory, Action.Mode mode, boolean exclusive, boolean parents, boolean inherited) {
  static final Creation BY_WRITING = new Creation(false, Action.Mode.DEFAULT, false, false);

  Creation(boolean directory, Action.Mode mode, boolean exclusive, boolean parents) {
    this(directory, mode, exclusive, parents, false);
  }

  String describe() {
    return switch (mode) {
      case OWNER_ONLY -> directory ? "0700" : "0600";
      case DEFAULT -> inherited ? "with the source's permissions" : directory ? "0755" : "0644";
      case WIDE -> "open to other users";
    };
  }
}

package io.github.tempaudit.core.check;

import io.github.tempaudit.core.history.Verdict;
import java.util.Locale;

/** Why a verdict is safe. docs/inventory.md says what each means. */
enum SafeReason {
  OWNER_ONLY,
  PRIVATE_DIRECTORY,
  NOT_SHARED,
  OWNER_CHECKED,
  NO_POSIX,
  NEVER_WRITTEN,
  UNGUESSABLE,
  NEVER_OPENED,
  DELETED,
  DELETED_WITH_PARENT,
  MOVED,
  TAKEN_OVER,
  REUSED,
  RETURNED,
  NO_UNTRUSTED_NAME,
  CHECKED;

  /** How {@link Verdict#because} spells it. */
  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean explains(Verdict verdict) {
    return verdict.status() == Verdict.Status.SAFE && verdict.because().equals(word());
  }
}

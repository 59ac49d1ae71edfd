package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.core.fix.Draft;
import java.util.Optional;

/** An API with which a fix can create an owner-only temp file or directory. */
interface CreationApi {
  /**
   * Writes the creation, and returns the name of the API for the fix's title; empty if the API
   * cannot be used here.
   */
  Optional<String> create(Draft draft, NewEntry entry, PathUses uses);
}

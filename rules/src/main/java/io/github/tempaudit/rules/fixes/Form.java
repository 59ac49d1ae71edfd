package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.core.fix.Draft;
import java.util.Optional;

/** A way to write the creation of an owner-only temp entry. */
interface Form {
  /** Writes it, and returns the name of the API that it used; empty if it does not fit here. */
  Optional<String> create(Draft draft, NewEntry entry, PathUses uses);
}

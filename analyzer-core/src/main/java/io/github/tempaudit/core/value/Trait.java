package io.github.tempaudit.core.value;

/** Something that is known of an {@link Entry}. Each kind has bits of its own. */
public sealed interface Trait permits DiskState, Uncertainty, Circumstance {
  int bit();
}

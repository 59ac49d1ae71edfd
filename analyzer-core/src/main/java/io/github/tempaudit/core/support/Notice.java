package io.github.tempaudit.core.support;

import io.github.tempaudit.core.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Something the user should hear that is neither a finding nor a gap.
 *
 * @param at the code it is about, if any
 */
public record Notice(@Nullable Span at, String message) {
  @Override
  public String toString() {
    return at == null ? message : at + ": " + message;
  }
}

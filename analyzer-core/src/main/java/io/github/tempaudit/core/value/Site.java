package io.github.tempaudit.core.value;

import io.github.tempaudit.core.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place in the code together with the calls that led to it, innermost first. */
public record Site(Span span, @Nullable Site caller) {
  /** Whether this runs during that call; null stands for the member being analysed. */
  public boolean isWithin(@Nullable Site call) {
    return call == null || (caller != null && (caller.equals(call) || caller.isWithin(call)));
  }

  /** How many calls led here. */
  public int depth() {
    return caller == null ? 0 : 1 + caller.depth();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Site site
            && span.equals(site.span)
            && Objects.equals(caller, site.caller));
  }

  @Override
  public int hashCode() {
    return 961 * span.end() + 31 * span.start() + (caller == null ? 0 : caller.span.start());
  }
}

package io.github.tempaudit.core.ir;

import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A call in the source. Its target is resolved only if the analysis asks.
 *
 * @param home always {@link Home#NOWHERE}; kept because it is released API
 * @param expected the first exception type that the nearest try catches, or else that the method
 *     declares. A call with no known signature that does I/O is taken to throw it
 * @param inCleanup whether it stands in a {@code finally} or catch block, or closes a resource
 */
public record CallSite(
    Kind kind,
    String name,
    Supplier<Target> target,
    List<Supplier<Type>> argumentTypes,
    Use use,
    Home home,
    Supplier<Type> expected,
    boolean inCleanup,
    Span span) {

  /** How the target is chosen. */
  public enum Kind {
    /** By the receiver's class at run time, or statically if there is no receiver. */
    METHOD,
    /** {@code super.method(...)}, {@code super(...)} and {@code this(...)}. */
    EXACT,
    NEW
  }

  /** What becomes of the result. */
  public enum Use {
    DISCARDED,
    RETURNED,
    KEPT
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return span.hashCode();
  }
}

package io.github.tempaudit.core.value;

import io.github.tempaudit.core.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One way a body ends.
 *
 * @param exit the return statement, or where the exception was thrown
 */
public record Outcome(Value value, World world, Value.@Nullable Thrown thrown, Span exit) {
  public Outcome with(World newWorld) {
    return new Outcome(value, newWorld, thrown, exit);
  }
}

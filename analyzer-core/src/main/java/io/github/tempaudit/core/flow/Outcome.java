package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import org.jspecify.annotations.Nullable;

/**
 * One way a body ends.
 *
 * @param exit the return statement, or where the exception was thrown
 */
record Outcome(Value value, World world, Value.@Nullable Thrown thrown, Span exit) {
  Outcome with(World newWorld) {
    return new Outcome(value, newWorld, thrown, exit);
  }
}

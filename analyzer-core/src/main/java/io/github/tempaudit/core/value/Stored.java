package io.github.tempaudit.core.value;

import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.names.Type;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value that a field may lead to.
 *
 * @param accessPath the objects from the field's own value down to the one that holds it
 * @param value a tracked text, or a closure that makes one
 * @param entries what was known of the entries along its path
 * @param initial whether the field's initializer put it there
 */
public record Stored(
    List<Link> accessPath, Value value, Map<List<Part>, Entry> entries, boolean initial) {

  /** One object on an access path, and the slot that leads on. */
  public record Link(Type type, @Nullable Code code, Slot slot) {}
}

package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import java.util.List;

/** Works out a project field's value or a method's result, once it turns out to matter. */
public interface Evaluator {
  /** The value itself if it is not pending. A container comes back as a {@link Value.Bag}. */
  Value force(Value value);

  /** The text with each pending part worked out. */
  default Text force(Text text) {
    if (!text.has(Part.Pending.class)) {
      return text;
    }
    List<Part> parts = List.of();
    Trace trace = text.trace();
    for (Part part : text.parts()) {
      Text piece =
          part instanceof Part.Pending ? Text.from(force((Value) Text.of(part))) : Text.of(part);
      parts = Parts.concat(parts, piece.parts());
      trace = piece.has(Part.Untrusted.class) ? trace.then(piece.trace()) : trace;
    }
    return text.withParts(parts).withTrace(trace);
  }

  /** The value of a pending boolean, as far as it is a constant or a test of the platform. */
  Value asCondition(Part.Pending pending);

  /**
   * Whether the pending value equals this enum constant only on systems without POSIX permissions.
   */
  boolean meansNoPosix(Part.Pending pending, Text constant);

  boolean isAlwaysNull(Part.Pending pending);

  /** The flags that are false for as long as a field keeps its initial value. */
  List<ProjectField> setTogetherWith(ProjectField field);

  /** Whether a test class sets a system property before each of its tests. */
  boolean isSetUp(ProjectType test, Slot.Key property);
}

package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a value leads to the path that is asked about. For example, {@code job} in {@code
 * job.dir.resolve("x")} carries the directory with the access path {@code [dir]}. A container is
 * not told apart from its elements.
 *
 * @param accessPath the fields and captured variables from the value down to the text; empty if the
 *     value is that text
 */
public record Carrier(List<Step> accessPath, Relation relation) {
  public static final Carrier PATH = new Carrier(List.of(), Relation.SAME);

  /** For a value that is no temp path, such as an untrusted name. */
  public static final Carrier OTHER = new Carrier(List.of(), Relation.OTHER);

  /** What the text is to the path. */
  public enum Relation {
    SAME,
    BELOW,
    ABOVE,
    /** Its bare name, or a text that is built from it and may name a neighbour. */
    PIECE,
    /** A message or a command line with the path in it. It is not followed into other members. */
    QUOTED,
    /** No temp path. It is followed until it is stored in a field. */
    OTHER,
    /**
     * Any text, where the only question is whether the code reads or writes the field that holds
     * it.
     */
    ACCESS_ONLY
  }

  /** One step of an access path. */
  public sealed interface Step {}

  /**
   * A field of the object, or of an instance that encloses it.
   *
   * @param type the object's class, if that is known
   */
  public record InField(ProjectField field, @Nullable ProjectType type) implements Step {}

  /** What a closure captured at that position, or with -1 the {@code this} around it. */
  public record InClosure(Code code, int position) implements Step {
    int slotIn(Body body) {
      return position < 0 ? Body.THIS : Body.FIRST_PARAMETER + body.parameters() + position;
    }
  }

  /** Whether the value is followed no further once it is stored in a field. */
  boolean endsAtFields() {
    return relation == Relation.OTHER || relation == Relation.ACCESS_ONLY;
  }

  /** Whether the value is an object or a closure that holds the text, and not the text itself. */
  boolean isHolder() {
    return !accessPath.isEmpty();
  }

  /** The same path, from what the first step leads to. */
  Carrier inner() {
    return new Carrier(List.copyOf(accessPath.subList(1, accessPath.size())), relation);
  }

  Carrier as(Relation other) {
    return other == relation ? this : new Carrier(accessPath, other);
  }
}

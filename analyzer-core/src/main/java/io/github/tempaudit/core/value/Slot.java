package io.github.tempaudit.core.value;

import io.github.tempaudit.core.names.ProjectField;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in an abstract object that holds one value. */
public sealed interface Slot {
  /** A field of a project class. */
  record Field(ProjectField field) implements Slot {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Field that && field == that.field;
    }

    @Override
    public int hashCode() {
      return field.hashCode();
    }
  }

  /** A variable that a closure captured, or a field of an anonymous or local class. */
  record Captured(String name) implements Slot {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Captured that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** An element of an array or a collection, or a map's value whose key is not constant. */
  record Element(int position) implements Slot {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Element that && position == that.position;
    }

    @Override
    public int hashCode() {
      return position;
    }
  }

  /** A map's value under a constant key, or an array's at a constant index. */
  record Key(List<Part> key) implements Slot {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && key.equals(that.key);
    }

    @Override
    public int hashCode() {
      return key.hashCode();
    }
  }

  /** The slots that an object has at most one of. */
  enum Role implements Slot {
    /** The {@code this} of the code around a closure or an inner class. */
    OUTER,
    /** The keys of a map that are not constant. */
    KEYS,
    /** Present once a library has taken over a container, with all that goes into it later. */
    OWNER,
    /** In the statics: the exception in flight, if it leads to a tracked value. */
    THROWN,
    /** A builder's text. */
    TEXT,
    /** What a joiner puts between its pieces. */
    SEPARATOR,
    /** What the result of a call turned out to be, once the call was followed after all. */
    RESOLVED
  }

  /** The second of two functions that were composed; the first is the object's element. */
  enum Composed implements Slot {
    /** It takes the first one's result. */
    THEN,
    /** It takes the same arguments. */
    ALSO,
    AND,
    OR,
    /** There is no second; the first one's answer is negated. */
    NOT
  }

  /** Whether it holds part of a container's content. */
  default boolean isContent() {
    return this instanceof Element || this instanceof Key;
  }
}

package io.github.tempaudit.core.value;

import io.github.tempaudit.core.names.ProjectField;
import org.jspecify.annotations.Nullable;

/** The name of an abstract object. Values with equal addresses are aliases. */
public sealed interface Address {
  /**
   * The object whose slots are the static fields, the system properties, and the fields of all
   * objects that have no address.
   */
  enum Global implements Address {
    STATICS
  }

  /**
   * An object that the analysed code made.
   *
   * @param index tells apart the objects that one site makes, as in the turns of a loop
   */
  record Allocated(Site site, int index) implements Address {
    /** The index of what a call gives that has not been followed. */
    public static final int DEFERRED = -1;

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Allocated that && index == that.index && site.equals(that.site));
    }

    @Override
    public int hashCode() {
      return site.hashCode() + index;
    }
  }

  /** An object made elsewhere: the receiver or a parameter. */
  record Input(Part name) implements Address {
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other || (other instanceof Input that && name.equals(that.name));
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  /** An object made elsewhere, named by its access path. */
  record Held(Address owner, Slot slot) implements Address {
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Held that && slot.equals(that.slot) && owner.equals(that.owner));
    }

    @Override
    public int hashCode() {
      return 31 * owner.hashCode() + slot.hashCode();
    }
  }

  /** The object that a value stands for; null if it is none, or one that has no name. */
  static @Nullable Address of(Value value) {
    if (value instanceof Value.Reference reference) {
      return reference.address();
    }
    if (!(value instanceof Text text) || text.parts().size() != 1) {
      return null;
    }
    Part part = text.parts().get(0);
    if (part instanceof Part.Pending pending && pending.member() instanceof ProjectField field) {
      Address owner = field.isStatic() ? null : ofInstance(pending.receiver());
      return new Held(owner == null ? Global.STATICS : owner, new Slot.Field(field));
    }
    if (part instanceof Part.Pending pending && pending.site() != null) {
      return new Allocated(pending.site(), Allocated.DEFERRED);
    }
    return part instanceof Part.Parameter || part instanceof Part.Receiver ? new Input(part) : null;
  }

  /** The same for an object with fields. The result of a deferred call may be any such object. */
  static @Nullable Address ofInstance(Value value) {
    Address address = of(value);
    return address instanceof Allocated made && made.index() == Allocated.DEFERRED ? null : address;
  }
}

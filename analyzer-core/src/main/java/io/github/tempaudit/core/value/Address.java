package io.github.tempaudit.core.value;

import org.jspecify.annotations.Nullable;

/**
 * The name of an abstract object. Values with equal addresses are aliases. These are classes and
 * not records so that each can keep its hash: the heap looks one up at nearly every step.
 */
public abstract sealed class Address {
  private final int hash;

  private Address(int hash) {
    this.hash = hash;
  }

  /**
   * The object whose slots are the static fields, the system properties, and the fields of all
   * objects that have no address.
   */
  public static final class Global extends Address {
    public static final Global STATICS = new Global();

    private Global() {
      super(0);
    }

    @Override
    boolean isSame(Address other) {
      return false;
    }
  }

  /** An object that the analysed code made. */
  public static final class Allocated extends Address {
    /** The index that stands for the result of a call which has not been followed yet. */
    public static final int DEFERRED = -1;

    private final Site site;
    private final int index;

    /** The index tells apart the objects that one site makes, as in the turns of a loop. */
    public Allocated(Site site, int index) {
      super(site.hashCode() + index);
      this.site = site;
      this.index = index;
    }

    public Site site() {
      return site;
    }

    public int index() {
      return index;
    }

    @Override
    boolean isSame(Address other) {
      return other instanceof Allocated that && index == that.index && site.equals(that.site);
    }
  }

  /** An object made elsewhere: the receiver or a parameter. */
  public static final class Input extends Address {
    private final Part name;

    public Input(Part name) {
      super(name.hashCode());
      this.name = name;
    }

    public Part name() {
      return name;
    }

    @Override
    boolean isSame(Address other) {
      return other instanceof Input that && name.equals(that.name);
    }
  }

  /** An object made elsewhere, named by its access path. */
  public static final class Held extends Address {
    private final Address owner;
    private final Slot slot;

    public Held(Address owner, Slot slot) {
      super(31 * owner.hashCode() + slot.hashCode());
      this.owner = owner;
      this.slot = slot;
    }

    public Address owner() {
      return owner;
    }

    public Slot slot() {
      return slot;
    }

    @Override
    boolean isSame(Address other) {
      return other instanceof Held that && slot.equals(that.slot) && owner.equals(that.owner);
    }
  }

  /** The object that a value stands for; null if it is none, or one that has no name. */
  public static @Nullable Address of(Value value) {
    if (value instanceof Text text) {
      return text.partList().address();
    }
    return value instanceof Value.Reference reference ? reference.address() : null;
  }

  /**
   * Like {@link #of}, but null for the result of a deferred call, since that may be an alias of any
   * object.
   */
  public static @Nullable Address ofInstance(Value value) {
    Address address = of(value);
    return address instanceof Allocated made && made.index() == Allocated.DEFERRED ? null : address;
  }

  /** Whether another instance names the same object. */
  abstract boolean isSame(Address other);

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Address that && hash == that.hash && isSame(that));
  }

  @Override
  public final int hashCode() {
    return hash;
  }
}

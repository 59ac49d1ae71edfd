package io.github.tempaudit.core.value;

import io.github.tempaudit.core.names.ProjectField;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of parts that remembers the answers which the engine asks of it at every step.
 * Threads may race to fill those in, and then store equal values.
 */
@SuppressWarnings("ReferenceEquality") // Texts share their parts, so identity spares comparisons.
final class PartList extends AbstractList<Part> implements RandomAccess {
  private final Part[] parts;
  private final boolean tracked;
  private int hash;
  private @Nullable Boolean hasSpace;
  private @Nullable Address address;
  private @Nullable PartList path;
  private @Nullable List<List<Part>> prefixes;

  PartList(Part... parts) {
    this.parts = parts;
    boolean anyTracked = false;
    for (Part part : parts) {
      anyTracked |= Parts.isTracked(part);
    }
    this.tracked = anyTracked;
  }

  static PartList of(List<Part> parts) {
    if (parts instanceof PartList same) {
      return same;
    }
    Part[] copy = new Part[parts.size()];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = parts.get(i);
    }
    return new PartList(copy);
  }

  @Override
  public Part get(int index) {
    return parts[index];
  }

  @Override
  public int size() {
    return parts.length;
  }

  @Override
  public boolean isEmpty() {
    return parts.length == 0;
  }

  boolean isTracked() {
    return tracked;
  }

  /** Whether some constant text in it holds a space. */
  boolean hasSpace() {
    Boolean known = hasSpace;
    if (known == null) {
      known = false;
      for (Part part : parts) {
        known |= part instanceof Part.Literal literal && literal.text().indexOf(' ') >= 0;
      }
      hasSpace = known;
    }
    return known;
  }

  <P extends Part> @Nullable P first(Class<P> kind) {
    for (Part part : parts) {
      if (kind.isInstance(part)) {
        return kind.cast(part);
      }
    }
    return null;
  }

  /** The object that a text of these parts stands for, if it has a name. */
  @Nullable Address address() {
    Address known = address;
    if (known == null && parts.length == 1 && !tracked) {
      known = addressOf(parts[0]);
      address = known;
    }
    return known;
  }

  private static @Nullable Address addressOf(Part part) {
    if (part instanceof Part.Pending pending && pending.member() instanceof ProjectField field) {
      Address owner = field.isStatic() ? null : Address.ofInstance(pending.receiver());
      return new Address.Held(
          owner == null ? Address.Global.STATICS : owner, new Slot.Field(field));
    }
    if (part instanceof Part.Pending pending && pending.site() != null) {
      return new Address.Allocated(pending.site(), Address.Allocated.DEFERRED);
    }
    return part instanceof Part.Parameter || part instanceof Part.Receiver
        ? new Address.Input(part)
        : null;
  }

  /** Without a trailing separator. */
  PartList path() {
    int last = parts.length - 1;
    if (last <= 0 || !(parts[last] instanceof Part.Slash)) {
      return this;
    }
    PartList known = path;
    if (known == null) {
      known = subList(0, last);
      path = known;
    }
    return known;
  }

  /** See {@link Parts#prefixes}. */
  List<List<Part>> prefixes() {
    List<List<Part>> known = prefixes;
    if (known == null) {
      List<List<Part>> found = new ArrayList<>();
      for (int end = 1; end <= parts.length; end++) {
        if (end == parts.length || parts[end] instanceof Part.Slash) {
          found.add(subList(0, end));
        }
      }
      known = List.copyOf(found);
      prefixes = known;
    }
    return known;
  }

  int lastSlash() {
    int at = parts.length - 1;
    while (at >= 0 && !(parts[at] instanceof Part.Slash)) {
      at--;
    }
    return at;
  }

  /** Whether the other list's parts stand here from that position on. */
  boolean matches(int from, PartList other) {
    if (from + other.parts.length > parts.length) {
      return false;
    }
    for (int i = 0; i < other.parts.length; i++) {
      Part part = parts[from + i];
      if (part != other.parts[i] && !part.equals(other.parts[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public PartList subList(int from, int to) {
    if (from == 0 && to == parts.length) {
      return this;
    }
    Part[] range = new Part[to - from];
    System.arraycopy(parts, from, range, 0, range.length);
    return new PartList(range);
  }

  @Override
  public int indexOf(Object wanted) {
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] == wanted || wanted.equals(parts[i])) {
        return i;
      }
    }
    return -1;
  }

  @Override
  public boolean contains(Object wanted) {
    return indexOf(wanted) >= 0;
  }

  @Override
  public Object[] toArray() {
    Object[] copy = new Object[parts.length];
    System.arraycopy(parts, 0, copy, 0, copy.length);
    return copy;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof PartList that
            ? parts.length == that.parts.length && matches(0, that)
            : super.equals(other));
  }

  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0) {
      known = Arrays.hashCode(parts);
      hash = known;
    }
    return known;
  }
}

package io.github.tempaudit.core.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The temp entries of one route, by their paths. */
@SuppressWarnings("ReferenceEquality") // Routes share their parts, so identity spares comparisons.
final class Entries {
  static final Entries NONE = new Entries(ArrayMap.empty());

  private final ArrayMap<List<Part>, Entry> byPath;
  private final boolean owesAny;

  /** A hash of what {@link #agreeWith} compares, so that most comparisons end at once. */
  private final int hash;

  private Entries(ArrayMap<List<Part>, Entry> byPath) {
    this.byPath = byPath;
    boolean owed = false;
    int sum = 0;
    for (int i = 0; i < byPath.size(); i++) {
      Entry entry = byPath.value(i);
      owed |= entry.isOwed();
      sum += entry.letsRoutesJoin(byPath.key(i)) ? 0 : entry.hashCode();
    }
    this.owesAny = owed;
    this.hash = sum;
  }

  static Entries of(ArrayMap<List<Part>, Entry> byPath) {
    return byPath.isEmpty() ? NONE : new Entries(byPath);
  }

  ArrayMap<List<Part>, Entry> byPath() {
    return byPath;
  }

  boolean owesAny() {
    return owesAny;
  }

  boolean anyIs(Trait trait) {
    for (int i = 0; i < byPath.size(); i++) {
      if (byPath.value(i).is(trait)) {
        return true;
      }
    }
    return false;
  }

  /** See {@link World#isManaged}. */
  boolean isManaged(List<Part> path) {
    for (int i = 0; i < byPath.size(); i++) {
      if (byPath.value(i).is(DiskState.MANAGED)
          && (byPath.key(i).equals(path) || Parts.isBelow(path, byPath.key(i)))) {
        return true;
      }
    }
    return false;
  }

  /** See {@link World#entriesIn}. */
  List<List<Part>> mentionedIn(List<Part> text) {
    List<List<Part>> found = new ArrayList<>();
    for (int i = 0; i < byPath.size(); i++) {
      List<Part> path = byPath.key(i);
      Part.Fresh name = Parts.freshName(path);
      if (name != null ? text.contains(name) : Collections.indexOfSubList(text, path) >= 0) {
        found.add(path);
      }
    }
    return found;
  }

  /** Whether both say the same of every entry that keeps routes apart. */
  boolean agreeWith(Entries other) {
    return this == other
        || (hash == other.hash && agreeOnEntriesOf(other) && other.agreeOnEntriesOf(this));
  }

  private boolean agreeOnEntriesOf(Entries other) {
    for (int i = 0; i < other.byPath.size(); i++) {
      Entry entry = other.byPath.value(i);
      if (!entry.letsRoutesJoin(other.byPath.key(i))
          && !entry.agreesWith(byPath.getKeyIn(other.byPath, i))) {
        return false;
      }
    }
    return true;
  }

  Entries join(Entries other) {
    if (this == other) {
      return this;
    }
    ArrayMap<List<Part>, Entry> joined =
        byPath.merge(
            other.byPath,
            (path, one, two) -> {
              if (one == null || two == null) {
                return Objects.requireNonNull(one != null ? one : two).perhaps();
              }

              return one.join(two);
            });
    return joined == byPath ? this : of(joined);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Entries that && hash == that.hash && byPath.equals(that.byPath));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}

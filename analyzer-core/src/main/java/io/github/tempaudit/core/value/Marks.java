package io.github.tempaudit.core.value;

import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;

/** An immutable set of an entry's marks, as bits. */
@SuppressWarnings("EnumOrdinal") // The bits never leave this process.
final class Marks extends AbstractSet<Entry.Mark> {
  private final int bits;

  Marks(int bits) {
    this.bits = bits;
  }

  static Marks of(Set<Entry.Mark> marks) {
    if (marks instanceof Marks same) {
      return same;
    }
    int bits = 0;
    for (Entry.Mark mark : marks) {
      bits |= bit(mark);
    }
    return new Marks(bits);
  }

  static int bit(Entry.Mark mark) {
    return 1 << mark.ordinal();
  }

  int bits() {
    return bits;
  }

  @Override
  public boolean contains(Object other) {
    return other instanceof Entry.Mark mark && (bits & bit(mark)) != 0;
  }

  @Override
  public int size() {
    return Integer.bitCount(bits);
  }

  @Override
  public Iterator<Entry.Mark> iterator() {
    return Stream.of(Entry.Mark.values()).filter(this::contains).iterator();
  }
}

package io.github.tempaudit.core.value;

import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Span;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file or directory that the analysed code made, or that a field handed to it.
 *
 * @param born where it was made; null if that happened before the analysed member was called
 * @param holder the field that it was last kept in or taken from
 * @param trace how its path came about, up to its creation
 * @param mishap the last failure or exception that kept it from being removed
 * @param origin the place in the code that made or named it, if that is known
 */
public record Entry(
    @Nullable Site born,
    Duty duty,
    Set<Mark> marks,
    @Nullable ProjectField holder,
    Trace trace,
    Trace mishap,
    @Nullable Span origin) {

  public Entry {
    marks = Marks.of(marks);
  }

  public Entry(
      @Nullable Site born,
      Duty duty,
      Set<Mark> marks,
      @Nullable ProjectField holder,
      Trace trace,
      Trace mishap) {
    this(born, duty, marks, holder, trace, mishap, null);
  }

  /** Who must remove it. */
  public enum Duty {
    /** The analysed code still must. */
    OWED,
    /** It was deleted or moved away, or something has promised to do so. */
    MET,
    /** The owner is unknown, or nobody needs to. */
    NONE
  }

  /** What has been noted about an entry. */
  public enum Mark {
    DIRECTORY,
    EXISTS,
    OWNER_ONLY,
    /** Made in a way that fails if it exists. */
    CLAIMED,
    IN_LOOP,
    /** Its content was listed, so code that deletes it has seen what it holds. */
    LISTED,
    /** Unseen code or another process was told where it is, and may have filled it. */
    MAY_BE_FILLED,
    /** A plain delete was tried while it held something. */
    NOT_EMPTY,
    AT_EXIT,
    /** Deleted before any use: it was made only for its name. */
    VACATED,
    /** Unseen code has borrowed its path, and may hand it back. */
    UNSEEN,
    IN_COLLECTION,
    /** An option was consulted while it was owed, which may have said to keep it. */
    OPTIONAL,
    /**
     * A loop has made two more entries at its site, with no failure and no collection to hold them.
     */
    PILES_UP,
    /** An exception was thrown, or a rename failed, while it was owed. */
    INTERRUPTED,
    /** It lies in another entry's directory, whose verdicts cover it. */
    CHILD,
    /** Of the routes that were joined, only some had it in this state. */
    PERHAPS,
    /** After unseen code had borrowed it, a path of unknown origin was deleted. */
    MAY_BE_DELETED,
    /** It went to a function that only the analysed member's callers know. */
    CALLED_BACK,
    /** Its content was deleted only after the attempt to delete it had failed. */
    EMPTIED_LATE,
    /** Nobody clears out the directory that holds it, wherever that is. */
    LASTING,
    /** A library made it, so its name and mode are not judged. */
    MANAGED,
    /** Closing the value that stands for it deletes it. */
    CLOSEABLE,
    /** The random part of its name could be read off another entry before it was made. */
    REVEALED,
    /** It may hold the only copy of a user's file, so keeping it after a failure is no leak. */
    ONLY_COPY
  }

  /** Marks for what only may have happened. Routes that differ only in these are merged. */
  private static final int HINTS =
      Marks.of(
              EnumSet.of(
                  Mark.MAY_BE_FILLED,
                  Mark.UNSEEN,
                  Mark.IN_COLLECTION,
                  Mark.OPTIONAL,
                  Mark.PERHAPS,
                  Mark.MAY_BE_DELETED,
                  Mark.CALLED_BACK))
          .bits();

  public boolean is(Mark mark) {
    return (bits() & Marks.bit(mark)) != 0;
  }

  private int bits() {
    return ((Marks) marks).bits();
  }

  private Entry withBits(int bits) {
    return bits == bits()
        ? this
        : new Entry(born, duty, new Marks(bits), holder, trace, mishap, origin);
  }

  public boolean isOwed() {
    return duty == Duty.OWED;
  }

  boolean awaitsExit() {
    return born != null && is(Mark.AT_EXIT);
  }

  public Entry with(Mark mark) {
    return with(mark, true);
  }

  public Entry with(Mark mark, boolean value) {
    return withBits(value ? bits() | Marks.bit(mark) : bits() & ~Marks.bit(mark));
  }

  /** Ends a duty. The marks that only qualify one go too, so that more states coincide. */
  public Entry discharged(Duty outcome) {
    if (!isOwed()) {
      return this;
    }
    return withDuty(outcome).with(Mark.INTERRUPTED, false).with(Mark.UNSEEN, false);
  }

  /** Notes, if it is owed, the first exception or failure on its route. */
  public Entry interrupted(Span span, String label) {
    return isOwed() && !is(Mark.INTERRUPTED) && !is(Mark.NOT_EMPTY)
        ? with(Mark.INTERRUPTED).after(span, label)
        : this;
  }

  /** The same entry, with the hints that another route gathered about it. */
  public Entry withHintsOf(Entry other) {
    int taken = isOwed() ? HINTS : HINTS & ~Marks.bit(Mark.UNSEEN);
    return withBits(bits() | (other.bits() & taken));
  }

  public Entry withoutHints() {
    return withBits(bits() & ~HINTS);
  }

  public Entry withoutPast() {
    return withoutHints().with(Mark.INTERRUPTED, false);
  }

  /**
   * Whether routes that differ only in this entry are joined. A route that has not read a fresh
   * name cannot spell it, so it does no harm there.
   */
  boolean isMinor(List<Part> path) {
    return duty != Duty.OWED
        && (is(Mark.CHILD) || ((isAsFound() || isDoneWith()) && Parts.freshName(path) != null));
  }

  private boolean isDoneWith() {
    return born != null && duty == Duty.MET && !is(Mark.EXISTS) && !is(Mark.VACATED);
  }

  /** Whether it came from a field and is still there, as every reader of that field finds it. */
  public boolean isAsFound() {
    return born == null && is(Mark.EXISTS);
  }

  Entry perhaps() {
    return with(Mark.PERHAPS);
  }

  /** A duty that only one of the two has is given up; the caller reports that as a loss. */
  Entry join(Entry other) {
    if (agreesWith(other)) {
      return withHintsOf(other);
    }
    Entry either = withHintsOf(other).perhaps();
    for (Mark mark : List.of(Mark.EXISTS, Mark.INTERRUPTED, Mark.LISTED, Mark.AT_EXIT)) {
      either = other.is(mark) ? either.with(mark) : either;
    }
    return duty == other.duty ? either : either.withDuty(Duty.NONE);
  }

  /** Its path, as a text that tells where it was named. */
  public Text asText(List<Part> path) {
    return Text.of(path).joinedAt(origin, null).withTrace(trace);
  }

  /** Whether the two are equal apart from their hints. */
  boolean agreesWith(@Nullable Entry other) {
    return other != null
        && holder == other.holder
        && condition() == other.condition()
        && Objects.equals(born, other.born);
  }

  public Entry withDuty(Duty newDuty) {
    return new Entry(born, newDuty, marks, holder, trace, mishap, origin);
  }

  /** As it looks to code that merely came across it. */
  public Entry inOtherHands() {
    return new Entry(
        null,
        Duty.NONE,
        withoutPast().with(Mark.IN_LOOP, false).marks,
        holder,
        trace,
        mishap,
        origin);
  }

  public Entry heldBy(ProjectField field) {
    return new Entry(born, duty, marks, field, trace, mishap, origin);
  }

  public Entry after(Span span, String label) {
    return new Entry(born, duty, marks, holder, trace, Trace.of(span, label), origin);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Entry entry
            && duty == entry.duty
            && holder == entry.holder
            && bits() == entry.bits()
            && Objects.equals(born, entry.born));
  }

  @Override
  public int hashCode() {
    return 2 * condition() * (born == null ? 1 : 2 * born.span().start() + 1);
  }

  @SuppressWarnings("EnumOrdinal") // The bits never leave this process.
  private int condition() {
    return duty.ordinal() | (bits() & ~HINTS) << 2;
  }
}

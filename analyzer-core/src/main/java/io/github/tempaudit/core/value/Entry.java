package io.github.tempaudit.core.value;

import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file or directory that the analysed code made, or that a field handed to it.
 *
 * @param born where it was made; null if that happened before the analysed member was called
 * @param traits the {@link Trait#bit bits} of what is known of it
 * @param holder the field that it was last kept in or taken from
 * @param trace how its path came about, up to its creation
 * @param lastFailure the last failure or exception that kept it from being removed
 * @param origin the place in the code that made or named it, if that is known
 */
public record Entry(
    @Nullable Site born,
    Duty duty,
    int traits,
    @Nullable ProjectField holder,
    Trace trace,
    Trace lastFailure,
    @Nullable Span origin) {

  /** A new entry, with no traits yet. */
  public static Entry of(@Nullable Site born, Duty duty, Trace trace, @Nullable Span origin) {
    return new Entry(born, duty, 0, null, trace, Trace.EMPTY, origin);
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

  /**
   * What has been noted about an entry.
   *
   * @deprecated use {@link DiskState}, {@link Uncertainty} and {@link Circumstance}
   */
  @Deprecated
  public enum Mark {
    DIRECTORY(DiskState.DIRECTORY),
    EXISTS(DiskState.EXISTS),
    OWNER_ONLY(DiskState.OWNER_ONLY),
    CLAIMED(DiskState.CLAIMED),
    IN_LOOP(Circumstance.IN_LOOP),
    LISTED(DiskState.LISTED),
    MAY_BE_FILLED(Uncertainty.MAY_BE_FILLED),
    NOT_EMPTY(DiskState.NOT_EMPTY),
    AT_EXIT(DiskState.AT_EXIT),
    VACATED(DiskState.VACATED),
    UNSEEN(Uncertainty.UNSEEN),
    IN_COLLECTION(Uncertainty.IN_COLLECTION),
    OPTIONAL(Uncertainty.OPTIONAL),
    PILES_UP(Circumstance.PILES_UP),
    INTERRUPTED(Circumstance.INTERRUPTED);

    private final int bit;

    Mark(Trait trait) {
      this.bit = trait.bit();
    }
  }

  /** Its traits, in the order of their kinds. */
  public List<Trait> listTraits() {
    return Stream.of(DiskState.values(), Uncertainty.values(), Circumstance.values())
        .<Trait>flatMap(Stream::of)
        .filter(this::is)
        .toList();
  }

  public boolean is(Trait trait) {
    return (traits & trait.bit()) != 0;
  }

  private Entry withBits(int bits) {
    return bits == traits ? this : new Entry(born, duty, bits, holder, trace, lastFailure, origin);
  }

  public boolean isOwed() {
    return duty == Duty.OWED;
  }

  public Entry with(Trait trait) {
    return with(trait, true);
  }

  public Entry with(Trait trait, boolean value) {
    return withBits(value ? traits | trait.bit() : traits & ~trait.bit());
  }

  /**
   * Ends the duty to delete, if it is owed. Traits that matter only for a leak are cleared, so that
   * more routes become equal.
   */
  public Entry discharged(Duty outcome) {
    if (!isOwed()) {
      return this;
    }
    return withDuty(outcome)
        .with(Circumstance.INTERRUPTED, false)
        .with(Uncertainty.UNSEEN, false)
        .with(Uncertainty.WORKED_ON, false);
  }

  /** Notes, if it is owed, the first exception or failure on its route. */
  public Entry interrupted(Span span, String label) {
    return isOwed() && !is(Circumstance.INTERRUPTED) && !is(DiskState.NOT_EMPTY)
        ? with(Circumstance.INTERRUPTED).after(span, label)
        : this;
  }

  /** Adds the other's {@link Uncertainty} traits, which the names of these methods call hints. */
  public Entry withHintsOf(Entry other) {
    int taken =
        isOwed()
            ? Uncertainty.ALL
            : Uncertainty.ALL & ~Uncertainty.UNSEEN.bit() & ~Uncertainty.WORKED_ON.bit();
    return withBits(traits | (other.traits & taken));
  }

  public Entry withoutHints() {
    return withBits(traits & ~Uncertainty.ALL);
  }

  /** Without its hints, and without the note that an exception or a failure has occurred. */
  public Entry withoutPast() {
    return withoutHints().with(Circumstance.INTERRUPTED, false);
  }

  /**
   * Whether routes that differ only in this entry are joined. That holds if it is set aside, or if
   * it need not be deleted and no later verdict depends on its state: it lies in another entry, or
   * has a random name that a route without the entry cannot use, or may have existed anyway.
   */
  boolean letsRoutesJoin(List<Part> path) {
    return is(Circumstance.SET_ASIDE)
        || (duty != Duty.OWED
            && (is(DiskState.CHILD)
                || (Parts.freshName(path) != null
                    ? isPreexisting() || isMadeAndDeleted()
                    : mayHaveExisted())));
  }

  /** Whether it was made in a way that also accepts an existing one, and nobody must delete it. */
  private boolean mayHaveExisted() {
    return duty == Duty.NONE
        && !is(DiskState.CLAIMED)
        && !is(DiskState.AT_EXIT)
        && !is(DiskState.REVEALED);
  }

  private boolean isMadeAndDeleted() {
    return born != null && duty == Duty.MET && !is(DiskState.EXISTS) && !is(DiskState.VACATED);
  }

  /** Whether it was made before the root was called, and still exists. */
  public boolean isPreexisting() {
    return born == null && is(DiskState.EXISTS);
  }

  Entry perhaps() {
    return with(Uncertainty.PERHAPS);
  }

  /** The join. It is owed if either of the two is. */
  Entry join(Entry other) {
    if (agreesWith(other)) {
      return withHintsOf(other);
    } else if (other.isOwed() && !isOwed()) {
      return other.join(this);
    }
    Entry either = withHintsOf(other).perhaps();
    for (Trait trait :
        List.of(DiskState.EXISTS, DiskState.OWNER_ONLY, DiskState.LISTED, DiskState.AT_EXIT)) {
      either = other.is(trait) ? either.with(trait) : either;
    }
    if (is(DiskState.EXISTS) != other.is(DiskState.EXISTS) && !is(DiskState.CHILD)) {
      either = either.with(Uncertainty.MAY_BE_GONE);
    }
    return duty == other.duty || isOwed() ? either : either.withDuty(Duty.NONE);
  }

  /** Its path, as a text that tells where it was named. */
  public Text asText(List<Part> path) {
    return Text.of(path).joinedAt(origin, null).withTrace(trace);
  }

  /** Whether the two are equal apart from their hints. */
  boolean agreesWith(@Nullable Entry other) {
    return other != null
        && holder == other.holder
        && definiteBits() == other.definiteBits()
        && Objects.equals(born, other.born);
  }

  public Entry withDuty(Duty newDuty) {
    return new Entry(born, newDuty, traits, holder, trace, lastFailure, origin);
  }

  /** The entry for code that neither made it nor must delete it. */
  public Entry inOtherHands() {
    return new Entry(
        null,
        Duty.NONE,
        withoutPast().with(Circumstance.IN_LOOP, false).traits,
        holder,
        trace,
        lastFailure,
        origin);
  }

  public Entry heldBy(ProjectField field) {
    return new Entry(born, duty, traits, field, trace, lastFailure, origin);
  }

  /** Records the failure or exception that kept it from being removed. */
  public Entry after(Span span, String label) {
    return new Entry(born, duty, traits, holder, trace, Trace.of(span, label), origin);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Entry entry
            && duty == entry.duty
            && holder == entry.holder
            && traits == entry.traits
            && Objects.equals(born, entry.born));
  }

  @Override
  public int hashCode() {
    return 2 * definiteBits() * (born == null ? 1 : 2 * born.span().start() + 1);
  }

  @SuppressWarnings("EnumOrdinal") // The bits never leave this process.
  private int definiteBits() {
    return duty.ordinal() | (traits & ~Uncertainty.ALL) << 2;
  }

  /**
   * An entry with these marks.
   *
   * @deprecated use {@link #of}
   */
  @Deprecated
  public Entry(
      @Nullable Site born,
      Duty duty,
      Set<Mark> marks,
      @Nullable ProjectField holder,
      Trace trace,
      Trace lastFailure) {
    this(
        born,
        duty,
        marks.stream().mapToInt(mark -> mark.bit).sum(),
        holder,
        trace,
        lastFailure,
        null);
  }

  /**
   * Its marks.
   *
   * @deprecated use {@link #listTraits}
   */
  @Deprecated
  public Set<Mark> marks() {
    return Stream.of(Mark.values()).filter(this::is).collect(Collectors.toUnmodifiableSet());
  }

  /**
   * Tests a mark.
   *
   * @deprecated use {@link #is(Trait)}
   */
  @Deprecated
  public boolean is(Mark mark) {
    return (traits & mark.bit) != 0;
  }

  /**
   * Sets a mark.
   *
   * @deprecated use {@link #with(Trait)}
   */
  @Deprecated
  public Entry with(Mark mark) {
    return withBits(traits | mark.bit);
  }

  /**
   * Sets or clears a mark.
   *
   * @deprecated use {@link #with(Trait, boolean)}
   */
  @Deprecated
  public Entry with(Mark mark, boolean value) {
    return withBits(value ? traits | mark.bit : traits & ~mark.bit);
  }

  /** The released name of {@link #lastFailure}. */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public Trace mishap() {
    return lastFailure;
  }
}

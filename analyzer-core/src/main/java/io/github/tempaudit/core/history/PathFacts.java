package io.github.tempaudit.core.history;

import io.github.tempaudit.core.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a path at one moment. The facts are about one component of the path, its
 * <em>subject</em>: the last that a temp API named, or else the first below the temp root.
 *
 * @param place the directory that holds the subject; private if the path runs through a private one
 * @param ingredient what makes a guessable name vary, such as "the clock"; empty if nothing does
 * @param isSubject whether the path ends at the subject, and not somewhere below it
 * @param claimed whether this program made the subject, in a way that fails if it exists
 * @param contained whether a value from outside in the path passed a sufficient containment check
 * @param literalRoot where the temp root is written as a literal, if it is
 * @param defaultAt where the temp root is given as the default of a setting, if it is
 */
public record PathFacts(
    Place place,
    Naming naming,
    String ingredient,
    boolean isSubject,
    boolean claimed,
    boolean contained,
    @Nullable Span literalRoot,
    @Nullable Span defaultAt) {

  public PathFacts(
      Place place,
      Naming naming,
      String ingredient,
      boolean isSubject,
      boolean claimed,
      boolean contained,
      @Nullable Span literalRoot) {
    this(place, naming, ingredient, isSubject, claimed, contained, literalRoot, null);
  }

  /** The ingredient of a name that is the same whenever its input is. */
  public static final String HASH = "a hash";

  /** Who can write to a directory. */
  public enum Place {
    SHARED,
    PRIVATE,
    ELSEWHERE,
    UNKNOWN
  }

  /** Who can know a name beforehand. */
  public enum Naming {
    /** The path is the temp root itself. */
    ROOT,
    /** Chosen by a temp API. */
    FRESH,
    /** Built from a name that a temp API chose for another entry. */
    DERIVED,
    /** Found by listing the directory. */
    LISTED,
    UNGUESSABLE,
    GUESSABLE,
    UNKNOWN,
    /** A limit kept the analysis from working it out. */
    LOST
  }

  /** Whether a guessable name with this ingredient is the same in each run. */
  public static boolean isStable(String ingredient) {
    return ingredient.isEmpty() || ingredient.equals(HASH);
  }

  public boolean isShared() {
    return place == Place.SHARED;
  }

  /** Whether another user can have put something there first. */
  public boolean canBePlanted() {
    return isShared() && (naming == Naming.GUESSABLE || naming == Naming.UNKNOWN) && !claimed;
  }
}

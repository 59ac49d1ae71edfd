package io.github.tempaudit.core.value;

/**
 * The bounds that keep the analysis finite. Those on one member's steps and memory are in {@code
 * flow.solver.Budget}; docs/internals/limits.md lists them all.
 *
 * <p>Past one of these the analysis goes on with less precision, and each constant says how. Most
 * often a value is <em>lost</em>, which makes the verdicts that depend on it undecided, or code is
 * <em>skipped</em>. The effect analysis then tells what that code may do with a path, and only the
 * verdicts that this can change are undecided. So passing a limit may leave every verdict as it is.
 */
public enum Limit {
  /**
   * Further routes are joined. If that leaves an entry's verdict open, the root is analysed again
   * for that entry alone. The verdict is undecided if the routes are still too many, or too few
   * steps remain. A check that only some of the joined routes made is undecided too.
   */
  ROUTES(8, "combinations of temp files at one point"),

  /** All the values in the variable, or in the slot of an object, are lost. */
  ALTERNATIVES(12, "temp paths or objects in one variable"),

  /** Duplicates and untracked values are dropped first. Then the latest elements are lost. */
  ELEMENTS(48, "temp paths or objects in one collection"),

  /**
   * One lost part replaces what is appended, apart from names that a temp API chose. A single
   * string literal with more parts is cut short, with no such mark.
   */
  PARTS(40, "pieces in one path"),

  /** One lost part replaces the constant text that is appended to a literal of this length. */
  LITERAL(120, "characters in a row of constant pieces"),

  /**
   * Further calls are skipped, and less important ones sooner. Still followed are a small cleanup,
   * the root's own closures, and a method that neither gets nor gives a path and calls no other.
   */
  BUDGET(3_000, "branches in the calls of one method"),

  /**
   * The effect analysis stops, and assumes that anything may happen to the path, and that a name
   * joined to it may be untrusted. For the path's parent, its bare name or a text built from it, it
   * assumes that nothing happens.
   */
  EFFECT_MEMBERS(40, "methods and fields that a path can reach"),

  /**
   * The next call of that method, with paths of the same origins, is skipped if it may delete an
   * entry that must still be deleted, and is otherwise assumed to do nothing. A method that gets no
   * path stops one call sooner.
   */
  RECURSION(3, "nested calls of a recursive method"),

  /** The last summary is used, and the paths that the method was given are lost. */
  ITERATIONS(6, "rounds of a recursive method"),

  /**
   * The call is skipped, and its result is lost if it is evaluated. An implementation's callers are
   * not searched for. The effect analysis does not look for an untrusted name in their bodies.
   */
  IMPLEMENTATIONS(24, "implementations of one method"),

  /**
   * One overload is followed. The others count as skipped if an argument is a temp path, and are
   * ignored if none is.
   */
  OVERLOADS(1, "overload that fits a call"),

  /** The value of the field or the method is lost. */
  EVALUATION(400, "branches to work out one field or getter"),

  /** The field's readers are skipped for each further path. A further closure is dropped. */
  FIELD_VALUES(8, "temp paths in one field"),

  /** The readers of the next field are skipped for this path. */
  FIELD_HOPS(4, "fields that one path passes through"),

  /**
   * The field is followed only in the root's receiver and in objects that the root can name. For a
   * path left in any other, its readers are skipped; the path is lost if it must still be deleted
   * or may go anywhere.
   */
  FIELD_WRITERS(8, "places that put a value of their own into one field"),

  /**
   * The field's readers are skipped for this path. This also bounds the access paths in the effect
   * analysis, and the chain of receivers in a pending value.
   */
  ACCESS_PATH(6, "objects between a field and its path"),

  /**
   * If a returned object, or the entry that it holds, was made further below the root, the root's
   * callers are not checked for closing it, and the cleanup is undecided.
   */
  OWNER_DEPTH(3, "calls down to where a returned object or its temp file is created"),

  /**
   * Callers further up are not analysed for a parameter in a path. The containment is undecided if
   * one may pass an untrusted name. The other verdicts are given without knowing the argument.
   */
  CALLERS(3, "callers that a parameter is traced through");

  private final int count;
  private final String excess;

  Limit(int count, String counted) {
    this.count = count;
    this.excess = "more than " + count + " " + counted;
  }

  public int count() {
    return count;
  }

  /** What was exceeded, as in "more than 24 implementations of one method". */
  public String excess() {
    return excess;
  }
}

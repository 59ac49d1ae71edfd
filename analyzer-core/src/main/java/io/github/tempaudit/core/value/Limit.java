package io.github.tempaudit.core.value;

/**
 * Every bound on the analysis. Past one, a value or a path is <em>lost</em>: no finding claims that
 * something is absent for it, and its verdict is undecided. docs/limits.md lists them.
 */
public enum Limit {
  ROUTES(16, "ways to reach one point that differ in their temp entries"),
  ALTERNATIVES(12, "temp paths or objects in one variable"),
  ELEMENTS(48, "temp paths or objects in one collection"),
  PARTS(40, "pieces in one path"),
  CALL_DEPTH(64, "nested calls"),
  CALL_STEPS(2_000, "steps in one call"),
  OWED_CALL_STEPS(10_000, "steps in one call that gets an entry to delete"),
  MEMBER_STEPS(5_000, "steps in one member's calls"),
  OWED_MEMBER_STEPS(20_000, "steps in one member's calls that get an entry to delete"),
  SPREAD_STEPS(100_000, "steps in the costly members that one temp path leads to"),
  RECURSION(3, "nested calls of one method with new arguments"),
  ITERATIONS(6, "rounds of a recursive method"),
  IMPLEMENTATIONS(24, "implementations of one method"),
  CHECK_DEPTH(6, "nested calls that carry only an untrusted name"),
  EVALUATION_DEPTH(8, "fields and getters that are worked out from one another"),
  EVALUATION_STEPS(2_000, "steps to work out one field or getter"),
  FIELD_VALUES(8, "temp paths in one field"),
  FIELD_HOPS(4, "fields that one path passes through"),
  FIELD_WRITERS(8, "places that put a value of their own into one field"),
  ACCESS_PATH(4, "objects between a field and its path"),
  OWNER_DEPTH(4, "calls between an entry's creation and its owner's"),
  CALLERS(4, "callers that a parameter is traced through");

  private final int count;
  private final String excess;

  Limit(int count, String counted) {
    this.count = count;
    this.excess = "more than " + count + " " + counted;
  }

  public int count() {
    return count;
  }

  /** What was exceeded, as in "more than 64 nested calls". */
  public String excess() {
    return excess;
  }
}

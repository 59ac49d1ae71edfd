package io.github.tempaudit.core.value;

/**
 * The bounds on the analysis, apart from those on one member's time and memory. The verdicts that
 * the code past one can change are undecided. docs/limits.md lists them.
 */
public enum Limit {
  ROUTES(8, "combinations of temp files at one point"),
  ALTERNATIVES(12, "temp paths or objects in one variable"),
  ELEMENTS(48, "temp paths or objects in one collection"),
  PARTS(40, "pieces in one path"),
  LITERAL(120, "characters in a row of constant pieces"),
  BUDGET(3_000, "branches in the calls of one method"),
  EFFECT_MEMBERS(40, "methods and fields that a path can reach"),
  ITERATIONS(6, "rounds of a recursive method"),
  IMPLEMENTATIONS(24, "implementations of one method"),
  OVERLOADS(1, "overload that fits a call"),
  EVALUATION(400, "branches to work out one field or getter"),
  FIELD_VALUES(8, "temp paths in one field"),
  FIELD_HOPS(4, "fields that one path passes through"),
  FIELD_WRITERS(8, "places that put a value of their own into one field"),
  ACCESS_PATH(6, "objects between a field and its path"),
  OWNER_DEPTH(4, "calls between creating a temp file and creating its owner"),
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

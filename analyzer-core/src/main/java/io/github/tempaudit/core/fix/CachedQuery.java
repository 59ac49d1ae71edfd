package io.github.tempaudit.core.fix;

import java.util.List;
import java.util.function.BiFunction;

/**
 * A value that is computed from a whole class or file, and cached for the scan, since computing it
 * for each finding would take quadratic time. It is shared between threads, so it must hold no
 * syntax tree.
 */
public final class CachedQuery<S, A> {
  private final BiFunction<Codebase, S, A> answer;

  public CachedQuery(BiFunction<Codebase, S, A> answer) {
    this.answer = answer;
  }

  @SuppressWarnings("unchecked") // The key holds this query, whose result is an A.
  public A get(S subject, Codebase codebase) {
    List<Object> key = List.of(this, subject);
    A known = (A) codebase.answers().get(key);
    if (known == null) {
      // Not computeIfAbsent: one query may run another.
      known = answer.apply(codebase, subject);
      codebase.answers().put(key, known);
    }
    return known;
  }
}

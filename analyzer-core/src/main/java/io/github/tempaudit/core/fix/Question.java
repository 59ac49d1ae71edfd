package io.github.tempaudit.core.fix;

import java.util.List;
import java.util.function.BiFunction;

/**
 * A question about a whole class or file. It is answered once in a scan, since answering it for
 * each finding would take quadratic time. An answer is shared between threads, so it holds no
 * syntax tree.
 */
public final class Question<S, A> {
  private final BiFunction<Codebase, S, A> answer;

  public Question(BiFunction<Codebase, S, A> answer) {
    this.answer = answer;
  }

  @SuppressWarnings("unchecked") // The key holds this question, which gives only an A.
  public A about(S subject, Codebase codebase) {
    List<Object> key = List.of(this, subject);
    A known = (A) codebase.answers().get(key);
    if (known == null) {
      // Not computeIfAbsent: one question may ask another.
      known = answer.apply(codebase, subject);
      codebase.answers().put(key, known);
    }
    return known;
  }
}

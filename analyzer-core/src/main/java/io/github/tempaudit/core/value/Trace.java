package io.github.tempaudit.core.value;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps that led to a value, for a finding's report. All traces are equal, so that values which
 * differ only in their traces are equal too; otherwise their routes would never be joined.
 */
public final class Trace {
  public static final Trace EMPTY = new Trace(null, null, 0, 0, false);

  private static final int MAX_STEPS = 40;

  private final @Nullable Trace before;
  private final @Nullable Step last;
  private final int size;
  private final int fields;
  private final boolean endsInField;

  private Trace(
      @Nullable Trace before, @Nullable Step last, int size, int fields, boolean endsInField) {
    this.endsInField = endsInField;
    this.fields = fields;
    this.before = before;
    this.last = last;
    this.size = size;
  }

  public static Trace of(Span span, String label) {
    return EMPTY.then(span, label);
  }

  /** A step at the last one's place replaces it, as does any step once the trace is full. */
  public Trace then(Span span, String label) {
    return then(new Step(span, label));
  }

  public Trace then(Step step) {
    boolean replaces = last != null && (last.span().equals(step.span()) || size == MAX_STEPS);
    return new Trace(replaces ? before : this, step, replaces ? size : size + 1, fields, false);
  }

  /** Notes that the value was found in a field that other code had filled. */
  public Trace throughField() {
    return new Trace(before, last, size, fields + 1, true);
  }

  /** The same for a constant, which does not count toward {@link #fields}. */
  public Trace throughConstant() {
    return new Trace(before, last, size, fields, true);
  }

  /** Whether nothing has happened to the value since other code left it in a field. */
  public boolean endsInField() {
    return endsInField;
  }

  /**
   * Through how many fields, apart from constants, the value has passed from one member to another.
   */
  public int fields() {
    return fields;
  }

  public Trace then(Trace more) {
    Trace joined = this;
    List<Step> own = steps();
    for (Step step : more.steps()) {
      joined = own.contains(step) ? joined : joined.then(step);
    }
    return joined;
  }

  public @Nullable Step last() {
    return last;
  }

  public List<Step> steps() {
    Step[] steps = new Step[size];
    int next = size;
    for (Trace at = this; at != null && at.last != null; at = at.before) {
      steps[--next] = at.last;
    }
    return List.of(steps);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Trace;
  }

  @Override
  public int hashCode() {
    return 0;
  }
}

package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs other code on behalf of an operation. The solver implements it. */
public interface Callees {
  /** Runs a call by its model, by its body, or as unseen code. */
  List<Call> call(Call call);

  /**
   * Calls a method of a closure or of a project's object; null if it has none that can be followed.
   *
   * @param name empty for a function's only method
   * @param repeats whether it is called in a loop
   */
  @Nullable List<Call> invoke(
      Call call, Value object, String name, List<Value> arguments, boolean repeats);

  /**
   * Runs a closure, or an object's callbacks, as unseen code might at some unknown time. What they
   * delete is no longer owed, but still exists for the code that follows.
   */
  World mayRunLater(Frame frame, Value object, List<Value> arguments, Span span, World world);

  /** Notes a new closure, whose code must be analysed even if nothing is seen to call it. */
  void made(Frame frame, Value.Reference closure, World world);
}

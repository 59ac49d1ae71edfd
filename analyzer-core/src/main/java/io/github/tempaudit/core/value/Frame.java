package io.github.tempaudit.core.value;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One running body.
 *
 * @param context the calls that led here; null for the member being analysed
 * @param inputs the receiver, the running closure and the arguments, as the body's first slots
 * @param repeats whether it, or some caller, is in a loop
 * @param top whether its caller is not analysed: it is the root, or a callback that unseen code
 *     runs
 * @param resultUsed whether a caller is known to look at its result
 */
public record Frame(
    Body body,
    @Nullable Site context,
    List<Value> inputs,
    boolean repeats,
    boolean top,
    boolean resultUsed) {

  public Site site(Span span) {
    return new Site(span, context);
  }

  public Value self() {
    return inputs.get(Body.THIS);
  }

  public Frame inLoop(boolean loop) {
    return loop && !repeats ? new Frame(body, context, inputs, true, top, resultUsed) : this;
  }

  public boolean isConstructor() {
    return body.member() instanceof ProjectMethod method
        && method.isConstructor()
        && !(inputs.get(Body.SELF) instanceof Value.Reference);
  }

  /** Whether the object can be in use although no variable of this body leads to it. */
  public boolean outlives(Address address) {
    if (address instanceof Address.Held held) {
      return outlives(held.owner());
    }
    return !(address instanceof Address.Allocated made) || !made.site().isWithin(context);
  }
}

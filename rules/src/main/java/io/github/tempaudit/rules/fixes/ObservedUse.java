package io.github.tempaudit.rules.fixes;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.usage.Usage;
import io.github.tempaudit.core.usage.Use;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One use of a temp path, from the view of one member.
 *
 * @param taker names the code that gets the path, if the engine could not follow it
 * @param user the member whose code makes the use
 * @param via the operation in the viewing member that makes the use, or the call there that leads
 *     to it
 * @param direct whether the viewing member makes the use itself
 */
record ObservedUse(
    Use use, @Nullable String taker, Member user, Usage.Operand operand, Span via, boolean direct) {
  ObservedUse(Usage.Touch touch, Span via, boolean direct) {
    this(touch.use(), touch.taker(), touch.member(), touch.operand(), via, direct);
  }

  Span place() {
    return operand.place();
  }

  boolean is(Use... any) {
    return List.of(any).contains(use);
  }

  ObservedUse as(Use other, @Nullable String otherTaker) {
    return new ObservedUse(other, otherTaker, user, operand, via, direct);
  }
}

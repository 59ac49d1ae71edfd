package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One running body.
 *
 * @param context the calls that led here; null for the member being analysed
 * @param inputs the receiver and the arguments
 * @param repeats whether some caller is in a loop
 * @param top whether its result goes to code that this run does not follow
 * @param resultUsed whether a caller is known to look at its result
 */
record Frame(
    Body body,
    @Nullable Site context,
    List<Value> inputs,
    boolean repeats,
    boolean top,
    boolean resultUsed) {
  Site site(Span span) {
    return new Site(span, context);
  }

  Frame inLoop(boolean loop) {
    return loop && !repeats ? new Frame(body, context, inputs, true, top, resultUsed) : this;
  }

  boolean isConstructor() {
    return body.member() instanceof ProjectMethod method && method.isConstructor();
  }
}

package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.verdict.ForCallers;
import io.github.tempaudit.core.flow.verdict.Location;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The paths that the analysed member answers for: those that pass through its own code. One that a
 * callee makes or reads by itself is decided when that callee is analysed.
 */
final class OwnPaths {
  private final Set<List<Part>> given = new HashSet<>();
  private final Set<Span> handedBack = new HashSet<>();
  private final Set<Span> leftOpen = new HashSet<>();
  private final Set<Part> names = new HashSet<>();
  private final Member root;

  /** A function, a name or a key from the member can bear on any path in a callee. */
  private boolean all;

  private boolean inOwnCode = true;

  OwnPaths(Member root) {
    this.root = root;
  }

  boolean isOwnCode(Frame frame) {
    return frame.body().member() == root;
  }

  /** Runs a callee's body or a closure's. */
  <T> T running(Frame frame, Supplier<T> body) {
    boolean before = inOwnCode;
    inOwnCode = isOwnCode(frame);
    T result = body.get();
    inOwnCode = before;
    return result;
  }

  /** Whether a path that the running code comes upon is one that the member answers for. */
  boolean isAtStake() {
    return inOwnCode || all;
  }

  /** Notes what a call takes and gives, if the member's own code makes it. */
  void noteCall(Frame caller, List<Value> inputs, @Nullable ForCallers callee, World world) {
    if (!isOwnCode(caller)) {
      return;
    }
    for (Value input : inputs) {
      all |= input instanceof Value.Reference object && object.code() != null;
      for (Text text : world.texts(input)) {
        all |= text.has(Part.Untrusted.class) || text.has(Part.Key.class);
        given.add(text.path());
        text.parts().stream().filter(Part.Fresh.class::isInstance).forEach(names::add);
      }
    }
    if (callee != null) {
      handedBack.addAll(callee.open());
      leftOpen.addAll(callee.open());
      callee.outputs().forEach(output -> handedBack.add(output.origin()));
    }
  }

  /** Whether the member has had the path, or a value that went into it. */
  boolean isGiven(Text text) {
    return all || !text.isTempPath() || text.has(Part.Outside.class) || wasPassed(text);
  }

  /** Whether the member's own code has passed on the path, its name, or a directory above it. */
  boolean wasPassed(Text text) {
    for (List<Part> above : Parts.prefixes(text.path())) {
      if (given.contains(above)) {
        return true;
      }
    }
    return text.parts().stream().anyMatch(names::contains);
  }

  /** Whether only a callee's own analysis has anything to say of the path. */
  boolean isForeign(Text text) {
    return !isGiven(text) && !comesBack(text);
  }

  /** Whether a callee leaves a question about one of these origins to the member. */
  boolean answersAny(Set<Span> origins) {
    return all ? !origins.isEmpty() : origins.stream().anyMatch(handedBack::contains);
  }

  /** Whether a callee's verdict on the path gives way to the member's. */
  boolean isLeftOpen(Text text) {
    return !leftOpen.isEmpty() && leftOpen.contains(Location.of(text, World.EMPTY).origin());
  }

  /** Whether a callee leaves the path, or a question about it, to the member. */
  private boolean comesBack(Text text) {
    return handedBack.contains(Location.of(text, World.EMPTY).origin());
  }
}

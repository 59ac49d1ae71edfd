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
 * The paths whose verdicts the root's analysis decides: those that pass through its own code. One
 * that a callee makes or reads by itself is decided when that callee is a root.
 */
final class OwnPaths {

  /** The paths that the root passes to its callees. */
  private final Set<List<Part>> given = new HashSet<>();

  /** The origins of the paths that its callees give it, or whose verdicts they leave to it. */
  private final Set<Span> handedBack = new HashSet<>();

  /** Of those, the ones whose verdicts are left to it. */
  private final Set<Span> leftOpen = new HashSet<>();

  /** The names in {@link #given} that a temp API chose. */
  private final Set<Part> names = new HashSet<>();

  private final Member root;

  /**
   * Set once the root passes a closure, an untrusted name or the key of a temp directory, which can
   * affect any path in a callee.
   */
  private boolean decidesAllPaths;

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

  /** Whether a path that the running code finds may be one that the root decides. */
  boolean mayFindOwnPath() {
    return inOwnCode || decidesAllPaths;
  }

  /** Notes what a call takes and gives, if the root's own code makes it. */
  void noteCall(Frame caller, List<Value> inputs, @Nullable ForCallers callee, World world) {
    if (!isOwnCode(caller)) {
      return;
    }
    for (Value input : inputs) {
      decidesAllPaths |= input instanceof Value.Reference object && object.code() != null;
      for (Text text : world.texts(input)) {
        decidesAllPaths |= text.has(Part.Untrusted.class) || text.has(Part.Key.class);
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

  /** Whether the root has had the path, or a value that went into it. */
  boolean isGiven(Text text) {
    return decidesAllPaths || !text.isTempPath() || text.has(Part.Outside.class) || wasPassed(text);
  }

  /** Whether the root's own code has passed on the path, its name, or a directory above it. */
  boolean wasPassed(Text text) {
    for (List<Part> above : Parts.prefixes(text.path())) {
      if (given.contains(above)) {
        return true;
      }
    }
    return text.parts().stream().anyMatch(names::contains);
  }

  /** Whether the path is decided only when a callee is analysed as a root. */
  boolean isLeftToCallee(Text text) {
    return !isGiven(text) && !isHandedBack(text);
  }

  /** Whether the root decides a path with one of these origins. */
  boolean decidesAny(Set<Span> origins) {
    return decidesAllPaths ? !origins.isEmpty() : origins.stream().anyMatch(handedBack::contains);
  }

  /** Whether a callee leaves its verdict on the path to the root. */
  boolean isLeftOpen(Text text) {
    return !leftOpen.isEmpty() && leftOpen.contains(Location.of(text, World.EMPTY).origin());
  }

  /** Whether a callee gives the path to the root, or leaves its verdict to the root. */
  private boolean isHandedBack(Text text) {
    return handedBack.contains(Location.of(text, World.EMPTY).origin());
  }
}

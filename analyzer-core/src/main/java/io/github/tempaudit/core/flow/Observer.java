package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes down what happens to temp paths during a run. */
final class Observer {
  /** A parameter in a name is traced back through this many callers. */
  private static final int MAX_CALLERS = 4;

  private final Run run;
  private int mutes;

  Observer(Run run) {
    this.run = run;
  }

  <T> T muted(Supplier<T> work) {
    mutes++;
    T result = work.get();
    mutes--;
    return result;
  }

  boolean isMuted() {
    return mutes > 0;
  }

  void used(Member member, World world) {
    if (!isMuted()) {
      run.notes.used.merge(member, world.posix(), Boolean::logicalOr);
    }
  }

  void handle(Entry entry, Notes.Handling handling) {
    if (!isMuted()) {
      run.notes.handle(entry.holder(), handling);
    }
  }

  /** An event whose step ends the path's trace. */
  void emit(Text path, Action action, Span span, String label, World world) {
    emit(path, action, span, label, world, null);
  }

  void emit(
      Text path, Action action, Span span, String label, World world, @Nullable Member unlessUsed) {
    Location location = Location.of(path, world);
    Span origin = location.origin() != null ? location.origin() : span;
    Trace trace = path.trace().then(span, label);
    Event event =
        new Event(action, location.facts(), new Step(span, label), trace.steps(), world.posix());
    record(
        new Observation(
            origin, event, unlessUsed != null ? unlessUsed : dependsOn(location), null));
  }

  /** The member whose callers know more about where the subject lies or how it is named. */
  @Nullable Member dependsOn(Location location) {
    Part.Parameter parameter = Text.of(location.subject()).first(Part.Parameter.class);
    return parameter == null
            || run.summaries.depth() >= MAX_CALLERS
            || location.facts().place() == PathFacts.Place.PRIVATE
        ? null
        : parameter.member();
  }

  /** Reports the use of a path into which a value from outside was joined, if it can escape. */
  void escape(Text path, boolean asParent, boolean asDirectory, Span span, World world) {
    Span joined = path.taintedAt();
    if (joined == null || isMuted()) {
      return;
    }
    Part.Parameter parameter = path.first(Part.Parameter.class);
    // A caller may pass an attacker's text.
    run.notes.needsCallers |=
        parameter != null && parameter.member() == run.root && run.summaries.depth() < MAX_CALLERS;
    Action.Escaped escape = Containment.escape(path, asParent, asDirectory, world);
    if (escape == null) {
      return;
    }
    Member unlessUsed = null;
    if (!escape.untrusted() && parameter != null) {
      run.notes.parameterEscapes = true;
      boolean isOption = asParent || escape.check() != Action.Escaped.Check.NONE;
      unlessUsed = parameter.member().isExported() && isOption ? null : parameter.member();
    }
    String label = asDirectory ? "used as a directory" : "used as a file";
    Trace trace =
        span.contains(joined) && span.equals(joined)
            ? path.trace()
            : path.trace().then(span, label);
    Event event =
        new Event(
            escape,
            Location.of(path, world).facts(),
            new Step(span, label),
            trace.steps(),
            world.posix());
    record(new Observation(joined, event, unlessUsed, null));
  }

  /** Reports a literal temp root that is becoming a local path. */
  void spelled(Text path, Span span, World world) {
    Part.Root root = path.root();
    if (root != null && root.shared() && root.literal() != null && !path.local()) {
      Step literal = new Step(root.literal(), "a fixed temp directory");
      List<Step> trace =
          span.contains(literal.span())
              ? List.of(literal)
              : List.of(literal, new Step(span, "used as a local path"));
      Event event =
          new Event(
              new Action.Spelled(),
              Location.of(path, world).facts(),
              literal,
              trace,
              world.posix());
      record(new Observation(root.literal(), event, null, null));
    }
  }

  void record(Observation observation) {
    if (!isMuted()) {
      run.notes.observations.putIfAbsent(observation.key(), observation);
      run.notes.needsCallers |= observation.unlessUsed() == run.root;
    }
  }
}

package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.effect.PathEffect;
import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.semantics.Elements;
import io.github.tempaudit.core.flow.semantics.Texts;
import io.github.tempaudit.core.flow.verdict.Doubts;
import io.github.tempaudit.core.flow.verdict.Duties;
import io.github.tempaudit.core.flow.verdict.ForCallers;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Handles a call that a limit keeps from being followed. The effect analysis tells what the callee
 * may do, and the verdicts that this can change become undecided.
 */
final class CutOffs {
  private final Relevance relevance;
  private final CallEffects effects;
  private final OwnPaths own;
  private final EscapedObjects escaped;
  private final Recorder recorder;
  private final Map<Code, Part.Lost> closuresGiven = new HashMap<>();

  CutOffs(Relevance relevance, OwnPaths own, EscapedObjects escaped, Recorder recorder) {
    this.relevance = relevance;
    this.effects = relevance.effects();
    this.own = own;
    this.escaped = escaped;
    this.recorder = recorder;
  }

  /** The world after a call. */
  World skip(Call call, Callee callee, Limit limit) {
    World world = skip(call.frame(), call, callee, new Part.Lost(limit, call.span()), call.world());
    if (callee.inputs().stream().anyMatch(Relevance::isFlag)) {
      // A boolean argument may be the result of a check, on which the callee may throw.
      call.state().values().forEach(value -> recorder.loseChecks(Text.from(value), limit.excess()));
    }
    // Which implementation a parameter has, only the callers can tell.
    if (callee.member() != null || !Text.from(call.receiver()).has(Part.Parameter.class)) {
      callee.members().forEach(member -> loseOutputs(call, member, callee, limit));
    }
    escaped.note(call, callee);
    return world;
  }

  /** Whether the callee may delete a path that it gets and that must still be deleted. */
  boolean mayDeleteOwedEntry(Call call, Callee callee) {
    World world = call.world();
    return effects.of(call, callee, effects.given(callee, world), world).entrySet().stream()
        .filter(path -> path.getValue().contains(PathEffect.DELETED))
        .map(path -> world.entry(path.getKey().parts()))
        .anyMatch(entry -> entry != null && entry.isOwed());
  }

  /** The world once unseen code has got an object whose callbacks it may run. */
  World skipCallbacks(Frame frame, Callee callee, Span place, World world) {
    return skip(frame, null, callee, new Part.Lost(Limit.BUDGET, place), world);
  }

  /**
   * The limit and the place of the skipped call that got this closure; null if none did. A path
   * that the closure returns is then lost.
   */
  Part.@Nullable Lost skippedCallThatGot(Code closure) {
    return closuresGiven.get(closure);
  }

  private World skip(Frame frame, @Nullable Call call, Callee callee, Part.Lost cut, World start) {
    Limit limit = cut.limit();
    Span place = Objects.requireNonNull(cut.place());
    own.noteCall(frame, callee.inputs(), null, start);
    boolean isOwnCall = own.isOwnCode(frame);
    World world = start;
    List<CallEffects.Given> given = new ArrayList<>();
    for (CallEffects.Given each : effects.given(callee, start)) {
      Text text = each.path().text();
      if (isOwnCall || !own.isLeftToCallee(text)) {
        given.add(each);
      } else {
        world = Duties.leftToCallee(text, world);
      }
    }
    Map<Text, Set<PathEffect>> all = effects.of(call, callee, given, start);
    // The names come first, since the same call may join them to one of the paths.
    all.forEach((text, may) -> new Doubts(text, may, start).recordName(recorder, limit));
    for (Map.Entry<Text, Set<PathEffect>> path : all.entrySet()) {
      Doubts doubts = new Doubts(path.getKey(), path.getValue(), world);
      if (call != null && !callee.members().isEmpty()) {
        given.stream()
            .filter(each -> !each.isStatic() && each.path().text().equals(path.getKey()))
            .findFirst()
            .ifPresent(
                each ->
                    recorder.passing(
                        place,
                        call.open(
                            call.site().target().get(),
                            Math.max(each.slot() - Body.FIRST_PARAMETER, -1))));
      }
      world =
          isOwnCall || own.isGiven(path.getKey())
              ? doubts.record(recorder, limit, place)
              : doubts.recordForCaller(recorder, limit, place);
    }
    Body closure = callee.closure();
    if (closure != null && relevance.mayGivePath(closure)) {
      recorder.loseRoot(Trace.EMPTY, limit.excess(), place);
    }
    for (Value input : callee.inputs()) {
      world = Texts.withUnknownEnding(input, cut, Elements.exposed(input, world));
      if (input instanceof Value.Reference object && object.code() != null) {
        closuresGiven.putIfAbsent(object.code(), cut);
      } else if (Text.from(input).has(Part.Parameter.class)) {
        recorder.loseChecks(Text.from(input), limit.excess());
      }
    }
    return world;
  }

  /** Puts in doubt what a skipped method would have left with this caller. */
  private void loseOutputs(Call call, Member member, Callee callee, Limit limit) {
    ForCallers forCallers = relevance.facts().forCallers(member);
    if (forCallers == null) {
      return;
    }
    boolean isOwnCall = own.isOwnCode(call.frame());
    if (isOwnCall || own.decidesAny(forCallers.open())) {
      recorder.skipped(member, limit, call.span(), call.world());
    }
    for (ForCallers.Output output : forCallers.outputs()) {
      if (isOwnCall || !own.isLeftToCallee(output.path().text())) {
        output.lose(effects.of(call, output), recorder, limit, call.span());
      }
    }
    for (Text path :
        callee.getsOutside(call.world()) ? forCallers.joinsParameter() : List.<Text>of()) {
      recorder.doubt(path, Action.Lost.Cause.CHECK, limit, call.span(), World.EMPTY);
    }
  }
}

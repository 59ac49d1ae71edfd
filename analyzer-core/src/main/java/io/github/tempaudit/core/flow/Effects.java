package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.Signature;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Carries out a model's row, one effect after another. */
final class Effects {
  private final Run run;

  Effects(Run run) {
    this.run = run;
  }

  List<Call> apply(Call call, Row row, Target target) {
    List<Call> routes = List.of(call);
    boolean touchesDisk = false;
    boolean cleansUp = false;
    for (Effect effect : row.effects()) {
      if (applies(effect, call)) {
        touchesDisk |= effect.kind().group() == EffectKind.Group.WRITE && !onlyOpens(effect, call);
        cleansUp |= effect.kind().group() == EffectKind.Group.REMOVAL;
        routes =
            routes.stream()
                .flatMap(
                    route -> route.hasThrown() ? Stream.of(route) : apply(route, effect).stream())
                .toList();
      }
    }
    return touchesDisk && !cleansUp ? orFailure(call, target, true, routes) : routes;
  }

  /**
   * Opening an entry that was just made fails too seldom to be worth a word, unless the failure
   * leaves no object to close.
   */
  private static boolean onlyOpens(Effect effect, Call call) {
    Entry entry = call.world().entry(Text.from(call.value(effect.operand(0))).path());
    return (effect.has("stream") || effect.kind() == EffectKind.OPEN)
        && !call.frame().isConstructor()
        && entry != null
        && entry.is(Entry.Mark.EXISTS);
  }

  private List<Call> apply(Call call, Effect effect) {
    return switch (effect.kind().group()) {
      case VALUE -> new ValueEffects(run, call, effect).apply();
      case COLLECTION -> new Bags(run).apply(call, effect);
      case TEST -> new TestEffects(run, call, effect).apply();
      case WRITE -> new WriteEffects(run, call, effect).apply();
      case REMOVAL -> new RemovalEffects(run, call, effect).apply();
    };
  }

  private boolean applies(Effect effect, Call call) {
    if (effect.condition() instanceof Effect.Condition.Truthy truthy) {
      List<Value> values = call.values(truthy.operand());
      Value value = values.isEmpty() ? Value.Constant.NULL : run.pendings.force(values.get(0));
      return truthy.wanted() == (value != Value.Constant.FALSE && value != Value.Constant.NULL);
    }
    return !(effect.condition() instanceof Effect.Condition.HasClass test)
        || test.wanted() == run.program.project().libraries().isOnClassPath(test.name());
  }

  /**
   * Adds the routes on which a call throws. A failing cleanup is nobody's fault, and with no entry
   * at stake only a failed file operation can change a verdict.
   *
   * @param doesIo whether a callee whose signature cannot be seen is taken to throw what the code
   *     around it expects
   */
  List<Call> orFailure(Call call, Target target, boolean doesIo, List<Call> routes) {
    CallSite site = call.site();
    boolean matters =
        call.world().owesAny()
            || (doesIo && call.inputs().stream().anyMatch(call.world()::isTracked));
    if (!matters || site.inCleanup() || site.name().equals("close")) {
      return routes;
    }
    Signature signature = target.signature();
    List<Type> thrown =
        signature != null
            ? signature.thrown()
            : doesIo ? List.of(site.expected().get()) : List.of();
    Exceptions exceptions = new Exceptions(run.program.hierarchy());
    List<Call> all = new ArrayList<>(routes);
    for (Type type : thrown) {
      if (exceptions.isLikely(type)) {
        String label = "may throw before the cleanup";
        State failed = call.state().with(call.world().interrupted(call.span(), label));
        all.add(call.in(failed.throwing(new Value.Thrown(type, Trace.of(call.span(), label)))));
      }
    }
    return all;
  }
}

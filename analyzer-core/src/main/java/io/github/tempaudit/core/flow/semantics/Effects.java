package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.Libraries;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Set;

/** Carries out a model's row, one effect after another. */
public final class Effects {
  private static final Set<EffectKind> READS_OR_WRITES =
      Set.of(
          EffectKind.WRITE,
          EffectKind.OPEN,
          EffectKind.READ,
          EffectKind.REPLACE,
          EffectKind.COPY,
          EffectKind.RUN);

  private final ValueEffects values;
  private final ContainerEffects containers;
  private final FunctionEffects functions;
  private final TestEffects tests;
  private final WriteEffects writes;
  private final RemovalEffects removals;
  private final Exceptions exceptions;
  private final Evaluator evaluator;
  private final Libraries libraries;
  private final OnlyCopies onlyCopies;
  private final VersionEvents versions;

  Effects(
      ValueEffects values,
      ContainerEffects containers,
      FunctionEffects functions,
      TestEffects tests,
      WriteEffects writes,
      RemovalEffects removals,
      Exceptions exceptions,
      Evaluator evaluator,
      Libraries libraries,
      VersionEvents versions) {
    this.values = values;
    this.containers = containers;
    this.functions = functions;
    this.tests = tests;
    this.writes = writes;
    this.removals = removals;
    this.exceptions = exceptions;
    this.evaluator = evaluator;
    this.libraries = libraries;
    this.versions = versions;
    this.onlyCopies = new OnlyCopies(evaluator);
  }

  public List<Call> apply(Call start, Row row, Target target) {
    Call call = onlyCopies.before(start, row);
    List<Call> routes = List.of(call);
    boolean touchesDisk = false;
    boolean cleansUp = false;
    for (Effect effect : row.effects()) {
      if (applies(effect, call)) {
        touchesDisk |= effect.kind().group() == EffectKind.Group.WRITE && !onlyOpens(effect, call);
        cleansUp |= effect.kind().group() == EffectKind.Group.REMOVAL;
        routes = Call.then(routes, route -> apply(route, effect));
        versions.note(row, effect, routes);
      }
    }
    return touchesDisk && !cleansUp ? exceptions.orFailure(call, target, true, routes) : routes;
  }

  /**
   * Whether the effect only opens an existing entry, which fails too seldom to report a leak for. A
   * constructor is the exception: if it fails, its caller gets no object to close.
   */
  private static boolean onlyOpens(Effect effect, Call call) {
    Entry entry = call.world().entry(call.text(effect.operand(0)).path());
    return (effect.has(Flag.STREAM) || effect.kind() == EffectKind.OPEN)
        && !call.frame().isConstructor()
        && entry != null
        && entry.is(DiskState.EXISTS);
  }

  private List<Call> apply(Call call, Effect effect) {
    return switch (effect.kind().group()) {
      case VALUE -> values.apply(call, effect);
      case COLLECTION ->
          switch (effect.kind()) {
            case EACH, CALL, LATER, COMPOSE, GATHER, CLOSE, OR_ELSE ->
                functions.apply(call, effect);
            default -> containers.apply(call, effect);
          };
      case TEST -> tests.apply(call, effect);
      case WRITE -> writes.apply(onlyCopies.moving(markWorkedOn(call, effect), effect), effect);
      case REMOVAL -> removals.apply(call, effect);
    };
  }

  private boolean applies(Effect effect, Call call) {
    if (effect.condition() instanceof Effect.Condition.Truthy truthy) {
      List<Value> given = call.values(truthy.operand());
      Value value = given.isEmpty() ? Value.Constant.NULL : evaluator.force(given.get(0));
      return truthy.wanted() == (value != Value.Constant.FALSE && value != Value.Constant.NULL);
    }
    if (effect.condition() instanceof Effect.Condition.HasOption option) {
      List<Value> given =
          call.arguments().stream().filter(value -> !Text.from(value).isTemp()).toList();
      Options options = Options.of(evaluator, given, call.world());
      return options.has(option.name())
          ? option.wanted()
          : options.complete() ? !option.wanted() : option.ifUnknown();
    }
    return !(effect.condition() instanceof Effect.Condition.HasClass test)
        || test.wanted() == libraries.isOnClassPath(test.name());
  }

  /** Marks the entries whose content an effect reads or writes. */
  private static Call markWorkedOn(Call call, Effect effect) {
    World world = call.world();
    if (!world.owesAny() || !READS_OR_WRITES.contains(effect.kind())) {
      return call;
    }
    for (Ref operand : effect.operands()) {
      for (Text text : Elements.texts(call.values(operand), world)) {
        for (List<Part> path : world.entriesIn(text)) {
          world = world.update(path, entry -> entry.with(Uncertainty.WORKED_ON, entry.isOwed()));
        }
      }
    }
    return call.in(world);
  }
}

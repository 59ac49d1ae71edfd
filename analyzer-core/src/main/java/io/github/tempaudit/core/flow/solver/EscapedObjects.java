package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.effect.PathEffect;
import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.verdict.Doubts;
import io.github.tempaudit.core.flow.verdict.HeldPath;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The objects that went to calls which were not followed while they held no path yet. Such a call
 * may have given one to an owner, who can then delete a path that goes into it later.
 */
final class EscapedObjects {
  private record Handover(Call call, Callee callee, int slot) {}

  private final CallEffects effects;
  private final Recorder recorder;
  private final Map<Address, Map<CallSite, Handover>> handovers = new LinkedHashMap<>();

  EscapedObjects(CallEffects effects, Recorder recorder) {
    this.effects = effects;
    this.recorder = recorder;
  }

  void note(Call call, Callee callee) {
    for (int slot = Body.FIRST_PARAMETER; slot < callee.inputs().size(); slot++) {
      if (callee.inputs().get(slot) instanceof Value.Reference object
          && object.address() instanceof Address.Allocated
          && object.code() == null
          && !call.world().isTracked(object)) {
        handovers
            .computeIfAbsent(object.address(), key -> new LinkedHashMap<>())
            .putIfAbsent(call.site(), new Handover(call, callee, slot));
      }
    }
  }

  /**
   * The world after a step. If an owed entry is now in one of these objects, its cleanup may become
   * undecided.
   */
  World afterStep(World before, World after) {
    if (handovers.isEmpty() || !after.owesAny() || after.objects().equals(before.objects())) {
      return after;
    }
    World world = after;
    for (Address address : after.objects().objects().keySet()) {
      for (Handover handover : handovers.getOrDefault(address, Map.of()).values()) {
        world = doubt(handover, world);
      }
    }
    return world;
  }

  private World doubt(Handover handover, World start) {
    Value kept = handover.callee().inputs().get(handover.slot());
    if (!start.leadsToOwed(kept) || !effects.mayKeep(handover.callee(), handover.slot())) {
      return start;
    }
    List<CallEffects.Given> given =
        HeldPath.in(kept, start).stream()
            .map(path -> new CallEffects.Given(path, handover.slot()))
            .toList();
    World world = start;
    for (Map.Entry<Text, Set<PathEffect>> path :
        effects.of(handover.call(), handover.callee(), given, start).entrySet()) {
      world =
          new Doubts(path.getKey(), path.getValue(), world)
              .recordCleanup(recorder, Limit.BUDGET, handover.call().span());
    }
    return world;
  }
}

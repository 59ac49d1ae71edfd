package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.effect.Carrier;
import io.github.tempaudit.core.flow.effect.EffectAnalysis;
import io.github.tempaudit.core.flow.effect.PathEffect;
import io.github.tempaudit.core.flow.effect.Summary;
import io.github.tempaudit.core.flow.effect.Summary.Output;
import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.semantics.Sources;
import io.github.tempaudit.core.flow.verdict.ForCallers;
import io.github.tempaudit.core.flow.verdict.HeldPath;
import io.github.tempaudit.core.flow.verdict.Location;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.ArrayMap;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks the effect analysis what one call may do with the paths that its inputs lead to. */
record CallEffects(Program program, EffectAnalysis analysis, TreeFacts facts) {

  /** A tracked text that the callee gets through one of its input slots, or a static field. */
  record Given(HeldPath path, int slot) {
    boolean isStatic() {
      return slot == Op.NONE;
    }
  }

  /** The tracked texts that the callee can reach, apart from unchanged values of fields. */
  List<Given> given(Callee callee, World world) {
    List<Given> given = new ArrayList<>(0);
    for (int slot = 0; slot < callee.inputs().size(); slot++) {
      for (HeldPath path : HeldPath.in(callee.inputs().get(slot), world)) {
        if (!isUnchangedFieldValue(path, world)) {
          given.add(new Given(path, slot));
        }
      }
    }
    Member member = callee.member();
    ArrayMap<Slot, Value> statics = world.objects().at(Address.Global.STATICS).slots();
    for (int i = 0; member != null && i < statics.size(); i++) {
      if (statics.key(i) instanceof Slot.Field held
          && world.isTracked(statics.value(i))
          && program.hierarchy().areRelated(member.owner(), held.field().owner())
          && program.mentions().mayTouch(member, held.field())) {
        for (HeldPath path : HeldPath.in(statics.value(i), world)) {
          HeldPath inField = path.in(held.field());
          if (!isUnchangedFieldValue(inField, world)) {
            given.add(new Given(inField, Op.NONE));
          }
        }
      }
    }
    return given;
  }

  /**
   * Whether the path is still as it was found in a field. Each reader of that field is analysed
   * with it as a root, so following a call of one adds nothing.
   */
  private boolean isUnchangedFieldValue(HeldPath path, World world) {
    ProjectField field = path.field();
    Text text = path.text();
    if (field == null || !text.trace().endsInField()) {
      return false;
    }
    Entry entry = world.entry(text.path());
    return (entry == null || entry.isPreexisting())
        && facts.storedIn(field, field.owner().file()).stream()
            .anyMatch(stored -> Text.from(stored.value()).parts().equals(text.parts()));
  }

  /**
   * Whether the readers of the field that holds the text are analysed with it as roots: the field
   * is static or the root's receiver's, or is known to hold paths of the same origin.
   */
  private boolean isKnownToFieldReaders(Given given, Callee callee) {
    ProjectField field = given.path().field();
    Text text = given.path().text();
    if (field == null || !text.isTempPath()) {
      return false;
    } else if (given.path().steps().size() == 1
        && (given.isStatic() || callee.inputs().get(given.slot()).equals(Text.THIS))) {
      return true;
    }
    Span origin = Location.of(text, World.EMPTY).origin();
    return facts.storedIn(field, field.owner().file()).stream()
        .map(stored -> Text.from(stored.value()))
        .anyMatch(
            known ->
                known.isTempPath()
                    && known.path().size() == text.path().size()
                    && Objects.equals(Location.of(known, World.EMPTY).origin(), origin));
  }

  /** Whether the callee uses a tracked text that it can reach, or a field that leads to one. */
  boolean usesAny(Callee callee, World world) {
    for (Given each : given(callee, world)) {
      if (uses(callee.member(), each)) {
        return true;
      }
    }
    return false;
  }

  private boolean uses(@Nullable Member member, Given given) {
    HeldPath path = given.path();
    Carrier.Relation relation = HeldPath.relationOf(path.text());
    if (relation == Carrier.Relation.QUOTED) {
      return !given.isStatic()
          && path.steps().isEmpty()
          && member instanceof ProjectMethod helper
          && program.isLeaf(helper)
          && analysis
              .ofInput(member, given.slot(), path.carrier())
              .effects()
              .contains(PathEffect.SHOWN);
    } else if (given.slot() == Body.SELF
        && path.steps().size() > 1
        && path.steps().get(0) instanceof Carrier.InClosure) {
      return analysis.mayAccess(path.way());
    } else if (member == null
        || given.isStatic()
        || (path.steps().isEmpty() && relation == Carrier.Relation.SAME)) {
      return true;
    }
    return !analysis
        .ofInput(member, given.slot(), path.steps().isEmpty() ? path.carrier() : path.way())
        .isEmpty();
  }

  /** See {@link EffectAnalysis#membersToDelete(Body, int, Carrier)}. */
  int membersToDelete(Callee callee, Given given) {
    Member member = callee.member();
    Body closure = callee.closure();
    if (given.isStatic() || !given.path().hasAllSteps() || given.slot() == Body.SELF) {
      return Integer.MAX_VALUE;
    } else if (closure != null) {
      return analysis.membersToDelete(closure, given.slot(), given.path().carrier());
    }
    return member == null
        ? Integer.MAX_VALUE
        : analysis.membersToDelete(member, given.slot(), given.path().carrier());
  }

  /**
   * Whether the callee is specific to the value that leads to the path: it is a method of the class
   * that holds the path, or takes the path or its direct holder as a type other than {@code
   * Object}.
   */
  boolean isSpecificTo(Callee callee, Given given) {
    if (!(callee.member() instanceof ProjectMethod method) || given.isStatic()) {
      return false;
    }
    List<Carrier.Step> steps = given.path().steps();
    if (given.slot() == Body.THIS) {
      return !steps.isEmpty()
          && steps.get(0) instanceof Carrier.InField held
          && program
              .hierarchy()
              .isSubtype(method.owner().type(), held.field().owner().type().name());
    }
    int position = given.slot() - Body.FIRST_PARAMETER;
    List<Type> parameters = method.signature().parameters();
    return position >= 0
        && position < parameters.size()
        && steps.size() <= 1
        && !parameters.get(position).name().equals(Object.class.getName());
  }

  /** Whether the callee may test a value that is no temp path, or hand it on. */
  boolean mayCheck(Member callee, int slot) {
    return !analysis.ofInput(callee, slot, Carrier.OTHER).isEmpty();
  }

  private Summary summary(Callee callee, Given given) {
    Carrier carrier = given.path().carrier();
    Body closure = callee.closure();
    if (!given.path().hasAllSteps()
        || given.slot() == Body.SELF
        || (closure == null && callee.members().isEmpty())
        || callee.members().size() > Limit.EFFECT_MEMBERS.count()) {
      return analysis.ofUnfollowed(carrier);
    }
    Summary summary =
        closure == null ? Summary.NOTHING : analysis.ofInput(closure, given.slot(), carrier);
    for (Member member : callee.members()) {
      summary =
          summary.isAnything()
              ? summary
              : summary.join(analysis.ofInput(member, given.slot(), carrier));
    }
    // If a holder reaches too much code, the readers of its field may still be few enough.
    return summary.isAnything() ? analysis.ofUnfollowed(carrier) : summary;
  }

  /**
   * For each of the texts, all that may happen to it once the callee has it.
   *
   * @param call null if the callee runs at no known place
   */
  Map<Text, Set<PathEffect>> of(
      @Nullable Call call, Callee callee, List<Given> given, World world) {
    Map<Text, Set<PathEffect>> all = new LinkedHashMap<>();
    for (Given each : given) {
      Text text = each.path().text();
      Set<PathEffect> effects = all.computeIfAbsent(text, key -> EnumSet.noneOf(PathEffect.class));
      if (isKnownToFieldReaders(each, callee)) {
        // The field's readers are analysed as roots, so only a deletion matters to this root.
        Set<PathEffect> now = summary(callee, each).effects();
        if (now.contains(PathEffect.DELETED)) {
          effects.add(PathEffect.DELETED);
        } else if (now.contains(PathEffect.DELETED_LATER)) {
          effects.add(PathEffect.DELETED_LATER);
        }
      } else if (!effects.contains(PathEffect.ANYTHING)) {
        Summary summary = summary(callee, each);
        effects.addAll(summary.effects());
        summary
            .outputs()
            .forEach(output -> addEffectsOfOutput(call, callee, text, output, world, effects));
      }
    }
    return all;
  }

  /** Whether the callee may still have the object in that slot when it has ended. */
  boolean mayKeep(Callee callee, int slot) {
    Member member = callee.member();
    return member == null || analysis.ofInput(member, slot, Carrier.OTHER).mayKeep();
  }

  /**
   * What may happen to a path that the callee makes, or takes from a field, and leaves with this
   * call.
   */
  Set<PathEffect> of(Call call, ForCallers.Output output) {
    Carrier carrier = output.path().carrier();
    return output.returned() && output.path().hasAllSteps()
        ? after(call, Output.returned(carrier))
        : analysis.ofUnfollowed(carrier).effects();
  }

  private Set<PathEffect> after(Call call, Output output) {
    return analysis.after(call.frame().body().member(), call.site(), output);
  }

  private void addEffectsOfOutput(
      @Nullable Call call,
      Callee callee,
      Text text,
      Output output,
      World world,
      Set<PathEffect> effects) {
    List<Value> inputs = callee.inputs();
    Value otherInput =
        output.slot() < inputs.size() ? inputs.get(output.slot()) : inputs.get(Body.SELF);
    boolean isOther = output.carrier().relation() == Carrier.Relation.OTHER;
    if (output.kind() == Output.Kind.JOINED_TO) {
      if (mayBeUntrusted(otherInput, text, world)) {
        effects.add(PathEffect.JOINED_TO_UNTRUSTED);
      }
    } else if (output.kind() == Output.Kind.PASSED_TO || output.kind() == Output.Kind.SENT_TO) {
      if (otherInput instanceof Value.Reference object && object.code() != null) {
        effects.addAll(analysis.ofArgument(object.code(), output.carrier()));
      } else if (otherInput != Value.Constant.NULL && output.kind() == Output.Kind.PASSED_TO) {
        effects.addAll(analysis.ofUnfollowed(output.carrier()).effects());
      }
    } else {
      boolean returned = output.kind() == Output.Kind.RETURNED;
      effects.add(returned ? PathEffect.RETURNED : PathEffect.KEPT);
      if (!isOther) {
        // The operands of a call that a model turns into another are not the callee's inputs.
        effects.addAll(
            call != null && (returned || !callee.members().isEmpty())
                ? after(call, output)
                : analysis.ofUnfollowed(output.carrier()).effects());
      }
    }
  }

  /** Whether a value, as a name below this directory, may be or hold an attacker's text. */
  private boolean mayBeUntrusted(Value value, Text directory, World world) {
    List<Part> parts = new ArrayList<>();
    world.reach(
        value, reached -> parts.addAll(reached instanceof Text text ? text.parts() : List.of()));
    for (Part part : parts) {
      if (part instanceof Part.Untrusted
          || part instanceof Part.Lost
          || (part instanceof Part.Pending pending
              && analysis.mayGiveUntrusted(pending.member()))) {
        return true;
      } else if (part instanceof Part.Parameter parameter
          && parameter.shape() != Part.Parameter.Shape.WORD
          && parameter.member() instanceof ProjectMethod root
          && directory.isTempPath()
          && (Location.of(directory, world).facts().canBePlanted()
              || analysis.mayBeGivenUntrusted(root, Sources.positionOf(parameter)))) {
        return true;
      }
    }
    return false;
  }
}

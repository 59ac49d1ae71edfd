package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.effect.EffectAnalysis;
import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.semantics.Branches;
import io.github.tempaudit.core.flow.semantics.Elements;
import io.github.tempaudit.core.flow.semantics.Evaluator;
import io.github.tempaudit.core.flow.semantics.Texts;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.value.Joins;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Works out one pending value, and those that it is made from. */
final class Evaluation implements Evaluator {

  private final Program program;
  private final Map<Part.Pending, Value> known = new HashMap<>();
  private final EffectAnalysis effects;
  private final Budget budget = Budget.forValue();

  Evaluation(Program program, EffectAnalysis effects) {
    this.effects = effects;
    this.program = program;
  }

  /** The pending value without its receiver and its site, on which the result does not depend. */
  static Part.Pending question(Part.Pending pending) {
    return new Part.Pending(pending.member(), pending.arguments());
  }

  @Override
  public Value force(Value value) {
    Part.Pending only = Text.from(value).only(Part.Pending.class);
    return only != null
        ? evaluate(question(only), this::force)
        : value instanceof Text text ? force(text) : value;
  }

  @Override
  public Value asCondition(Part.Pending pending) {
    Member member = pending.member();
    boolean constant = member instanceof ProjectField field && field.isStatic() && field.isFinal();
    if (constant || mayTellPlatform(pending)) {
      Value value =
          evaluate(
              question(pending),
              result ->
                  Text.from(result).only(Part.class) instanceof Part.Pending inner
                      ? asCondition(inner)
                      : result);
      if (value instanceof Value.Platform || (constant && value instanceof Value.Constant)) {
        return value;
      }
    }
    return Text.UNKNOWN;
  }

  /**
   * A cheap filter, since most conditions cannot be tests of the platform. If it passes, the body
   * is evaluated to find out.
   */
  private boolean mayTellPlatform(Part.Pending pending) {
    Member member = pending.member();
    if (!pending.arguments().stream()
        .allMatch(
            value ->
                Text.from(value).only(Part.Literal.class) != null
                    || Text.from(value).only(Part.Symbol.class) != null)) {
      return false;
    }
    if (member.code() != null
        && (member instanceof ProjectField field
            ? field.isFinal()
            : member.isStatic() || pending.arguments().isEmpty())) {
      return true;
    }
    return program.mentions().mentionsPlatform(member.owner().file(), program.vocabulary());
  }

  @Override
  public boolean meansNoPosix(Part.Pending pending, Text constant) {
    Member member = pending.member();
    ProjectType type =
        (member instanceof ProjectMethod method
                ? method.signature().returns()
                : ((ProjectField) member).type())
            .declared();
    if (type == null
        || !type.isEnum()
        || budget.isExhausted()
        || (member instanceof ProjectField field && !field.isFinal() && !field.isStatic())
        || Stream.of(type, member.owner())
            .noneMatch(
                near -> program.mentions().mentionsPlatform(near.file(), program.vocabulary()))) {
      return false;
    }

    List<Outcome> giving =
        outcomes(pending).stream()
            .filter(
                outcome ->
                    outcome.value() instanceof Text text
                        && (text.equals(constant) || text.only(Part.Symbol.class) == null))
            .toList();
    return !giving.isEmpty()
        && giving.stream()
            .allMatch(
                outcome ->
                    !outcome.world().posix()
                        || (Text.from(outcome.value()).only(Part.class)
                                instanceof Part.Pending inner
                            && meansNoPosix(inner, constant)));
  }

  private List<Outcome> outcomes(Part.Pending pending) {
    return pending.member() instanceof ProjectField field
        ? new FieldValues(program, this).of(field)
        : results((ProjectMethod) pending.member(), pending.arguments());
  }

  @Override
  public boolean isAlwaysNull(Part.Pending pending) {
    return false;
  }

  @Override
  public List<ProjectField> setTogetherWith(ProjectField field) {
    return List.of();
  }

  @Override
  public boolean isSetUp(ProjectType test, Slot.Key property) {
    return false;
  }

  private Value evaluate(Part.Pending pending, UnaryOperator<Value> resolve) {
    Value value = known.get(pending);
    if (value != null) {
      return value;
    }

    // A value that depends on itself is unknown.
    known.put(pending, Text.UNKNOWN);

    value = combine(outcomes(pending), resolve);

    known.put(pending, value);
    return value;
  }

  private List<Outcome> results(ProjectMethod method, List<Value> arguments) {
    List<ProjectMethod> bodies =
        method.code() != null ? List.of(method) : program.overriders(method);
    return bodies.size() > Limit.IMPLEMENTATIONS.count()
        ? lost(method, Limit.IMPLEMENTATIONS)
        : bodies.stream().flatMap(body -> run(body, arguments).stream()).toList();
  }

  List<Outcome> run(Member member, List<Value> arguments) {
    try {
      return budget.isExhausted()
          ? lost(member, Limit.EVALUATION)
          : Solver.values(program, effects, this, member, arguments, budget);
    } catch (Budget.Exhausted exhausted) {
      return lost(member, Limit.EVALUATION);
    }
  }

  private static List<Outcome> lost(Member member, Limit limit) {
    Value value = Text.of(new Part.Lost(limit, member.span()));
    return List.of(new Outcome(value, World.EMPTY, null, member.span()));
  }

  private Value combine(List<Outcome> outcomes, UnaryOperator<Value> resolve) {
    for (Value.Constant answer : List.of(Value.Constant.TRUE, Value.Constant.FALSE)) {
      if (outcomes.stream().anyMatch(o -> o.value() == answer)
          && outcomes.stream().allMatch(o -> o.value() instanceof Value.Constant)
          && outcomes.stream().allMatch(o -> o.value() != answer || !o.world().posix())) {
        return new Value.Platform(answer == Value.Constant.TRUE);
      }
    }
    Value combined = null;
    boolean anyPosix = outcomes.stream().anyMatch(outcome -> outcome.world().posix());
    for (Outcome outcome : outcomes) {
      if (anyPosix && !outcome.world().posix() && !(outcome.value() instanceof Value.Constant)) {
        continue;
      }
      for (Value alternative : Lattice.alternatives(outcome.value())) {
        Value value = detached(alternative, outcome.world(), resolve);
        // One platform test, random name or untrusted name decides the result: the other
        // alternatives are mostly placeholders for a missing value.
        if (value instanceof Value.Platform
            || Text.from(value).has(Part.Random.class)
            || Text.from(value).has(Part.Untrusted.class)) {
          return value;
        }
        combined =
            combined == null
                ? value
                : combined instanceof Value.Bag && value instanceof Value.Bag
                    ? combined
                    : Joins.join(combined, value);
      }
    }
    return combined == null ? Text.UNKNOWN : combined;
  }

  /** The value without references into the world that it was computed in. */
  private Value detached(Value value, World world, UnaryOperator<Value> resolve) {
    if (Texts.isBuilder(value, world)) {
      return resolve.apply(Texts.of(value, world));
    }
    if (Elements.isContainer(value, world)) {
      List<Value> elements = new ArrayList<>();

      for (Value element : Elements.spread(List.of(value), world)) {
        elements.add(resolve.apply(element));
      }
      return new Value.Bag(elements, Elements.isOpen(value, world));
    }
    if (value.equals(Text.THIS)
        || value == Value.Unset.VALUE
        || Text.from(value).has(Part.Opaque.class)) {
      return Text.UNKNOWN;
    }
    Value resolved = resolve.apply(value);
    Part name = Branches.nameOf(value, true);
    boolean notNull =
        Text.from(value).local()
            || (name != null && Boolean.TRUE.equals(world.conditions().get(name)));
    return notNull
            && !(resolved instanceof Value.Constant && resolved != Value.Constant.NULL)
            && !(resolved instanceof Value.Platform)
        ? Text.from(resolved).withMayBeNull(Text.from(value).mayBeNull())
        : resolved;
  }
}

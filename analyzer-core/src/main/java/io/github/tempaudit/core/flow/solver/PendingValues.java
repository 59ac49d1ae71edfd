package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.effect.EffectAnalysis;
import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.semantics.Evaluator;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Works out pending values, once for the whole scan. Each question starts an evaluation of its own,
 * so that no answer depends on which thread asked first. Thread-safe.
 */
final class PendingValues implements Evaluator {
  private final Program program;
  private final EffectAnalysis effects;
  private final Map<Object, Value> answers = new ConcurrentHashMap<>();
  private final Map<ProjectField, List<ProjectField>> flags = new ConcurrentHashMap<>();

  private record Test(Part.Pending pending, Value against) {}

  PendingValues(Program program, EffectAnalysis effects) {
    this.effects = effects;
    this.program = program;
  }

  private Value cached(Object key, Part.Pending pending, Function<Evaluation, Value> question) {
    Value known = answers.get(key);
    if (known == null) {
      known = question.apply(new Evaluation(program, effects));
      // Equal texts can differ in their traces, which would then depend on who asked first.
      if (pending.arguments().stream().noneMatch(Lattice::isDistinct)) {
        answers.put(key, known);
      }
    }
    return known;
  }

  @Override
  public Value force(Value value) {
    Part.Pending only = Text.from(value).only(Part.Pending.class);
    if (only == null) {
      return value instanceof Text text ? force(text) : value;
    }
    return cached(Evaluation.question(only), only, evaluation -> evaluation.force(value));
  }

  @Override
  public Value asCondition(Part.Pending pending) {
    return cached(
        new Test(Evaluation.question(pending), Value.Constant.TRUE),
        pending,
        evaluation -> evaluation.asCondition(pending));
  }

  @Override
  public boolean meansNoPosix(Part.Pending pending, Text constant) {
    return Value.Constant.TRUE
        == cached(
            new Test(Evaluation.question(pending), constant),
            pending,
            evaluation -> Value.Constant.of(evaluation.meansNoPosix(pending, constant)));
  }

  @Override
  public boolean isAlwaysNull(Part.Pending pending) {
    return FieldValues.isSetOnlyByOwnClass(pending.member())
        && force((Value) Text.of(pending)) == Value.Constant.NULL;
  }

  @Override
  public List<ProjectField> setTogetherWith(ProjectField field) {
    return flags.computeIfAbsent(field, key -> FieldValues.setTogetherWith(key, program));
  }

  @Override
  public boolean isSetUp(ProjectType test, Slot.Key property) {
    return test.methods().stream()
        .filter(
            method ->
                method.modifiers().annotations().stream()
                    .anyMatch(
                        mark ->
                            program
                                .models()
                                .terms(Term.TEST_SET_UP)
                                .contains(mark.name().substring(mark.name().lastIndexOf('.') + 1))))
        .flatMap(method -> new Evaluation(program, effects).run(method, List.of()).stream())
        .anyMatch(
            outcome -> outcome.world().objects().at(Address.Global.STATICS).get(property) != null);
  }
}

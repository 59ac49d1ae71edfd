package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.program.Vocabulary;
import io.github.tempaudit.core.flow.verdict.FieldFacts;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Project;

/** The parts that say what operations do, put together for the analysis of one member. */
public record Semantics(
    Transfer transfer,
    Exits exits,
    Effects effects,
    Unseen unseen,
    Functions functions,
    Fields fields,
    Sources sources,
    Contents contents,
    Exceptions exceptions,
    Uses uses) {
  public static Semantics of(
      Project project,
      Models models,
      Vocabulary vocabulary,
      Evaluator evaluator,
      FieldFacts facts,
      Callees callees,
      Recorder recorder,
      Guards guards) {
    Hierarchy hierarchy = project.hierarchy();
    Texts texts = new Texts(models, evaluator);
    Sources sources = new Sources(models, hierarchy, texts);
    Exceptions exceptions = new Exceptions(hierarchy, models);
    Contents contents = new Contents(models, recorder);
    Disk disk = new Disk(recorder, contents);
    Uses uses = new Uses(recorder.uses());
    Unseen unseen = new Unseen(callees, sources, exceptions, disk, recorder, uses, vocabulary);
    Containers containers = new Containers(evaluator, recorder, unseen);
    Functions functions = new Functions(callees, unseen);
    Fields fields = new Fields(hierarchy, sources, evaluator, facts, recorder, new FieldReads());
    Settings settings = new Settings(models, evaluator, containers);
    Effects effects =
        new Effects(
            new ValueEffects(
                texts, settings, containers, guards, unseen, contents, recorder, evaluator, models),
            new ContainerEffects(containers, recorder, settings),
            new FunctionEffects(functions, callees, containers, texts, disk, recorder),
            new TestEffects(evaluator, guards, recorder, models),
            new WriteEffects(
                disk,
                recorder,
                contents,
                new TempEffect(disk, recorder, contents, evaluator, models),
                new LoadEffects(disk, recorder, texts, models),
                evaluator,
                hierarchy,
                models),
            new RemovalEffects(disk, recorder, evaluator, callees, unseen),
            exceptions,
            evaluator,
            project.libraries(),
            new VersionEvents(recorder));
    return new Semantics(
        new Transfer(callees, texts, fields, containers, unseen),
        new Exits(new Branches(evaluator), exceptions),
        effects,
        unseen,
        functions,
        fields,
        sources,
        contents,
        exceptions,
        uses);
  }
}

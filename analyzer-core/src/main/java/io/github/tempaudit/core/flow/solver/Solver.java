package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.effect.EffectAnalysis;
import io.github.tempaudit.core.flow.program.EntryPoints;
import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.semantics.Callees;
import io.github.tempaudit.core.flow.semantics.Evaluator;
import io.github.tempaudit.core.flow.semantics.Guards;
import io.github.tempaudit.core.flow.semantics.Semantics;
import io.github.tempaudit.core.flow.semantics.Sources;
import io.github.tempaudit.core.flow.verdict.Duties;
import io.github.tempaudit.core.flow.verdict.Exports;
import io.github.tempaudit.core.flow.verdict.FieldDeletions;
import io.github.tempaudit.core.flow.verdict.FieldPublisher;
import io.github.tempaudit.core.flow.verdict.Ownership;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.flow.verdict.RootReport;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.InternalErrors;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one member, with the callees that matter to it. It shares nothing that changes
 * with the analyses of other members, so its result does not depend on their order.
 */
public final class Solver {
  /**
   * What the analysis gave, and the facts that it rests on.
   *
   * @param guards the parameters whose checks it had to track
   * @param blocks a measure of the work that it took
   */
  public record Result(RootReport report, Dependencies dependencies, Guards guards, int blocks) {}

  private final Program program;
  private final Member root;
  private final Recorder recorder;
  private final OwnPaths own;
  private final Dependencies dependencies;
  private final FieldPublisher publisher;
  private final Ownership ownership;
  private final Semantics semantics;
  private final Interpreter interpreter;
  private final Callbacks callbacks;
  private final DeferredCalls deferred;
  private final Dispatch dispatch;

  // The parts call back into this object only once it is built.
  @SuppressWarnings("ConstructorLeaksThis")
  private Solver(
      Program program,
      TreeFacts facts,
      Evaluator evaluator,
      EffectAnalysis analysis,
      Member root,
      Guards guards,
      @Nullable Site focus,
      Budget budget,
      boolean valuesOnly) {
    this.program = program;
    this.root = root;
    recorder = new Recorder(root, budget::depth, focus);
    own = new OwnPaths(root);
    // Facts that only a callee reads are not recorded: if they change what it hands back, the
    // facts about that callee change too.
    dependencies = new Dependencies(facts, own::mayFindOwnPath);
    publisher = new FieldPublisher(recorder, facts, analysis);
    ownership =
        new Ownership(recorder, publisher, new EntryPoints(program.models(), program.hierarchy()));
    semantics =
        Semantics.of(
            program.project(),
            program.models(),
            program.vocabulary(),
            evaluator,
            dependencies,
            new Calls(),
            recorder,
            guards);
    CallEffects effects = new CallEffects(program, analysis, facts);
    Relevance relevance =
        new Relevance(program, facts, effects, semantics.sources(), guards, valuesOnly);
    EscapedObjects escaped = new EscapedObjects(effects, recorder);
    interpreter =
        new Interpreter(
            semantics.transfer(), semantics.exits(), budget, escaped, recorder, semantics.uses());
    Invocations invocations =
        new Invocations(
            program,
            new Summaries(program, budget, recorder, this::solveCallee),
            new BudgetPolicy(budget, relevance, own, recorder),
            semantics.exceptions(),
            new CutOffs(relevance, own, escaped, recorder),
            recorder);
    callbacks = new Callbacks(invocations, relevance, publisher, recorder);
    ProjectCalls project =
        new ProjectCalls(
            program,
            facts,
            dependencies,
            relevance,
            invocations,
            callbacks,
            escaped,
            semantics,
            recorder);
    deferred = new DeferredCalls(project, invocations, evaluator);
    Constructions constructions =
        new Constructions(program, facts, dependencies, invocations, project, semantics.unseen());
    dispatch = new Dispatch(program, semantics, project, constructions, callbacks, deferred);
  }

  /**
   * Analyses a member.
   *
   * @param guards the parameters whose checks an earlier analysis of it had to track
   */
  public static Result analyse(Engine engine, TreeFacts facts, Member root, Guards guards) {
    Solver solver = of(engine, facts, root, guards, null);
    try {
      solver.solveRoot();
      Set<String> escaping = new HashSet<>(solver.recorder.escapingParameters());
      if (!guards.parameters().containsAll(escaping)) {
        escaping.addAll(guards.parameters());
        return analyse(engine, facts, root, new Guards(escaping));
      }
      solver.recorder.doubtJoinsPastCallerLimit(
          parameter ->
              parameter.shape() != Part.Parameter.Shape.WORD
                  && engine
                      .effects()
                      .mayBeGivenUntrusted((ProjectMethod) root, Sources.positionOf(parameter)));
      if (!solver.recorder.fieldDeletions().inherited().isEmpty()) {
        solver.settleInherited(of(engine, facts, root, guards, null));
      }
      int steps = solver.interpreter.budget().steps();
      for (Site entry : solver.recorder.undecidedAfterJoin()) {
        Solver alone = Budget.hasRoomAfter(steps) ? of(engine, facts, root, guards, entry) : null;
        if (alone != null) {
          alone.solveRoot();
          steps += alone.interpreter.budget().steps();
        }
        solver.recorder.settle(entry, alone == null ? null : alone.recorder);
      }
      return new Result(
          solver.recorder.report(),
          solver.dependencies,
          guards,
          solver.interpreter.budget().blocks());
    } catch (Budget.Exhausted exhausted) {
      return failure(facts, root, Gap.at(root.span(), root + " " + exhausted.getMessage()));
    } catch (RuntimeException | StackOverflowError failure) {

      return failure(facts, root, InternalErrors.gap(root, failure));
    }
  }

  private static Solver of(
      Engine engine, TreeFacts facts, Member root, Guards guards, @Nullable Site focus) {
    return new Solver(
        engine.program(),
        facts,
        engine.values(),
        engine.effects(),
        root,
        guards,
        focus,
        Budget.of(engine.budget()),
        false);
  }

  private static Result failure(TreeFacts facts, Member root, Gap gap) {
    return new Result(
        RootReport.of(root, gap), new Dependencies(facts, () -> false), Guards.NONE, 0);
  }

  /** A member's graph, the state at each point and its summary, as text. */
  public static String dump(Engine engine, TreeFacts facts, Member root) {
    try {
      Interpreter.Solution solution = of(engine, facts, root, Guards.NONE, null).solveRoot();
      return solution == null ? root + " has no body that parses\n" : Dump.of(solution);
    } catch (Budget.Exhausted exhausted) {
      return root + " " + exhausted.getMessage() + "\n";
    }
  }

  /** Runs a member only for its values: it knows nothing of the tree, and nothing is reported. */
  static List<Outcome> values(
      Program program,
      EffectAnalysis effects,
      Evaluator evaluator,
      Member member,
      List<Value> arguments,
      Budget budget) {
    Body body = program.bodies().of(member);
    return body == null
        ? List.of()
        : new Solver(
                program,
                new TreeFacts() {},
                evaluator,
                effects,
                member,
                Guards.NONE,
                null,
                budget,
                true)
            .interpreter.solve(rootFrame(body, arguments), World.EMPTY).outcomes().stream()
                .filter(outcome -> outcome.thrown() == null)
                .toList();
  }

  private static Frame rootFrame(Body body, List<Value> arguments) {
    List<Value> inputs =
        new ArrayList<>(List.of(body.member().isStatic() ? Text.UNKNOWN : Text.THIS, Text.UNKNOWN));
    inputs.addAll(arguments);
    return new Frame(body, null, inputs, false, true, false);
  }

  private Interpreter.@Nullable Solution solveRoot() {
    Body body = program.bodies().of(root);
    if (body == null) {
      Text injected =
          root instanceof ProjectField field ? semantics.sources().declared(field) : null;
      if (injected != null && injected.isTemp()) {
        publisher.declared((ProjectField) root, injected);
      }
      return null;
    }
    Frame frame = rootFrame(body, semantics.sources().parameters(root));
    Interpreter.Solution solution = interpreter.solve(frame, World.EMPTY);
    List<Outcome> outcomes =
        solution.outcomes().stream()
            .map(outcome -> callbacks.runEscapingClosures(frame, outcome))
            .toList();
    callbacks.runUncalled();
    new Exports(recorder, publisher).publish(outcomes);
    ownership.settle(frame, World.EMPTY, solution.inEndlessLoops());
    ownership.settle(frame, World.EMPTY, outcomes);
    recorder.fieldDeletions().settleOwn(outcomes);
    return solution;
  }

  /** Runs the member from a world in which it must delete some entries, to see whether it does. */
  private List<Outcome> solveOwing(World start) {
    Frame frame =
        rootFrame(
            Objects.requireNonNull(program.bodies().of(root)),
            semantics.sources().parameters(root));
    return interpreter.solve(frame, start).outcomes().stream()
        .map(outcome -> callbacks.runEscapingClosures(frame, outcome))
        .toList();
  }

  /**
   * Tells whether the member always deletes the entries that it has found in fields and deleted.
   */
  private void settleInherited(Solver trial) {
    FieldDeletions removals = recorder.fieldDeletions();
    World start = semantics.fields().found().owing(removals.inherited());
    try {
      removals.settleInherited(
          start == null ? null : trial.recorder.fieldDeletions(),
          start == null ? List.of() : trial.solveOwing(start));
    } catch (Budget.Exhausted exhausted) {
      removals.settleInherited(null, List.of());
    }
  }

  private List<Outcome> solveCallee(Frame frame, World world) {
    Interpreter.Solution solution = own.running(frame, () -> interpreter.solve(frame, world));
    ownership.settle(frame, world, solution.inEndlessLoops());
    return Duties.afterPartialCleanup(world, ownership.settle(frame, world, solution.outcomes()));
  }

  private final class Calls implements Callees {
    @Override
    public List<Call> call(Call call) {

      return dispatch.call(call);
    }

    @Override
    public @Nullable List<Call> invoke(
        Call call, Value object, String name, List<Value> arguments, boolean repeats) {
      boolean matters =
          DeferredCalls.isDeferred(object) && arguments.stream().anyMatch(call.world()::isTracked);
      List<Call> routes = new ArrayList<>();
      for (Call route : matters ? deferred.resolve(call, object) : List.of(call.giving(object))) {
        List<Call> followed =
            route.result() instanceof Value.Reference known
                ? callbacks.invoke(route, known, name, arguments, repeats)
                : null;
        if (followed == null) {
          return null;
        }
        routes.addAll(followed);
      }
      return routes;
    }

    @Override
    public World mayRunLater(
        Frame frame, Value object, List<Value> arguments, Span span, World world) {
      return callbacks.mayRunLater(frame, object, arguments, span, world);
    }

    @Override
    public void made(Frame frame, Value.Reference closure, World world) {
      callbacks.made(frame, closure, world);
    }
  }
}

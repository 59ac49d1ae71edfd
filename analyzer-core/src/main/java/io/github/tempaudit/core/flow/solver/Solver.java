package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.semantics.Callees;
import io.github.tempaudit.core.flow.semantics.Evaluator;
import io.github.tempaudit.core.flow.semantics.Guards;
import io.github.tempaudit.core.flow.semantics.Semantics;
import io.github.tempaudit.core.flow.verdict.Exports;
import io.github.tempaudit.core.flow.verdict.Ownership;
import io.github.tempaudit.core.flow.verdict.Publisher;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.flow.verdict.RootReport;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.InternalErrors;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.TypeName;
import io.github.tempaudit.core.value.Frame;
import io.github.tempaudit.core.value.Outcome;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one member, with the callees that matter to it. It shares nothing that changes
 * with the analyses of other members, so its result does not depend on their order.
 */
public final class Solver {
  /** What the analysis gave, the facts that it rests on, and the steps that it took. */
  public record Result(RootReport report, Dependencies dependencies, int steps) {}

  private final Program program;
  private final Member root;
  private final Recorder recorder;
  private final Dependencies dependencies;
  private final Publisher publisher;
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
      Member root,
      Guards guards,
      Budget budget,
      boolean forValues) {
    this.program = program;
    this.root = root;
    recorder = new Recorder(root, budget::depth);
    dependencies = new Dependencies(facts);
    publisher = new Publisher(recorder, facts);
    ownership = new Ownership(recorder, publisher, runsOnce(program, root));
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
    interpreter =
        new Interpreter(
            semantics.transfer(), semantics.exits(), budget, recorder, semantics.uses());
    Relevance relevance =
        new Relevance(program, facts, budget, semantics.sources(), guards, forValues);
    Invocations invocations =
        new Invocations(
            program,
            new Summaries(program, budget, this::solveCallee),
            budget,
            semantics.exceptions(),
            semantics.unseen(),
            recorder);
    callbacks = new Callbacks(invocations, relevance, publisher, recorder);
    ProjectCalls project =
        new ProjectCalls(
            program, facts, dependencies, relevance, invocations, callbacks, semantics, recorder);
    deferred = new DeferredCalls(program, project, invocations, evaluator);
    Constructions constructions =
        new Constructions(
            program, facts, dependencies, relevance, invocations, project, semantics.unseen());
    dispatch = new Dispatch(program, semantics, project, constructions, callbacks, deferred);
  }

  /** Analyses a member, with the allowances for its calls halved so many times. */
  public static Result analyse(
      Program program, TreeFacts facts, Evaluator evaluator, Member root, int halvings) {
    try {
      return solve(program, facts, evaluator, root, () -> Budget.forMember(halvings));
    } catch (Budget.Exhausted exhausted) {
      return failure(facts, Gap.at(root.span(), root + " " + exhausted.getMessage()));
    }
  }

  /** The same, if it takes few steps. */
  public static Optional<Result> analyseIfCheap(
      Program program, TreeFacts facts, Evaluator evaluator, Member root) {
    try {
      return Optional.of(solve(program, facts, evaluator, root, Budget::forTrial));
    } catch (Budget.Exhausted exhausted) {
      return Optional.empty();
    }
  }

  /** The checks of the member's own parameters are tracked only if they turn out to matter. */
  private static Result solve(
      Program program, TreeFacts facts, Evaluator evaluator, Member root, Supplier<Budget> budget) {
    Solver solver =
        new Solver(program, facts, evaluator, root, new Guards(false), budget.get(), false);
    try {
      solver.solveRoot();
      if (solver.recorder.parameterEscapes()) {
        solver = new Solver(program, facts, evaluator, root, new Guards(true), budget.get(), false);
        solver.solveRoot();
      }
      return new Result(
          solver.recorder.report(), solver.dependencies, solver.interpreter.budget().steps());
    } catch (Budget.Exhausted exhausted) {
      throw exhausted;
    } catch (RuntimeException | StackOverflowError failure) {
      return failure(facts, InternalErrors.gap(root, failure));
    }
  }

  private static Result failure(TreeFacts facts, Gap gap) {
    return new Result(RootReport.of(gap), new Dependencies(facts), 0);
  }

  /** A member's graph, the state at each point and its summary, as text. */
  public static String dump(Program program, TreeFacts facts, Evaluator evaluator, Member root) {
    try {
      Interpreter.Solution solution =
          new Solver(program, facts, evaluator, root, new Guards(false), Budget.forMember(0), false)
              .solveRoot();
      return solution == null ? root + " has no body that parses\n" : Dump.of(solution);
    } catch (Budget.Exhausted exhausted) {
      return root + " " + exhausted.getMessage() + "\n";
    }
  }

  /** Runs a member only for its values: it knows nothing of the tree, and nothing is reported. */
  static List<Outcome> values(
      Program program, Evaluator evaluator, Member member, List<Value> arguments, Budget budget) {
    Body body = program.bodies().of(member);
    return body == null
        ? List.of()
        : new Solver(
                program, new TreeFacts() {}, evaluator, member, new Guards(false), budget, true)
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
            .map(outcome -> callbacks.runSurvivors(frame, outcome))
            .toList();
    callbacks.runUncalled();
    new Exports(recorder, publisher).publish(outcomes);
    ownership.settle(frame, World.EMPTY, solution.inEndlessLoops());
    ownership.settle(frame, World.EMPTY, outcomes);
    return solution;
  }

  private List<Outcome> solveCallee(Frame frame, World world) {
    Interpreter.Solution solution = interpreter.solve(frame, world);
    ownership.settle(frame, world, solution.inEndlessLoops());
    return ownership.settle(frame, world, solution.outcomes());
  }

  /**
   * Whether a member runs once in a process: an initializer of a class, its main method, or a
   * command's.
   */
  private static boolean runsOnce(Program program, Member member) {
    if (member.isStatic() && !(member instanceof ProjectMethod method && !method.isBlock())) {
      return true;
    }
    List<String> commands = program.models().terms(Term.COMMAND_TYPE);
    ProjectType owner = member.owner();
    return program.models().terms(Term.ENTRY_POINT).contains(member.name())
        || owner.modifiers().annotations().stream()
            .anyMatch(
                mark -> commands.contains(owner.scope().type(TypeName.of(mark.name())).name()))
        || program.hierarchy().ancestors(owner.type()).stream()
            .anyMatch(type -> commands.contains(type.name()));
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

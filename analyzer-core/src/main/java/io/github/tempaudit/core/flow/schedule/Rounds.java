package io.github.tempaudit.core.flow.schedule;

import io.github.tempaudit.core.flow.effect.PathEffect;
import io.github.tempaudit.core.flow.program.FilesThatMention;
import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.semantics.Guards;
import io.github.tempaudit.core.flow.solver.Engine;
import io.github.tempaudit.core.flow.solver.Solver;
import io.github.tempaudit.core.flow.verdict.FieldPublisher;
import io.github.tempaudit.core.flow.verdict.ForCallers;
import io.github.tempaudit.core.flow.verdict.Histories;
import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.flow.verdict.RootReport;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Workers;
import io.github.tempaudit.core.usage.Usage;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Stored;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Analyses a tree in rounds. Each round runs some members in parallel; what they show about whose
 * callers matter, and which fields hold temp paths, selects the members of the next.
 */
public final class Rounds {
  /** An analysis that runs through fewer blocks is cheap to repeat. */
  private static final int SMALL = 60;

  private final Engine engine;
  private final Program program;
  private final LearnedFacts facts;
  private final Selection selection;
  private final int threads;
  private final Map<Member, Solver.Result> results = new HashMap<>();

  /** For each member or constructed type, the analysed members that asked about it. */
  private final Map<Object, Set<Member>> dependents = new HashMap<>();

  /** The members and types whose facts the running round has changed. */
  private final Set<Object> stale = new HashSet<>();

  /** The members that are new to the analysis, or relied on a fact that has changed. */
  private final Set<Member> waiting = new HashSet<>();

  /**
   * For each user that was screened out, the report that replaces its analysis, by the member that
   * it uses.
   */
  private final Map<Member, Map<Member, RootReport>> screenedOut = new HashMap<>();

  private final Screening screening;

  /** The doubts about paths that a limit keeps from a field's readers or a method's callers. */
  private final Map<Member, Recorder> limitDoubts = new HashMap<>();

  public Rounds(Engine engine, int threads) {
    this.engine = engine;
    this.program = engine.program();
    this.facts = new LearnedFacts(program);
    this.selection = new Selection(program, facts, new FileMembers(program.project()), threads);
    this.screening = new Screening(engine.effects(), facts);
    this.threads = threads;
  }

  /**
   * Runs until nothing is new.
   *
   * @param everything start from every member, not only from those that mention a modelled word
   */
  public void run(List<SourceEntry> files, boolean everything, Progress progress) {
    List<Member> round = inOrder(everything ? selection.everything(files) : selection.seeds(files));
    AtomicInteger done = new AtomicInteger();
    while (!round.isEmpty()) {
      int total = done.get() + round.size();
      List<Solver.Result> found =
          Workers.map(
              round,
              threads,
              member -> {
                Solver.Result result = analyse(member);
                progress.update("analysing", done.incrementAndGet(), total);
                return result;
              });
      Set<Member> changed = new LinkedHashSet<>();
      for (int i = 0; i < round.size(); i++) {
        learn(round.get(i), found.get(i), changed);
      }
      round = next(changed);
    }
  }

  private Solver.Result analyse(Member member) {
    Solver.Result last = results.get(member);
    return Solver.analyse(engine, facts, member, last == null ? Guards.NONE : last.guards());
  }

  /**
   * Records a member's result, and adds to {@code changed} the members whose facts it has changed.
   */
  private void learn(Member member, Solver.Result result, Set<Member> changed) {
    results.put(member, result);
    screenedOut.remove(member);
    result
        .dependencies()
        .subjects()
        .forEach(
            subject -> dependents.computeIfAbsent(subject, key -> new HashSet<>()).add(member));
    RootReport report = result.report();

    if (report.needsCallers() && facts.follow(member, report.forCallers())) {
      changed.add(member);
      invalidate(member);
      if (new FilesThatMention(program.project()).isOneOfTooManyImplementations(member)) {
        doubtUnsearchedCallers(member, report.forCallers());
      }
    }
    report
        .stored()
        .forEach(
            (field, values) -> {
              if (facts.store(field, values)) {
                changed.add(field);
                invalidate(field);
              }
              values.stream()
                  .filter(value -> !facts.holds(field, value))
                  .forEach(value -> doubtDroppedValue(field, value));
            });
  }

  private Recorder limitDoubtsOf(Member member) {
    return limitDoubts.computeIfAbsent(member, key -> new Recorder(member, () -> 0, null));
  }

  /**
   * Records what any caller may do with the paths of a method that has too many implementations for
   * its callers to be searched for.
   */
  private void doubtUnsearchedCallers(Member member, ForCallers forCallers) {
    for (ForCallers.Output output : forCallers.outputs()) {
      if (output.returned() || output.isOwed()) {
        Set<PathEffect> may = engine.effects().ofUnfollowed(output.path().carrier()).effects();
        output.lose(may, limitDoubtsOf(member), Limit.IMPLEMENTATIONS, member.span());
      }
    }
  }

  private void doubtDroppedValue(ProjectField field, Stored value) {
    Recorder recorder = limitDoubtsOf(field);
    if (value.value() instanceof Text text) {
      new FieldPublisher(recorder, facts, engine.effects())
          .unpublished(
              field,
              value.accessPath(),
              text,
              Limit.FIELD_VALUES,
              World.EMPTY.withEntries(value.entries()));
    }
  }

  /** Marks the facts about a member as changed, so that the analyses which read them run again. */
  private void invalidate(Member member) {
    stale.add(member);
    if (member instanceof ProjectMethod method) {
      stale.addAll(program.hierarchy().overridden(method));
    }
    if (facts.isPartOfConstruction(member)) {
      stale.add(member.owner());
      stale.addAll(program.hierarchy().subtypes(member.owner()));
    }
  }

  private List<Member> next(Set<Member> changed) {
    stale.forEach(
        subject ->
            waiting.addAll(Objects.requireNonNullElse(dependents.remove(subject), Set.of())));
    stale.clear();
    waiting.addAll(newUsers(changed));
    // Costly members rely on the most facts, so they wait until the cheaper ones have settled.
    int cheapest = waiting.stream().mapToInt(this::rank).min().orElse(0);
    List<Member> due = waiting.stream().filter(member -> rank(member) == cheapest).toList();
    due.forEach(waiting::remove);
    return inOrder(due);
  }

  /**
   * Small members that are out of date come first, then new ones, then the others by their size.
   */
  private int rank(Member member) {
    Solver.Result last = results.get(member);
    return last == null ? 1 : last.blocks() < SMALL ? 0 : last.blocks() < 10 * SMALL ? 2 : 3;
  }

  private List<Member> newUsers(Set<Member> changed) {
    record Use(Member user, Member used, int users) {}
    List<Use> uses = new ArrayList<>();
    for (Member used : changed) {
      List<Member> users = selection.usersOf(used);
      users.stream()
          .filter(user -> !results.containsKey(user) && !waiting.contains(user))
          .forEach(user -> uses.add(new Use(user, used, users.size())));
    }
    List<Optional<RootReport>> reports =
        Workers.map(
            uses,
            threads,
            use ->
                Optional.ofNullable(
                    screening.reportWithoutAnalysis(use.user, use.used, use.users)));
    List<Member> due = new ArrayList<>();
    for (int i = 0; i < uses.size(); i++) {
      Use use = uses.get(i);
      reports
          .get(i)
          .ifPresentOrElse(
              report ->
                  screenedOut
                      .computeIfAbsent(use.user, key -> new LinkedHashMap<>())
                      .put(use.used, report),
              () -> due.add(use.user));
    }
    return due;
  }

  private static List<Member> inOrder(Collection<Member> members) {
    return members.stream().distinct().sorted(Member.sourceOrder()).toList();
  }

  /** What each member's analysis saw done with temp paths, in the order of the source. */
  public List<Usage> usages() {
    return reports().stream().flatMap(report -> Stream.ofNullable(report.usage())).toList();
  }

  private List<RootReport> reports() {
    List<RootReport> reports = new ArrayList<>();
    inOrder(results.keySet())
        .forEach(member -> reports.add(Objects.requireNonNull(results.get(member)).report()));
    inOrder(screenedOut.keySet())
        .forEach(user -> reports.addAll(Objects.requireNonNull(screenedOut.get(user)).values()));
    inOrder(limitDoubts.keySet())
        .forEach(field -> reports.add(Objects.requireNonNull(limitDoubts.get(field)).report()));
    return reports;
  }

  public List<PathHistory> histories() {
    List<RootReport> reports = reports();
    Map<Span, Event> more = new LinkedHashMap<>();
    for (Member member : inOrder(results.keySet())) {
      RootReport report = Objects.requireNonNull(results.get(member)).report();

      new CreationSites(program)
          .in(member, report)
          .forEach(event -> more.put(event.step().span(), event));
    }

    return new Histories(program, engine.effects(), reports).collect(more);
  }

  /**
   * What could not be analysed in the members, or read in the files that were searched for users.
   */
  public List<Gap> gaps() {
    return Stream.concat(
            results.values().stream().flatMap(result -> result.report().gaps().stream()),
            facts.searchedFiles().flatMap(file -> program.project().gapsIn(file).stream()))
        .toList();
  }

  /** What the solver sees of a member, given all that has been learned. */
  public String dump(Member member) {
    return engine.effects().describe(member) + Solver.dump(engine, facts, member);
  }
}

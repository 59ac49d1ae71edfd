package io.github.tempaudit.core.flow.schedule;

import io.github.tempaudit.core.flow.semantics.Evaluator;
import io.github.tempaudit.core.flow.solver.PendingValues;
import io.github.tempaudit.core.flow.solver.Program;
import io.github.tempaudit.core.flow.solver.Solver;
import io.github.tempaudit.core.flow.verdict.Histories;
import io.github.tempaudit.core.flow.verdict.RootReport;
import io.github.tempaudit.core.history.Event;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Workers;
import io.github.tempaudit.core.usage.Usage;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Value;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Analyses a tree in rounds. Each round runs some members in parallel; what they show about whose
 * callers matter, and which fields hold temp paths, selects the members of the next.
 */
public final class Rounds {
  /** The costly members that run before their steps are charged, at any number of threads. */
  private static final int BATCH = 16;

  private final Program program;
  private final LearnedFacts facts;
  private final Evaluator evaluator;
  private final Selection selection;
  private final int threads;
  private final Spread spread = new Spread();

  /** The events of paths that a field had no room for, or that had spread too far. */
  private final Map<Span, Event> dropped = new LinkedHashMap<>();

  private final Map<Member, Solver.Result> results = new HashMap<>();

  /** These wait until nothing cheap is left, so that few of them have to be analysed twice. */
  private final Set<Member> costly = new HashSet<>();

  private final Set<Member> postponed = new HashSet<>();

  public Rounds(Program program, int threads) {
    this.program = program;
    this.facts = new LearnedFacts(program);
    this.evaluator = new PendingValues(program);
    this.selection = new Selection(program, facts, threads);
    this.threads = threads;
  }

  /**
   * Runs until nothing is new.
   *
   * @param everything start from every member, not only from those that mention a modelled word
   */
  public void run(List<SourceEntry> files, boolean everything, Progress progress) {
    List<Member> round = inOrder(everything ? selection.everything(files) : selection.seeds(files));
    round.forEach(spread::start);
    AtomicInteger done = new AtomicInteger();
    while (!round.isEmpty()) {
      int total = done.get() + round.size();
      round =
          next(
              learn(
                  round,
                  analyse(
                      round, () -> progress.update("analysing", done.incrementAndGet(), total))));
    }
  }

  /** A round is either of trials, or of members that have proved costly. */
  private List<Optional<Solver.Result>> analyse(List<Member> round, Runnable afterEach) {
    if (!costly.contains(round.get(0))) {
      return inParallel(
          round, member -> Solver.analyseIfCheap(program, facts, evaluator, member), afterEach);
    }
    Map<Member, Solver.Result> found = new HashMap<>();
    for (int from = 0; from < round.size(); from += BATCH) {
      List<Member> batch =
          new ArrayList<>(round.subList(from, Math.min(round.size(), from + BATCH)));
      // A long analysis that starts last leaves the other threads idle.
      batch.sort(Comparator.comparingInt(this::lastSteps).reversed());
      List<Solver.Result> done =
          inParallel(
              batch,
              member -> Solver.analyse(program, facts, evaluator, member, spread.halvings(member)),
              afterEach);
      for (int i = 0; i < batch.size(); i++) {
        spread.charge(batch.get(i), done.get(i).steps());
        found.put(batch.get(i), done.get(i));
      }
    }
    return round.stream().map(member -> Optional.ofNullable(found.get(member))).toList();
  }

  private int lastSteps(Member member) {
    Solver.Result last = results.get(member);
    return last == null ? 0 : last.steps();
  }

  private <R> List<R> inParallel(
      List<Member> members, Function<Member, R> analysis, Runnable afterEach) {
    return Workers.map(
        members,
        threads,
        member -> {
          R result = analysis.apply(member);
          afterEach.run();
          return result;
        });
  }

  /**
   * Takes in a round's results. Returns the members whose facts changed, each with the root that
   * changed them.
   */
  private Map<Member, Member> learn(List<Member> round, List<Optional<Solver.Result>> found) {
    Map<Member, Member> news = new LinkedHashMap<>();
    for (int i = 0; i < round.size(); i++) {
      Member member = round.get(i);
      Solver.Result result = found.get(i).orElse(null);
      if (result == null) {
        costly.add(member);
        postponed.add(member);
      } else {
        results.put(member, result);
        learn(member, result.report()).forEach(subject -> news.putIfAbsent(subject, member));
      }
    }
    return news;
  }

  private List<Member> learn(Member member, RootReport report) {
    List<Member> news = new ArrayList<>();
    boolean ends = spread.endsAt(member);
    if (report.needsCallers() && !facts.follows(member)) {
      if (ends) {
        report.forCallers().forEach(path -> drop(path, member, Limit.SPREAD_STEPS));
      } else {
        facts.follow(member);
        news.add(member);
      }
    }
    report
        .stored()
        .forEach(
            (field, values) -> {
              if (!ends && facts.store(field, values)) {
                news.add(field);
              }
              values.stream()
                  .filter(value -> !facts.holds(field, value))
                  .forEach(
                      value ->
                          drop(
                              value.value(),
                              field,
                              ends ? Limit.SPREAD_STEPS : Limit.FIELD_VALUES));
            });
    return news;
  }

  private void drop(Value path, Member at, Limit limit) {
    Event event = Histories.lost(path, at, limit);
    if (event != null && event.subject() != null) {
      dropped.put(event.subject(), event);
    }
  }

  /** The members that are new to the analysis, and those that relied on a changed fact. */
  private List<Member> next(Map<Member, Member> news) {
    Set<Member> changed = new HashSet<>(news.keySet());
    Set<ProjectType> rebuilt = new HashSet<>();
    for (Member member : news.keySet()) {
      if (member instanceof ProjectMethod method) {
        changed.addAll(program.hierarchy().overridden(method));
      }
      if (facts.isPartOfConstruction(member)) {
        rebuilt.add(member.owner());
        rebuilt.addAll(program.hierarchy().subtypes(member.owner()));
      }
    }
    List<Member> due = new ArrayList<>();
    selection
        .usersOf(news.keySet())
        .forEach(
            (user, used) -> {
              spread.lead(Objects.requireNonNull(news.get(used)), user);
              if (!results.containsKey(user) && !costly.contains(user)) {
                due.add(user);
              }
            });
    results.forEach(
        (member, last) -> {
          if (last.dependencies().includeAny(changed, rebuilt)) {
            (costly.contains(member) ? postponed : due).add(member);
          }
        });
    if (due.isEmpty()) {
      // A first analysis is likelier than a repeated one to change facts that the others rely on.
      postponed.stream().filter(member -> !results.containsKey(member)).forEach(due::add);
      due.addAll(due.isEmpty() ? postponed : Set.of());
      due.forEach(postponed::remove);
    }
    return inOrder(due);
  }

  private static List<Member> inOrder(Collection<Member> members) {
    return members.stream().distinct().sorted(Member.sourceOrder()).toList();
  }

  /** What each member's analysis saw done with temp paths, in the order of the source. */
  public List<Usage> usages() {
    List<Usage> usages = new ArrayList<>();
    for (Member member : inOrder(results.keySet())) {
      Usage usage = Objects.requireNonNull(results.get(member)).report().uses().usage(member);
      if (usage != null) {
        usages.add(usage);
      }
    }
    return usages;
  }

  public List<PathHistory> histories() {
    Map<Member, RootReport> reports = new LinkedHashMap<>();
    Map<Span, Event> more = new LinkedHashMap<>();
    for (Member member : inOrder(results.keySet())) {
      RootReport report = Objects.requireNonNull(results.get(member)).report();
      reports.put(member, report);
      new Creations(program)
          .in(member, report)
          .forEach(event -> more.put(event.step().span(), event));
    }
    more.putAll(dropped);
    return new Histories(reports).collect(more);
  }

  /**
   * What could not be analysed in the members, or read in the files that were searched for users.
   */
  public List<Gap> gaps() {
    return Stream.concat(
            results.values().stream().flatMap(result -> result.report().gaps().stream()),
            facts.audienceFiles().flatMap(file -> program.project().gapsIn(file).stream()))
        .toList();
  }

  /** What the solver sees of a member, given all that has been learned. */
  public String dump(Member member) {
    return Solver.dump(program, facts, evaluator, member);
  }
}

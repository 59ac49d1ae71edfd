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
  private final Program program;
  private final LearnedFacts facts;
  private final Evaluator evaluator;
  private final Selection selection;
  private final int threads;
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
    AtomicInteger done = new AtomicInteger();
    while (!round.isEmpty()) {
      int total = done.get() + round.size();
      List<Optional<Solver.Result>> found =
          Workers.map(
              round,
              threads,
              member -> {
                Optional<Solver.Result> result =
                    costly.contains(member)
                        ? Optional.of(Solver.analyse(program, facts, evaluator, member))
                        : Solver.analyseIfCheap(program, facts, evaluator, member);
                progress.update("analysing", done.incrementAndGet(), total);
                return result;
              });
      round = next(learn(round, found));
    }
  }

  /** Takes in a round's results, and returns the members about which there is news. */
  private Set<Member> learn(List<Member> round, List<Optional<Solver.Result>> found) {
    Set<Member> news = new LinkedHashSet<>();
    for (int i = 0; i < round.size(); i++) {
      Member member = round.get(i);
      Solver.Result result = found.get(i).orElse(null);
      if (result == null) {
        costly.add(member);
        postponed.add(member);
        continue;
      }
      RootReport report = result.report();
      results.put(member, result);
      if (report.needsCallers() && facts.follow(member)) {
        news.add(member);
      }
      report
          .stored()
          .forEach(
              (field, values) -> {
                if (facts.store(field, values)) {
                  news.add(field);
                }
              });
    }
    return news;
  }

  /** The members that are new to the analysis, and those whose last result the news outdates. */
  private List<Member> next(Set<Member> news) {
    Set<Member> changed = new HashSet<>(news);
    Set<ProjectType> rebuilt = new HashSet<>();
    for (Member member : news) {
      if (member instanceof ProjectMethod method) {
        changed.addAll(program.hierarchy().overridden(method));
      }
      if (facts.isPartOfConstruction(member)) {
        rebuilt.add(member.owner());
        rebuilt.addAll(program.hierarchy().subtypes(member.owner()));
      }
    }
    List<Member> due = new ArrayList<>(selection.usersOf(news));
    due.removeIf(member -> results.containsKey(member) || costly.contains(member));
    results.forEach(
        (member, last) -> {
          if (last.dependencies().includeAny(changed, rebuilt)) {
            (costly.contains(member) ? postponed : due).add(member);
          }
        });
    if (due.isEmpty()) {
      // A first analysis is likelier than a repeated one to bring news for the others.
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
    facts
        .dropped()
        .forEach(
            (value, field) -> {
              Event event = Histories.lost(value, field);
              if (event != null && event.subject() != null) {
                more.put(event.subject(), event);
              }
            });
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

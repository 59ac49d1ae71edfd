package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.index.SourceIndex;
import io.github.tempaudit.core.ir.Bodies;
import io.github.tempaudit.core.ir.InternalErrors;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Workers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Analyses a tree in rounds. Each round runs some members in parallel; what they show about whose
 * callers matter, and which fields hold temp paths, selects the members of the next.
 */
public final class Flow {
  /**
   * What the analysis found.
   *
   * @param analysed the files with code that was parsed, in name order
   */
  public record Result(
      List<PathHistory> histories, List<Gap> gaps, List<SourceFile> analysed, int membersParsed) {}

  /** A run whose callees took more steps is repeated only when nothing cheaper is left. */
  private static final int COSTLY = 600;

  private final Program program;
  private final Selection selection;
  private final int threads;
  private final Map<Member, Notes> notes = new HashMap<>();
  private final Set<Member> postponed = new HashSet<>();

  public Flow(Project project, Models models, int threads) {
    this.program = new Program(project, new Bodies(), models, new Knowledge(project));
    this.selection = new Selection(program, models.needles(), threads);
    this.threads = threads;
  }

  /**
   * Runs the analysis, once.
   *
   * @param everything start from every member, not only from those that mention a modelled word
   */
  public Result analyse(boolean everything, Progress progress) {
    SourceIndex index = program.project().index();
    List<SourceEntry> files = everything ? index.all() : index.seeds();
    List<Member> round = inOrder(everything ? selection.everything(files) : selection.seeds(files));
    AtomicInteger done = new AtomicInteger();
    while (!round.isEmpty()) {
      int total = done.get() + round.size();
      List<Notes> results =
          Workers.map(
              round,
              threads,
              member -> {
                Notes result = analyse(member);
                progress.update("analysing", done.incrementAndGet(), total);
                return result;
              });
      round = next(learn(round, results));
    }
    return result(files);
  }

  private Notes analyse(Member member) {
    try {
      Notes first = new Run(program, member, false).analyse();
      return first.parameterEscapes ? new Run(program, member, true).analyse() : first;
    } catch (Run.TooComplex tooComplex) {
      return failed(Gap.at(member.span(), member + " " + tooComplex.getMessage()));
    } catch (RuntimeException | StackOverflowError failure) {
      return failed(InternalErrors.gap(member, failure));
    }
  }

  private static Notes failed(Gap gap) {
    Notes result = new Notes();
    result.gaps.add(gap);
    return result;
  }

  /** Takes in a round's notes, and returns the members about which there is news. */
  private Set<Member> learn(List<Member> round, List<Notes> results) {
    Knowledge knowledge = program.knowledge();
    Set<Member> news = new LinkedHashSet<>();
    for (int i = 0; i < round.size(); i++) {
      Member member = round.get(i);
      Notes result = results.get(i);
      notes.put(member, result);

      if (result.needsCallers && knowledge.follow(member)) {
        news.add(member);
      }
      result.stored.forEach(
          (field, values) -> {
            if (knowledge.store(field, values)) {
              news.add(field);
            }
          });
    }
    return news;
  }

  /** The members that are new to the analysis, and those whose last run the news outdates. */
  private List<Member> next(Set<Member> news) {
    Set<Member> changed = new HashSet<>(news);
    Set<ProjectType> rebuilt = new HashSet<>();
    for (Member member : news) {
      if (member instanceof ProjectMethod method) {
        changed.addAll(program.hierarchy().overridden(method));
      }
      if (program.knowledge().isPartOfConstruction(member)) {
        rebuilt.add(member.owner());
        rebuilt.addAll(program.hierarchy().subtypes(member.owner()));
      }
    }
    List<Member> due = new ArrayList<>(selection.usersOf(news));
    due.removeIf(notes::containsKey);
    notes.forEach(
        (member, last) -> {
          if (!Collections.disjoint(changed, last.consulted)
              || !Collections.disjoint(rebuilt, last.constructed)) {
            (last.calleeSteps > COSTLY ? postponed : due).add(member);
          }
        });
    if (due.isEmpty()) {
      due.addAll(postponed);
      postponed.clear();
    }
    return inOrder(due);
  }

  private static List<Member> inOrder(Collection<Member> members) {
    return members.stream().distinct().sorted(Member.sourceOrder()).toList();
  }

  private Result result(List<SourceEntry> seeds) {
    Set<Member> parsed = program.bodies().members();
    Set<SourceFile> analysed = new TreeSet<>(Comparator.comparing(SourceFile::name));
    parsed.forEach(member -> analysed.add(member.owner().file()));
    Set<Gap> gaps = new TreeSet<>(program.bodies().gaps());
    Stream.concat(seeds.stream(), program.knowledge().audienceFiles())
        .forEach(file -> gaps.addAll(program.project().gapsIn(file)));
    notes.values().forEach(result -> gaps.addAll(result.gaps));
    Map<Member, Notes> ordered = new LinkedHashMap<>();
    inOrder(notes.keySet()).forEach(member -> ordered.put(member, notes.get(member)));
    return new Result(
        new Histories(ordered).collect(), List.copyOf(gaps), List.copyOf(analysed), parsed.size());
  }
}

package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.flow.schedule.Rounds;
import io.github.tempaudit.core.flow.solver.Engine;
import io.github.tempaudit.core.history.PathHistory;
import io.github.tempaudit.core.index.SourceIndex;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.usage.Usage;
import io.github.tempaudit.core.value.Limit;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Follows each temp path in a tree through its life. */
public final class Flow {
  /**
   * What the analysis found.
   *
   * @param analysed the files with code that was parsed, in name order
   */
  public record Result(
      List<PathHistory> histories, List<Gap> gaps, List<SourceFile> analysed, int membersParsed) {}

  /** The usual budget for the callees of one member. */
  public static final int BUDGET = Limit.BUDGET.count();

  private final Program program;
  private final Rounds rounds;

  public Flow(Project project, Models models, int threads) {
    this(project, models, threads, BUDGET);
  }

  public Flow(Project project, Models models, int threads, int budget) {
    this.program = new Program(project, models);
    this.rounds = new Rounds(Engine.of(program, budget), threads);
  }

  /**
   * Runs the analysis, once.
   *
   * @param everything start from every member, not only from those that mention a modelled word
   */
  public Result analyse(boolean everything, Progress progress) {
    SourceIndex index = program.project().index();
    List<SourceEntry> files = everything ? index.all() : index.seeds();
    rounds.run(files, everything, progress);
    List<PathHistory> histories = rounds.histories();
    Set<Member> parsed = program.bodies().members();
    Set<SourceFile> analysed = new TreeSet<>(Comparator.comparing(SourceFile::name));
    parsed.forEach(member -> analysed.add(member.owner().file()));
    Set<Gap> gaps = new TreeSet<>(program.bodies().gaps());
    gaps.addAll(rounds.gaps());
    files.forEach(file -> gaps.addAll(program.project().gapsIn(file)));
    return new Result(histories, List.copyOf(gaps), List.copyOf(analysed), parsed.size());
  }

  /** After {@link #analyse}: every use of a temp path, for the fixes. */
  public List<Usage> usages() {
    return rounds.usages();
  }

  /** A warning for each model that the user added and that matches no call. */
  public List<String> unmatchedRows() {
    return new UnmatchedRows(program).warnings();
  }

  /** After {@link #analyse}: a member's graph, the state at each point and its summary, as text. */
  public String dump(Member member) {
    return rounds.dump(member);
  }
}

package io.github.tempaudit.core.check;

import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Runs the analysis over a set of files and puts each rule's question to the result. */
public final class Checker {
  private Checker() {}

  /**
   * How to check.
   *
   * @param rules the ids of the rules that are switched on
   * @param pedantic whether pedantic findings will be shown; they are returned either way
   * @param everything analyse every member, not only those that can matter
   */
  public record Options(
      Set<String> rules, boolean pedantic, List<Path> classpath, int threads, boolean everything) {}

  /**
   * What a check gave.
   *
   * @param findings sorted by place, one for each cause
   * @param analysed the files in which code was analysed
   */
  public record Result(List<Finding> findings, List<Gap> gaps, List<SourceFile> analysed) {}

  public static Result check(
      List<SourceEntry> files, Rulebook rulebook, Options options, Progress progress) {
    throw new UnsupportedOperationException("the flow stage is not written yet");
  }
}

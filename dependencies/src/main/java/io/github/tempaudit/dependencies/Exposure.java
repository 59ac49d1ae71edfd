package io.github.tempaudit.dependencies;

import io.github.tempaudit.core.check.Concern;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A library's flaw, and the calls in the sources that reach it and are not suppressed.
 *
 * @param level that of the first call, or of the flaw if there is none
 * @param calls the one with the shortest chain first
 */
record Exposure(Flaw flaw, Level level, List<Call> calls) {
  private static final int MAX_SHOWN = 8;
  private static final String ADVICE =
      "upgrade the library, pass it a private directory if it takes one, or start the JVM with -Djava.io.tmpdir set to a directory that only this user can enter";
  private static final String ADVICE_ON_LEAKS =
      "upgrade the library, or start the JVM with -Djava.io.tmpdir set to a directory of its own that you empty";

  /** A call in the sources, and the library's methods from there to the flaw. */
  record Call(Span at, List<Ref> chain) {
    Step step() {
      List<String> names = new ArrayList<>(chain.stream().map(Ref::shortName).toList());
      if (names.size() > MAX_SHOWN) {
        List<String> middle = names.subList(MAX_SHOWN / 2, names.size() - MAX_SHOWN / 2 + 1);
        String count = "(" + middle.size() + " more)";
        middle.clear();
        middle.add(count);
      }
      return new Step(at, "calls " + String.join(" > ", names));
    }
  }

  /**
   * The calls that lead to every method of a flaw's trace. If each method is reached but by no one
   * call, an object carries the path between them, and the calls that lead to the flaw's own count.
   */
  static List<Call> callsReaching(Flaw flaw, CallGraph graph) {
    // A class's initializer runs whichever of its members is used.
    List<List<Ref>> methods =
        flaw.route().stream().filter(refs -> !refs.get(0).name().equals(Ref.INITIALIZER)).toList();
    List<Map<Span, List<Ref>>> chains =
        (methods.isEmpty() ? flaw.route() : methods).stream().map(graph::chainsTo).toList();
    if (chains.stream().anyMatch(Map::isEmpty)) {
      return List.of();
    }
    List<Call> all =
        chains.get(0).entrySet().stream()
            .map(chain -> new Call(chain.getKey(), chain.getValue()))
            .sorted(
                Comparator.comparingInt((Call call) -> call.chain().size()).thenComparing(Call::at))
            .toList();
    List<Call> whole =
        all.stream()
            .filter(call -> chains.stream().allMatch(one -> one.containsKey(call.at())))
            .toList();
    return whole.isEmpty() ? all : whole;
  }

  boolean isReached() {
    return !calls.isEmpty();
  }

  String advice() {
    return flaw.concern() == Concern.CLEANUP ? ADVICE_ON_LEAKS : ADVICE;
  }

  /**
   * The flaw as a finding at the first call, or else in the library.
   *
   * @param withExcerpts false for a format whose places must be files of the repository
   */
  Finding finding(boolean withExcerpts) {
    Finding inner = flaw.finding();
    if (calls.isEmpty()) {
      return new Finding(
          inner.rule(),
          level,
          inner.pedantic(),
          "not reached: " + flaw.message(),
          inner.primary(),
          inner.trace(),
          advice());
    }
    Step call = calls.get(0).step();
    return new Finding(
        inner.rule(),
        level,
        inner.pedantic(),
        withExcerpts ? flaw.message() : flaw.message() + ". This " + call.label(),
        call,
        withExcerpts
            ? Stream.concat(Stream.of(call), inner.trace().stream()).toList()
            : List.of(call),
        advice(),
        calls.stream().skip(1).map(Call::step).toList());
  }
}

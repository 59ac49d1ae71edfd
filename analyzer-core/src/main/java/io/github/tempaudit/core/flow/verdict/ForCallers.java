package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.flow.effect.PathEffect;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a member's analysis leaves to its callers.
 *
 * @param joinsParameter the paths with one of its parameters in their name
 * @param open the origins of the events that are dropped if the scan has a caller, whose analysis
 *     then decides
 */
public record ForCallers(List<Output> outputs, List<Text> joinsParameter, Set<Span> open) {

  /** With what a later analysis of the member adds: paths that were made or named elsewhere. */
  public ForCallers plus(ForCallers later) {
    List<Output> all = new ArrayList<>(outputs);
    for (Output output : later.outputs) {
      if (outputs.stream().noneMatch(output::isLike)) {
        all.add(output);
      }
    }
    return new ForCallers(
        List.copyOf(all),
        joinsParameter.isEmpty() ? later.joinsParameter : joinsParameter,
        Stream.concat(open.stream(), later.open.stream()).collect(Collectors.toUnmodifiableSet()));
  }

  /**
   * A temp path that the member returns, or leaves in an object that it was given.
   *
   * @param entries a world with only the entries of that route
   */
  public record Output(HeldPath path, boolean returned, World entries) {
    boolean isLike(Output other) {
      return returned == other.returned
          && isOwed() == other.isOwed()
          && Objects.equals(path.field(), other.path.field())
          && Objects.equals(origin(), other.origin());
    }

    /** Null for a temp root. */
    public @Nullable Span origin() {
      return path.text().isTempPath() ? Location.of(path.text(), entries).origin() : null;
    }

    /**
     * Records the doubts for a caller that is not analysed with this path, given what it may do to
     * it.
     */
    public void lose(Set<PathEffect> may, Recorder recorder, Limit limit, Span place) {
      new Doubts(path.text(), may, entries).record(recorder, limit, place);
      if (isOwed()) {
        recorder.doubtCleanup(path.text(), limit, place, entries);
      }
    }

    /** Whether the member made the entry and has not deleted it. */
    public boolean isOwed() {
      return entries.leadsToOwed(path.text());
    }
  }
}

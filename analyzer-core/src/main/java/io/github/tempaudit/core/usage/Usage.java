package io.github.tempaudit.core.usage;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.source.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the analysis of one member saw done with temp paths, on any route, in that member
 * and in the callees that it followed.
 *
 * @param results for each call and concatenation that was reached, the paths that it gives
 * @param links the calls that were followed. A callee runs once for equal arguments, so its touches
 *     hold for every call that links to it
 * @param others the operands of disk operations that, on some route, are not a temp path
 */
public record Usage(
    Member root,
    Set<Touch> touches,
    Map<Span, Result> results,
    Set<Link> links,
    Set<Operand> others) {

  /**
   * One temp path.
   *
   * @param origin the call that creates the entry, or the expression that chooses its name
   * @param calls those that led to the creation, innermost first
   */
  public record Subject(Span origin, List<Span> calls) {

    /** Hashes only the innermost and outermost calls, for speed: it runs for each touch. */
    @Override
    public int hashCode() {
      return calls.isEmpty()
          ? origin.hashCode()
          : 31 * (31 * origin.hashCode() + calls.get(0).hashCode())
              + calls.get(calls.size() - 1).hashCode();
    }
  }

  /**
   * One use of one path at one place.
   *
   * @param member the member whose code holds the place
   * @param taker describes the code that gets the path, if that code was not followed
   */
  public record Touch(
      Subject subject, Use use, Member member, Operand operand, @Nullable String taker) {

    public Span place() {
      return operand.place();
    }
  }

  /** The argument with that index of the operation at a place. */
  public record Operand(Span place, int index) {
    public static final int RECEIVER = -1;

    /** For an operation that is no call. */
    public static final int NONE = -2;
  }

  /**
   * What an expression gives.
   *
   * @param isNew whether on every route it is an entry that the expression has just made, or null
   */
  public record Result(Set<Subject> subjects, boolean isNew, boolean mayBeNull) {
    public Result join(Result other) {
      if (equals(other)) {
        return this;
      }
      Set<Subject> all = new LinkedHashSet<>(subjects);
      all.addAll(other.subjects);
      return new Result(all, isNew && other.isNew, mayBeNull || other.mayBeNull);
    }
  }

  /** A call in one member that runs the code of another. */
  public record Link(Member caller, Span place, Member callee) {}
}

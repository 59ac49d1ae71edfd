package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Exit;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Signature;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Which exceptions are worth following, and what catches them. */
public record Exceptions(Hierarchy hierarchy, Models models) {
  private static final String RUNTIME = "java.lang.RuntimeException";
  private static final String ERROR = "java.lang.Error";
  private static final Set<String> CATCH_ALL = Set.of("java.lang.Exception", "java.lang.Throwable");

  /**
   * Adds the routes on which a call throws. A failing cleanup is not reported, and with no entry to
   * delete only a failed file operation can change a verdict.
   *
   * @param doesIo whether a callee whose signature cannot be seen is taken to throw what the code
   *     around it expects
   */
  public List<Call> orFailure(Call call, Target target, boolean doesIo, List<Call> routes) {
    CallSite site = call.site();
    boolean matters =
        call.world().owesAny()
            || (doesIo
                && (call.world().isTracked(call.receiver())
                    || call.anyArgument(call.world()::isTracked)));
    if (!matters) {
      return routes;
    }
    Signature signature = target.signature();
    List<Type> thrown =
        signature != null
            ? signature.thrown()
            : doesIo ? List.of(site.expected().get()) : List.of();
    return orThrowing(call, thrown, routes);
  }

  /**
   * Adds a route for each exception that a method in the scan declares, if some entry is owed. It
   * is for a callee that was skipped, or that gets no owed entry and so does not follow its own
   * exceptions.
   */
  public List<Call> orDeclaredFailure(Call call, Signature signature, List<Call> routes) {
    return call.world().owesAny() ? orThrowing(call, signature.thrown(), routes) : routes;
  }

  private List<Call> orThrowing(Call call, List<Type> thrown, List<Call> routes) {
    if (thrown.isEmpty() || call.site().inCleanup() || call.site().name().equals("close")) {
      return routes;
    }
    List<Call> all = new ArrayList<>(routes);
    for (Type type : thrown) {
      if (isLikely(type)) {
        String label = "may throw";
        State failed = call.state().with(call.world().interrupted(call.span(), label));
        all.add(call.in(failed.throwing(new Value.Thrown(type, Trace.of(call.span(), label)))));
      }
    }
    return all;
  }

  /** Whether a helper's throwing this means that the program has a bug. */
  public boolean signalsBug(Type type) {
    return type.name().startsWith("java.lang.")
        && isUnchecked(type)
        && !type.name().equals(RUNTIME);
  }

  boolean catches(Exit.Catch clause, Term kind) {
    return clause.types().stream().anyMatch(type -> models.terms(kind).contains(type.get().name()));
  }

  boolean alwaysCatches(Type clause, Type thrown) {
    return thrown.isUnknown()
        || hierarchy.isSubtype(thrown, clause.name())
        || (CATCH_ALL.contains(clause.name()) && !hierarchy.isFullyKnown(thrown));
  }

  boolean mayCatch(Type clause, Type thrown) {
    return hierarchy.isSubtype(clause, thrown.name()) && !isUnchecked(clause);
  }

  /** Whether a correct program can meet this exception where a call declares it. */
  private boolean isLikely(Type type) {
    return !type.isUnknown()
        && !isUnchecked(type)
        && !models.terms(Term.NEVER_THROWN).contains(type.name());
  }

  private boolean isUnchecked(Type type) {
    return hierarchy.isSubtype(type, RUNTIME) || hierarchy.isSubtype(type, ERROR);
  }
}

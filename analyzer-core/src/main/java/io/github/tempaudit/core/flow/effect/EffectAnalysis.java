package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.value.Limit;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Tells what may happen to a path in a parameter, a field or a result. Each answer is the least
 * fixed point of equations that depend on the sources alone, so it is the same whoever asks first.
 * Answers are worked out on demand and kept for the whole scan. Thread-safe.
 */
public final class EffectAnalysis {
  private final CallGraph calls;
  private final Map<Place, Solved> solved = new ConcurrentHashMap<>();

  public EffectAnalysis(Program program) {
    this.calls = new CallGraph(program);
  }

  /** What a body does with the value in one of its input slots. */
  public Summary ofInput(Body body, int slot, Carrier carrier) {
    return solve(new Place.Input(body, slot, carrier));
  }

  /** The same for a member's body; anything, if that does not parse. */
  public Summary ofInput(Member member, int slot, Carrier carrier) {
    return solve(new Place.Parameter(member, slot, carrier));
  }

  /**
   * How many members had to be read to follow a path that the body may delete, as a measure of the
   * cleanup's size; {@link Integer#MAX_VALUE} if it deletes nothing.
   */
  public int membersToDelete(Body body, int slot, Carrier carrier) {
    return membersToDelete(new Place.Input(body, slot, carrier));
  }

  /** The same for a member's body. */
  public int membersToDelete(Member member, int slot, Carrier carrier) {
    return membersToDelete(new Place.Parameter(member, slot, carrier));
  }

  private int membersToDelete(Place place) {
    Solved answer = answer(place);
    return Collections.disjoint(answer.summary().effects(), PathEffect.DELETIONS)
        ? Integer.MAX_VALUE
        : answer.members().size();
  }

  /**
   * What may happen to a path whose carrier goes where it cannot be followed. For a holder, that is
   * what any reader of its field or captured variable does. For the path itself, it is anything.
   */
  public Summary ofUnfollowed(Carrier carrier) {
    return new Equations(calls, this::solve, member -> true).unfollowed(carrier);
  }

  /** Whether a closure may use this access path, which starts at one of its captured variables. */
  public boolean mayAccess(Carrier carrier) {
    Carrier.InClosure variable = (Carrier.InClosure) carrier.accessPath().get(0);
    return CallGraph.bodies(variable.code()).stream()
        .anyMatch(body -> !ofInput(body, variable.slotIn(body), carrier.inner()).isEmpty());
  }

  /** What a closure does with an argument, and its callers with what it returns. */
  public Set<PathEffect> ofArgument(Code closure, Carrier carrier) {
    return solve(new Place.Argument(closure, carrier)).effects();
  }

  /** Whether some caller may pass an attacker's text for the parameter at that position. */
  public boolean mayBeGivenUntrusted(ProjectMethod method, int position) {
    return !solve(new Place.Callers(method, Summary.Output.name(position))).effects().isEmpty();
  }

  /** What any caller does with a method's result. */
  private Set<PathEffect> ofResult(ProjectMethod method, Carrier carrier) {
    return solve(new Place.Callers(method, Summary.Output.returned(carrier))).effects();
  }

  /** What one member does with a field's value or a method's result, and all others after it. */
  public Set<PathEffect> inUser(Member user, Member used, Carrier carrier) {
    return solve(new Place.OneUser(user, used, Summary.Output.returned(carrier))).effects();
  }

  /** Whether one member may pass an attacker's text for the parameter at that position. */
  public boolean mayPassUntrusted(Member user, ProjectMethod method, int position) {
    return !solve(new Place.OneUser(user, method, Summary.Output.name(position)))
        .effects()
        .isEmpty();
  }

  /** What becomes of a callee's output after one call. */
  public Set<PathEffect> after(Member caller, CallSite site, Summary.Output output) {
    return solve(new Place.OneCall(caller, site, output)).effects();
  }

  /**
   * What may happen to a path in each of a member's parameters, in its result or in it as a field,
   * as text.
   */
  public String describe(Member member) {
    StringBuilder text = new StringBuilder("effects\n");
    if (member instanceof ProjectMethod method) {
      for (int i = 0; i < method.parameters().size(); i++) {
        Summary summary = ofInput(method, Body.FIRST_PARAMETER + i, Carrier.PATH);
        text.append(
            line("parameter " + method.parameters().get(i).name(), summary.describe(method)));
      }
      if (!method.isConstructor()
          && !method.isBlock()
          && !method.signature().returns().isPrimitive()) {
        text.append(
            line("result", new Summary(ofResult(method, Carrier.PATH), Set.of()).describe(method)));
      }
    } else {
      Summary summary = solve(new Place.Field((ProjectField) member, Carrier.PATH));
      text.append(
          line("field", new TreeSet<>(summary.effects()).stream().map(PathEffect::name).toList()));
    }
    return text.toString();
  }

  private static String line(String place, List<String> effects) {
    return "  "
        + place
        + ": "
        + (effects.isEmpty() ? "nothing" : String.join(", ", effects))
        + "\n";
  }

  /** Whether a method's result or a field's value may be untrusted, whatever the arguments are. */
  public boolean mayGiveUntrusted(Member member) {
    return !solve(new Place.Name(member)).effects().isEmpty();
  }

  private Summary solve(Place question) {
    return answer(question).summary();
  }

  private Solved answer(Place question) {
    Solved known = solved.get(question);
    if (known == null) {
      known = new Worklist(question).solve();
      solved.put(question, known);
    }
    return known;
  }

  /** An answer, with the members that it was read from. */
  private record Solved(Summary summary, Set<Member> members) {}

  private static final class Variable {
    final Place place;
    final Set<Variable> dependents = new LinkedHashSet<>();
    Summary value = Summary.NOTHING;
    boolean queued = true;

    Variable(Place place) {
      this.place = place;
    }
  }

  /**
   * Solves the equations that one question leads to. The members behind an earlier answer count
   * toward the limit too, so that it does not matter which question came first.
   */
  private final class Worklist {
    private final Place question;
    private final Map<Place, Variable> variables = new HashMap<>();
    private final Deque<Variable> queue = new ArrayDeque<>();
    private final Set<Member> members = new HashSet<>();

    Worklist(Place question) {
      this.question = question;
    }

    Solved solve() {
      Variable start = variable(question);
      while (!queue.isEmpty()) {
        Variable next = queue.poll();
        next.queued = false;
        Summary value =
            next.value.join(
                new Equations(calls, place -> valueFor(next, place), this::mayRead)
                    .evaluate(next.place));
        // The question depends on every variable, so one at the top decides it.
        if (value.isAnything() || members.size() > Limit.EFFECT_MEMBERS.count()) {

          return new Solved(question.kind().pastLimit(), Set.of());
        }
        if (!value.equals(next.value)) {
          next.value = value;
          for (Variable dependent : next.dependents) {
            if (!dependent.queued) {
              dependent.queued = true;
              queue.addLast(dependent);
            }
          }
        }
      }
      return new Solved(start.value, Set.copyOf(members));
    }

    private boolean mayRead(Member member) {
      members.add(member);
      return members.size() <= Limit.EFFECT_MEMBERS.count();
    }

    private Summary valueFor(Variable reader, Place place) {
      if (place.kind() != question.kind()) {
        return EffectAnalysis.this.solve(place);
      }
      Solved known = solved.get(place);
      if (known != null) {
        members.addAll(known.members());
        return known.summary();
      }
      Variable variable = variable(place);
      variable.dependents.add(reader);
      return variable.value;
    }

    private Variable variable(Place place) {
      Variable variable = variables.get(place);
      if (variable == null) {
        variable = new Variable(place);
        variables.put(place, variable);
        queue.addLast(variable);
      }
      return variable;
    }
  }

  /** The members whose code may name this one; empty if there are too many. */
  public Optional<List<Member>> users(Member member) {
    return calls.users(member);
  }
}

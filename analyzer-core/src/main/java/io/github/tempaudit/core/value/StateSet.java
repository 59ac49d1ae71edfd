package io.github.tempaudit.core.value;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/**
 * The routes that reach one point. Those that agree on every temp path are joined, and the others
 * are kept apart. A boolean therefore stays correlated with a file's state, while branches that do
 * not touch a temp path cost nothing. Past a limit, routes are joined anyway.
 */
public final class StateSet {
  /**
   * How many routes stay apart that differ only in which paths their variables and objects hold.
   * Joining the others keeps every path, and loses only which paths occur together.
   */
  private static final int VARIANTS = Limit.ROUTES.count() / 4;

  private final List<State> states = new ArrayList<>(2);
  private final BitSet changed = new BitSet();
  private final Losses losses;

  public StateSet() {
    this(Losses.IGNORED);
  }

  public StateSet(Losses losses) {
    this.losses = losses;
  }

  public static List<State> merge(List<State> states) {
    return merge(states, Losses.IGNORED);
  }

  public static List<State> merge(List<State> states, Losses losses) {
    if (states.size() < 2) {
      return states;
    }
    StateSet set = new StateSet(losses);
    states.forEach(set::add);
    return set.states();
  }

  /** Adds a route, and returns whether the set changed. */
  public boolean add(State state) {
    int routes = 0;
    int lastRoute = -1;
    int variants = 0;
    int lastVariant = -1;
    for (int i = 0; i < states.size(); i++) {
      State known = states.get(i);
      if (!haveSameControlState(known, state)) {
        continue;
      }
      routes++;
      lastRoute = i;
      if (Objects.equals(known.thrown(), state.thrown())
          && known.world().agreesWith(state.world())) {
        if (holdSamePaths(known, state)) {
          return joinInto(i, state);
        }
        variants++;
        lastVariant = i;
      }
    }
    // The earlier routes stay exact; the last one takes in all that come after.
    if (variants >= VARIANTS || routes >= Limit.ROUTES.count()) {
      return joinInto(variants > 0 ? lastVariant : lastRoute, state);
    }
    changed.set(states.size());
    states.add(state);
    return true;
  }

  public int size() {
    return states.size();
  }

  public List<State> states() {
    return List.copyOf(states);
  }

  /** The routes that are new or have changed since the last call. */
  public List<State> takeChanged() {
    List<State> taken = new ArrayList<>(changed.cardinality());
    for (int i = changed.nextSetBit(0); i >= 0; i = changed.nextSetBit(i + 1)) {
      taken.add(states.get(i));
    }
    changed.clear();
    return taken;
  }

  private boolean joinInto(int index, State added) {
    State old = states.get(index);
    State joined = old.join(added, losses);
    if (joined.sameAs(old)) {
      return false;
    }
    states.set(index, joined);
    changed.set(index);
    return true;
  }

  /**
   * Whether both are throwing or neither is, both resume at the same place after a {@code finally},
   * and their unrolled loops are at the same turn. Other routes are never joined.
   */
  @SuppressWarnings("ReferenceEquality") // Routes share most of their values.
  private static boolean haveSameControlState(State one, State other) {
    if ((one.thrown() == null) != (other.thrown() == null)) {
      return false;
    }
    for (int i = Math.max(one.size(), other.size()) - 1; i >= 0; i--) {
      Value first = one.get(i);
      Value second = other.get(i);
      if (first == second) {
        continue;
      }
      if (remaining(first) != remaining(second)
          || ((first instanceof Value.Continuation || second instanceof Value.Continuation)
              && !first.equals(second))) {
        return false;
      }
    }
    return true;
  }

  /** A loop over known elements is unrolled, so that it visits each exactly once. */
  private static int remaining(Value value) {
    return value instanceof Value.Bag cursor ? cursor.elements().size() : 0;
  }

  private static boolean holdSamePaths(State one, State other) {
    for (int i = Math.max(one.size(), other.size()) - 1; i >= 0; i--) {
      if (!Objects.equals(one.get(i), other.get(i))
          && (one.world().keepsRoutesApart(one.get(i))
              || other.world().keepsRoutesApart(other.get(i)))) {
        return false;
      }
    }
    return one.world().hasPathsOf(other.world()) && other.world().hasPathsOf(one.world());
  }
}

package io.github.tempaudit.core.names;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Chooses among overloads when some argument types are unknown. */
final class Overloads {
  // How well one argument fits its parameter, from worst to best.
  private static final int MISMATCH = -1000;
  private static final int POSSIBLE = 1;
  private static final int AS_OBJECT = 2;
  private static final int CONVERTIBLE = 3;
  private static final int EXACT = 4;
  private static final Set<String> BOXES =
      Set.of(
          "Boolean", "Byte", "Character", "Short", "Integer", "Long", "Float", "Double", "Number");

  private final Hierarchy hierarchy;

  Overloads(Hierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** A method, and the ancestor of the receiver that declares it. */
  record Candidate(Target target, Type declaring) {}

  /** Of equally good candidates the first wins, so list the nearest declarations first. */
  Candidate best(List<Candidate> candidates, List<Supplier<Type>> arguments) {
    Candidate best = candidates.get(0);
    if (candidates.size() > 1) {
      int bestScore = Integer.MIN_VALUE;
      for (Candidate candidate : candidates) {
        int score = score(candidate.target(), arguments);
        if (score > bestScore) {
          best = candidate;
          bestScore = score;
        }
      }
    }
    return best;
  }

  /** False only if some argument is sure not to fit. */
  boolean fits(Target target, List<Supplier<Type>> arguments) {
    return score(target, arguments) > MISMATCH;
  }

  private int score(Target target, List<Supplier<Type>> arguments) {
    Signature signature = Objects.requireNonNull(target.signature());
    int last = signature.parameters().size() - 1;
    int score = signature.varargs() ? -1 : 0;
    for (int i = 0; i < arguments.size(); i++) {
      Type argument = arguments.get(i).get();
      Type parameter = signature.parameters().get(Math.min(i, last));
      int fit = fit(argument, parameter);
      if (signature.varargs() && i >= last) {
        fit = Math.max(fit, fit(argument, parameter.element()));
      }
      score += 2 * fit;
    }
    return score;
  }

  /**
   * The candidates that score as well as the best, and differ from it in a parameter whose argument
   * is not fully known. That leaves out the methods that the best one overrides.
   */
  List<Candidate> tiedWithBest(List<Candidate> candidates, List<Supplier<Type>> arguments) {
    Target best = best(candidates, arguments).target();
    int score = score(best, arguments);
    return candidates.stream()
        .filter(
            other ->
                score(other.target(), arguments) == score
                    && differInUnknown(best, other.target(), arguments))
        .toList();
  }

  /** Whether an argument whose type is not fully known decides between the two. */
  private boolean differInUnknown(Target one, Target other, List<Supplier<Type>> arguments) {
    List<Type> first = Objects.requireNonNull(one.signature()).parameters();
    List<Type> second = Objects.requireNonNull(other.signature()).parameters();
    for (int i = 0; i < Math.min(arguments.size(), Math.min(first.size(), second.size())); i++) {
      if (!first.get(i).name().equals(second.get(i).name())
          && !first.get(i).isUnknown()
          && fit(arguments.get(i).get(), first.get(i)) == POSSIBLE) {
        return true;
      }
    }
    return false;
  }

  int fit(Type given, Type parameter) {
    Type argument = given.upperBound();
    if (argument.isUnknown() || parameter.isUnknown()) {
      return POSSIBLE;
    }
    if (parameter.simpleName().equals("Object")
        && argument.dimensions() >= parameter.dimensions()) {
      return AS_OBJECT;
    }
    if (argument.dimensions() != parameter.dimensions()) {
      return MISMATCH;
    }
    if (isNamed(argument, parameter)) {
      return EXACT;
    }
    if (argument.isPrimitive() || parameter.isPrimitive()) {
      return isScalar(argument)
              && isScalar(parameter)
              && isBoolean(argument) == isBoolean(parameter)
          ? CONVERTIBLE
          : MISMATCH;
    }
    if (hierarchy.ancestors(argument).stream().anyMatch(type -> isNamed(type, parameter))) {
      return CONVERTIBLE;
    }
    // No other class can be a String.
    return hierarchy.isFullyKnown(argument) || parameter.name().equals(Type.STRING.name())
        ? MISMATCH
        : POSSIBLE;
  }

  /** An unqualified name, as model rows write parameters, stands for any package. */
  private static boolean isNamed(Type type, Type wanted) {
    return wanted.name().equals(type.name()) || wanted.name().equals(type.simpleName());
  }

  private static boolean isScalar(Type type) {
    return type.isPrimitive() || BOXES.contains(type.simpleName());
  }

  private static boolean isBoolean(Type type) {
    return type.simpleName().equalsIgnoreCase("boolean");
  }
}

package io.github.tempaudit.core.names;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Fills in type variables from a receiver's type arguments and from a call's arguments. */
final class Generics {
  private final Libraries libraries;

  Generics(Libraries libraries) {
    this.libraries = libraries;
  }

  /** The target, with the type variables in its result type replaced as these arguments imply. */
  Target instantiated(Target target, Type declaring, List<Supplier<Type>> arguments) {
    Signature signature = Objects.requireNonNull(target.signature());
    if (target.name().equals(Target.CONSTRUCTOR)) {
      return withDiamond(target, signature, arguments);
    }
    if (!signature.returns().mentionsVariable()) {
      return target;
    }
    Map<String, Type> bindings = receiverBindings(target.owner(), declaring, signature.variables());
    bindings.keySet().removeAll(signature.ownVariables());
    bindings.putAll(argumentBindings(signature.ownVariables(), signature, arguments));
    Signature instantiated =
        new Signature(
            signature.parameters(),
            signature.varargs(),
            signature.isStatic(),
            signature.returns().substitute(bindings),
            signature.thrown(),
            List.of());
    return new Target(target.owner(), target.name(), target.method(), instantiated);
  }

  /** The field's type as a member of the owner. */
  Type typeOf(ProjectField field, Type owner) {
    ProjectType declaring = field.owner();
    return field.type().mentionsVariable()
        ? field
            .type()
            .substitute(receiverBindings(owner, declaring.type(), declaring.typeParameters()))
        : field.type();
  }

  /** Infers the type arguments of {@code new T<>(...)} from the arguments of the constructor. */
  private Target withDiamond(Target target, Signature signature, List<Supplier<Type>> arguments) {
    List<String> variables = signature.variables();
    if (variables.isEmpty() || !target.owner().arguments().isEmpty()) {
      return target;
    }
    Map<String, Type> bindings = argumentBindings(variables, signature, arguments);
    if (bindings.isEmpty()) {
      return target;
    }
    List<Type> actual =
        variables.stream().map(name -> bindings.getOrDefault(name, Type.UNKNOWN)).toList();
    return new Target(target.owner().with(actual, 0), target.name(), target.method(), signature);
  }

  /** What the receiver's type arguments make of the variables of the declaring class. */
  private Map<String, Type> receiverBindings(Type owner, Type declaring, List<String> variables) {
    Type seen = variables.isEmpty() ? null : asSupertype(owner, declaring.name(), new HashSet<>());
    return seen == null ? new HashMap<>() : seen.bindings(variables);
  }

  private Map<String, Type> argumentBindings(
      List<String> variables, Signature signature, List<Supplier<Type>> arguments) {
    Map<String, Type> bindings = new HashMap<>();
    List<Type> parameters = signature.genericParameters();
    int last = parameters.size() - 1;
    for (int i = 0; i < arguments.size() && last >= 0 && !variables.isEmpty(); i++) {
      Type parameter = parameters.get(Math.min(i, last));
      if (parameter.mentionsVariable()) {
        Type argument = arguments.get(i).get();
        boolean spread =
            signature.varargs() && i >= last && argument.dimensions() < parameter.dimensions();
        unify(spread ? parameter.element() : parameter, argument, bindings);
      }
    }
    bindings.keySet().retainAll(variables);
    return bindings;
  }

  private void unify(Type parameter, Type argument, Map<String, Type> bindings) {
    int dimensions = argument.dimensions() - parameter.dimensions();
    if (argument.upperBound().isUnknown() || dimensions < 0 || !parameter.mentionsVariable()) {
      return;
    }
    String variable = parameter.variableName();
    if (variable != null) {
      // Arguments of different types have some common supertype, which is not worked out.
      bindings.merge(
          variable,
          argument.with(argument.arguments(), dimensions),
          (one, other) -> one.name().equals(other.name()) ? one : Type.UNKNOWN);
      return;
    }
    Type seen = asSupertype(argument.upperBound(), parameter.name(), new HashSet<>());
    if (seen != null && seen.arguments().size() == parameter.arguments().size()) {
      for (int i = 0; i < seen.arguments().size(); i++) {
        unify(parameter.arguments().get(i), seen.arguments().get(i), bindings);
      }
    }
  }

  /** The named ancestor, with the type arguments that this type gives it. */
  private @Nullable Type asSupertype(Type type, String name, Set<String> visited) {
    if (type.name().equals(name)) {
      return type;
    }
    if (visited.add(type.name())) {
      for (Type parent : directSupertypes(type)) {
        Type found = asSupertype(parent, name, visited);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private List<Type> directSupertypes(Type type) {
    ProjectType declared = type.declared();
    if (declared != null) {
      return substituted(declared.supertypes(), type.bindings(declared.typeParameters()));
    }
    Optional<LibraryType> library = libraries.find(type.name());
    return library.isEmpty()
        ? List.of()
        : substituted(
            Type.ofLibrary(library.get().genericSupertypes()),
            type.bindings(library.get().typeParameters()));
  }

  private static List<Type> substituted(List<Type> types, Map<String, Type> bindings) {
    List<Type> result = new ArrayList<>();
    for (Type type : types) {
      result.add(type.substitute(bindings));
    }
    return result;
  }
}

package io.github.tempaudit.core.flow.program;

import io.github.tempaudit.core.flow.program.Constant.Plain;
import io.github.tempaudit.core.ir.Block;
import io.github.tempaudit.core.ir.Bodies;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Signature;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What calls and fields give, if every probe succeeds. One instance answers one question, so that
 * no answer depends on the order in which threads ask.
 */
final class ProbeEvaluation {
  /**
   * The result of evaluating an operation or a body.
   *
   * @param thrown what it may throw, with the subtypes of each
   * @param probed whether it runs a probe, or reads a flag that one has set
   */
  record Result(Constant value, Set<Type> thrown, boolean probed) {
    static final Set<Type> UNCHECKED =
        Set.of(Type.named("java.lang.RuntimeException"), Type.named("java.lang.Error"));
    static final Result UNKNOWN = new Result(Plain.UNKNOWN, UNCHECKED, false);
  }

  private record Input(Member member, List<Constant> arguments) {}

  /** Helpers and flags that lie deeper are not known. */
  private static final int DEPTH = 8;

  private final Probes probes;
  private final Bodies bodies;
  private final Hierarchy hierarchy;
  private final FieldMentions mentions;
  private final Map<Input, Optional<ConstantPass>> passes = new HashMap<>();
  private int depth;

  ProbeEvaluation(Probes probes, Bodies bodies, Hierarchy hierarchy) {
    this.probes = probes;
    this.bodies = bodies;
    this.hierarchy = hierarchy;
    this.mentions = new FieldMentions(hierarchy);
  }

  /** The blocks that cannot run. Empty unless the body depends on a probe. */
  Set<Block> deadBlocks(Body body) {
    if (!body.isComplete() || !probes.isOnJvm(body.member())) {
      return Set.of();
    }
    ConstantPass pass = new ConstantPass(this, hierarchy, body, List.of());
    return pass.result().probed()
        ? body.allBlocks().stream()
            .filter(block -> !pass.reaches(block))
            .collect(Collectors.toSet())
        : Set.of();
  }

  Result ofCall(CallSite site, List<Constant> arguments) {
    if (!arguments.isEmpty() && namesPresentClass(arguments.get(0)) && probes.isLookup(site)) {
      return new Result(Plain.NOT_NULL, Set.of(), true);
    }
    Target target = site.target().get();
    boolean certain = hierarchy.ambiguousOverloads(target, site.argumentTypes()).isEmpty();
    ProjectMethod method = target.method();
    if (method != null
        && certain
        && !method.isOverridable()
        && !method.isConstructor()
        && (probes.mayDependOnProbe(method)
            || arguments.stream().anyMatch(this::namesPresentClass))) {
      ConstantPass pass = run(method, method.isVarargs() ? List.of() : arguments);
      if (pass != null && pass.result().probed()) {
        return pass.result();
      }
    }
    Set<Type> thrown = new HashSet<>(Result.UNCHECKED);
    thrown.addAll(certain ? declaredBy(target) : List.of(Type.UNKNOWN));
    return new Result(
        site.kind() == CallSite.Kind.NEW ? Plain.NOT_NULL : Plain.UNKNOWN, thrown, false);
  }

  private static List<Type> declaredBy(Target target) {
    Signature signature = target.signature();
    if (signature != null) {
      return signature.thrown();
    }
    ProjectType type = target.owner().declared();
    boolean defaultConstructor =
        target.name().equals(Target.CONSTRUCTOR)
            && type != null
            && type.methods().stream().noneMatch(ProjectMethod::isConstructor);
    return defaultConstructor ? List.of() : List.of(Type.UNKNOWN);
  }

  private boolean namesPresentClass(Constant value) {
    return value instanceof Constant.Literal name && probes.isAlwaysPresent(name.text());
  }

  /** The value of a final or private field, if all of its assignments store the same constant. */
  Result ofField(@Nullable ProjectField field) {
    if (field == null
        || !(field.isFinal() || field.isPrivate())
        || !probes.mayDependOnProbe(field)) {
      return Result.UNKNOWN;
    }
    List<Constant> values = new ArrayList<>();
    boolean initialized = false;
    boolean readEarlier = false;
    boolean probed = false;
    for (Member member : initializersFirst(field)) {
      boolean initializer = isInitializer(member, field);
      if (isAssignedIn(member, field)) {
        ConstantPass pass = run(member, List.of());
        if (pass == null || (initializer && readEarlier)) {
          return Result.UNKNOWN;
        }
        if (initializer && pass.alwaysAssigns(field)) {
          // It replaces the default, and what earlier initializers have stored.
          values.clear();
          initialized = true;
        }
        values.addAll(pass.storedIn(field));
        probed |= pass.result().probed();
      } else if (initializer && mentions.mayTouch(member, field)) {
        readEarlier = true;
      }
    }
    Constant value = values.stream().reduce(Constant::join).orElse(Plain.UNKNOWN);
    return (initialized || field.isFinal()) && (probed || value instanceof Constant.Literal)
        ? new Result(value, Set.of(), probed)
        : Result.UNKNOWN;
  }

  /** The members that can assign a field. Its initializers are in the order in which they run. */
  private static List<Member> initializersFirst(ProjectField field) {
    return field
        .owner()
        .outermost()
        .allMembers()
        .sorted(
            Comparator.comparing((Member member) -> !isInitializer(member, field))
                .thenComparing(Member.sourceOrder()))
        .toList();
  }

  private boolean isAssignedIn(Member member, ProjectField field) {
    if (member == field || !member.identifiers().contains(field.name())) {
      return member == field && field.code() != null;
    }
    Body body = bodies.peek(member);
    return body == null
        || !body.isComplete()
        || body.allOps()
            .anyMatch(op -> op instanceof Op.Store store && ConstantPass.mayAssign(store, field));
  }

  private static boolean isInitializer(Member member, ProjectField field) {
    return member.owner() == field.owner()
        && member.isStatic() == field.isStatic()
        && (!(member instanceof ProjectMethod method) || method.isBlock());
  }

  /** Null if the body cannot be read, or is being evaluated. */
  private @Nullable ConstantPass run(Member member, List<Constant> arguments) {
    Input input = new Input(member, arguments);
    Optional<ConstantPass> known = passes.get(input);
    if (known != null) {
      return known.orElse(null);
    }
    Body body = depth < DEPTH && probes.isOnJvm(member) ? bodies.peek(member) : null;
    if (body == null || !body.isComplete()) {
      return null;
    }
    passes.put(input, Optional.empty());
    depth++;
    ConstantPass pass = new ConstantPass(this, hierarchy, body, arguments);
    depth--;
    passes.put(input, Optional.of(pass));
    return pass;
  }
}

package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.core.flow.program.FilesThatMention;
import io.github.tempaudit.core.flow.program.Program;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Project;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.SourceEntry;
import io.github.tempaudit.core.value.Limit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Which bodies a call may run, and which members may use a member. Thread-safe. */
final class CallGraph {
  private static final int FEW_PARAMETERS = 2;

  private final Program program;
  private final Map<Body, DefUse> graphs = new ConcurrentHashMap<>();
  private final Map<Member, Optional<List<Member>>> users = new ConcurrentHashMap<>();

  CallGraph(Program program) {
    this.program = program;
  }

  Models models() {
    return program.models();
  }

  Hierarchy hierarchy() {
    return program.hierarchy();
  }

  /** Null if the member has no code, or not all of it parses. */
  @Nullable Body body(Member member) {
    Body body = program.bodies().peek(member);
    return body != null && body.isComplete() ? body : null;
  }

  DefUse graph(Body body) {
    DefUse known = graphs.get(body);
    if (known == null) {
      graphs.putIfAbsent(body, new DefUse(body));
      known = Objects.requireNonNull(graphs.get(body));
    }
    return known;
  }

  /** The bodies that a closure may run. A method reference has one for each number of arguments. */
  static List<Body> bodies(Code code) {
    if (!code.isFunction()) {
      return code.bodies();
    }
    Set<Body> all = new LinkedHashSet<>(code.bodies());
    for (int arity = 0; arity <= FEW_PARAMETERS; arity++) {
      Body body = code.body("", arity);
      if (body != null) {
        all.add(body);
      }
    }
    return List.copyOf(all);
  }

  /** The row of a call. A receiver of unknown type is tried as a path and as a container. */
  @Nullable Row row(Op.Call call) {
    CallSite site = call.site();
    Target target = site.target().get();
    boolean isArray = target.owner().dimensions() > 0;
    Row row = isArray ? null : program.row(site, target);
    if (row != null || call.receiver() == Op.NONE || !(isArray || target.owner().isUnknown())) {
      return row;
    }
    for (Term kind : List.of(Term.PATH_TYPE, Term.CONTAINER_TYPE, Term.BUILDER_TYPE)) {
      for (String type : models().terms(kind)) {
        row = program.resolutions().row(site, Type.named(type), site.name());
        if (row != null && row.effects().get(0).kind() != EffectKind.INERT) {
          return row;
        }
      }
    }
    return null;
  }

  /** The methods with code that a call may run, by its receiver's declared type. */
  List<ProjectMethod> implementations(CallSite site) {
    return implementations(site, site.target().get(), site.kind() != CallSite.Kind.METHOD);
  }

  /** The same, for a receiver that has this field, which may narrow its type. */
  List<ProjectMethod> implementations(CallSite site, Carrier.InField step) {
    ProjectType type = Objects.requireNonNullElse(step.type(), step.field().owner());
    Type declared = site.target().get().owner();
    if (site.kind() == CallSite.Kind.METHOD
        && (declared.isUnknown() || hierarchy().isSubtype(type.type(), declared.name()))) {
      return implementations(
          site, program.resolutions().target(site, type.type()), step.type() != null);
    }
    return implementations(site);
  }

  private List<ProjectMethod> implementations(CallSite site, Target target, boolean exact) {
    ProjectMethod method = target.method();
    return method == null
        ? List.of()
        : program.implementations(method, target.owner(), exact, site.span().file());
  }

  /** Whether a lambda may stand for the receiver. */
  boolean isFunctionCall(CallSite site) {
    return program.vocabulary().isFunction(site.target().get());
  }

  boolean isClosing(CallSite site) {
    return program.vocabulary().isClosing(site);
  }

  /** Whether a call may run this method. One on a receiver of unknown type goes by its name. */
  boolean mayRun(CallSite site, ProjectMethod method) {
    if (!site.name().equals(method.isConstructor() ? Target.CONSTRUCTOR : method.name())) {
      return false;
    }
    Target target = site.target().get();
    ProjectMethod resolved = target.method();
    return resolved != null
        ? resolved == method
            || (site.kind() == CallSite.Kind.METHOD
                && hierarchy().overridden(method).contains(resolved))
        : !method.isConstructor() && target.owner().isUnknown();
  }

  /** The members whose code may name this one; empty if there are too many. */
  Optional<List<Member>> users(Member member) {
    Optional<List<Member>> known = users.get(member);
    if (known == null) {
      known = findUsers(member);
      users.put(member, known);
    }
    return known;
  }

  private Optional<List<Member>> findUsers(Member member) {
    Project project = program.project();
    // A record pattern reads the components without naming them.
    Set<String> names =
        member.owner().isRecord()
                && !member.isStatic()
                && member instanceof ProjectMethod method
                && method.generated() != null
            ? new LinkedHashSet<>(List.of(member.spelling(), member.owner().simpleName()))
            : Set.of(member.spelling());
    FilesThatMention search = new FilesThatMention(project);
    Set<SourceEntry> files = search.of(member, names);
    if (search.isOneOfTooManyImplementations(member)
        || files.size() > Limit.EFFECT_MEMBERS.count()) {
      return Optional.empty();
    }
    Set<Member> found = new LinkedHashSet<>();
    int elsewhere = 0;
    for (SourceEntry file : files) {
      for (Member user : project.membersIn(file).toList()) {
        if (user.mentionsAny(names) || mayChainTo(user, member)) {
          found.add(user);
          elsewhere += user.owner().file() == member.owner().file() ? 0 : 1;
        }
      }
      if (elsewhere > Limit.EFFECT_MEMBERS.count()) {
        return Optional.empty();
      }
    }
    return Optional.of(List.copyOf(found));
  }

  /** {@code this(...)} and {@code super(...)} do not name the constructor. */
  private boolean mayChainTo(Member user, Member used) {
    return user instanceof ProjectMethod caller
        && caller.isConstructor()
        && used instanceof ProjectMethod callee
        && callee.isConstructor()
        && hierarchy().isSubtype(user.owner().type(), used.owner().type().name());
  }
}

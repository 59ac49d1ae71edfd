package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.Hierarchy;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.ProjectType;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides what a call is: a closure's, a model's, a project method's, or unseen code's. */
final class Dispatch {
  /** A call with more possible implementations than this is not followed into all of them. */
  static final int MAX_TARGETS = 4;

  private static final int MAX_UNTRUSTED_DEPTH = 3;

  private static final List<String> PATH_TYPES =
      List.of("java.nio.file.Path", "java.io.File", "java.lang.String", "java.net.URI");
  private static final List<String> BAG_TYPES =
      List.of("java.util.stream.Stream", "java.util.List", "java.util.Optional", "java.util.Map");
  private static final Set<String> CHECKING_WORDS =
      Set.of("contains", "startsWith", "matches", "matcher", "indexOf", "isAbsolute");

  private final Run run;

  Dispatch(Run run) {
    this.run = run;
  }

  List<Call> call(Call call) {
    CallSite site = call.site();
    if (call.receiver() == Value.Constant.NULL && call.op().receiver() != Body.THIS) {
      // A resource that is null is not closed; any other call on null ends the route.
      return List.of(site.inCleanup() ? call : call.in(call.world().forgiven()));
    }
    if (call.receiver() instanceof Value.Closure closure) {
      Body body = closure.code().body(site.name(), call.arguments().size());
      if (body != null) {
        return run.closures.call(call, closure, body, call.arguments(), false);
      }
    }
    Target target = target(call);
    ProjectMethod method = target.method();
    boolean hasSource = method != null && method.code() != null && !isJdk(method.owner());
    Row row = hasSource ? null : row(call, target);
    if (row != null) {
      return run.effects.apply(call, row, target);
    }
    ProjectType owner = target.owner().declared();
    if (site.kind() == CallSite.Kind.NEW && owner != null) {
      return new Constructions(run).construct(call, owner, target);
    }
    if (method != null) {
      return callProject(call, method, target);
    }
    ProjectField read =
        call.arguments().isEmpty()
            ? run.program.hierarchy().implicitlyRead(target.owner(), site.name())
            : null;
    if (read != null) {

      return run
          .fields
          .read(read, call.receiver(), false, call.span(), call.op().result(), call.state())
          .stream()
          .map(call::in)
          .toList();
    }
    return run.unseen.call(call, target);
  }

  static boolean isJdk(ProjectType type) {
    return type.type().name().startsWith("java.");
  }

  private Target target(Call call) {
    CallSite site = call.site();
    Target written = site.target().get();
    if (site.kind() == CallSite.Kind.METHOD && call.receiver() instanceof Value.Instance instance) {
      Target actual =
          run.program.hierarchy().method(instance.type().type(), site.name(), site.argumentTypes());
      ProjectMethod found = actual.method();
      ProjectMethod declared = written.method();
      boolean isPrivate = declared != null && !declared.isOverridable();
      if (!isPrivate && (found != null || written.signature() == null)) {
        return actual;
      }
    }
    return written;
  }

  /** Where the receiver's declared type is not known, its value tells what it must be. */
  private @Nullable Row row(Call call, Target target) {
    Hierarchy hierarchy = run.program.hierarchy();
    Models models = run.program.models();
    Row row = models.method(hierarchy, target.owner(), target.name(), call.site().argumentTypes());
    if (row != null || !target.owner().isUnknown() || call.op().receiver() == Op.NONE) {
      return row;
    }
    List<String> likely =
        call.receiver() instanceof Value.Bag
            ? BAG_TYPES
            : call.receiver() instanceof Text text && !text.equals(Text.UNKNOWN)
                ? PATH_TYPES
                : List.of();
    for (String type : likely) {
      row = models.method(hierarchy, Type.named(type), target.name(), call.site().argumentTypes());
      if (row != null) {
        return row;
      }
    }
    return null;
  }

  private List<Call> callProject(Call call, ProjectMethod method, Target target) {
    run.notes.consulted.add(method);
    boolean carries = carriesPath(call);
    boolean named = run.program.knowledge().followsName(method.spelling());
    List<ProjectMethod> targets =
        carries || named ? implementations(call, method, target) : List.of(method);
    List<Call> results = new ArrayList<>();
    boolean skipped = targets.isEmpty();
    for (ProjectMethod implementation : targets) {
      List<Call> followed =
          (carries && goesDeep(call)) || isWorthFollowing(call, implementation)
              ? run.summaries.call(call, implementation)
              : null;
      skipped |= followed == null;
      results.addAll(followed == null ? List.of() : followed);
    }
    if (skipped) {
      Call rest = run.summaries.isOutOfDepth() ? call.in(run.unseen.excuse(call)) : call;
      results.addAll(carries ? run.unseen.call(rest, target) : passOver(rest, method, target));
    }
    return Alternatives.distinct(call.world(), results);
  }

  boolean carriesPath(Call call) {
    return call.arguments().stream().anyMatch(run.seeds::isKey) || carries(call, Text::isTempPath);
  }

  /**
   * Code that joins an attacker's text to a temp directory is followed for that reason. Other code
   * matters only if it may check the text or hand it back, and is not followed far.
   */
  private boolean handlesUntrusted(Call call, ProjectMethod method) {
    return run.summaries.depth() < MAX_UNTRUSTED_DEPTH
        && carries(call, text -> text.parts().get(0) instanceof Part.Untrusted)
        && (call.site().use() != CallSite.Use.DISCARDED
            || method.isConstructor()
            || mayCheck(method));
  }

  /** A temp file's bare name is passed around as a label far more often than as a path. */
  private boolean goesDeep(Call call) {
    return run.summaries.depth() == 0
        || call.arguments().stream().anyMatch(run.seeds::isKey)
        || carries(
            call,
            text ->
                text.root() != null
                    || (text.isTempPath() && text.parts().contains(Part.Slash.FORWARD)));
  }

  private static boolean mayCheck(ProjectMethod method) {
    return method.identifiers().contains("throw")
        || !Collections.disjoint(method.identifiers(), CHECKING_WORDS);
  }

  private static boolean carries(Call call, Predicate<Text> wanted) {
    for (Value argument : call.arguments()) {
      for (Text text : call.world().texts(argument)) {
        if (wanted.test(text)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<ProjectMethod> implementations(Call call, ProjectMethod method, Target target) {
    List<ProjectMethod> own = method.code() == null ? List.of() : List.of(method);
    if (call.site().kind() != CallSite.Kind.METHOD || call.receiver() instanceof Value.Instance) {
      return own;
    }
    Hierarchy hierarchy = run.program.hierarchy();
    List<ProjectMethod> all = new ArrayList<>(own);
    for (ProjectMethod overrider : hierarchy.overriders(method)) {
      if (overrider.code() != null
          && run.root.owner().file().canUse(overrider.owner().file())
          && hierarchy.isSubtype(overrider.owner().type(), target.owner().name())) {
        all.add(overrider);
      }
    }
    return all.size() > MAX_TARGETS ? own : all;
  }

  boolean isWorthFollowing(Call call, ProjectMethod method) {
    Knowledge knowledge = run.program.knowledge();
    if (knowledge.follows(method, call.span().file())) {
      return true;
    }
    boolean chained = method.isConstructor() && call.site().kind() == CallSite.Kind.EXACT;
    if ((chained && run.observer.isMuted())
        || (call.receiver() instanceof Value.Instance && knowledge.follows(method))) {
      return true;
    }
    return touchesPath(call, method)
        || checksParameter(call, method)
        || handlesUntrusted(call, method);
  }

  private boolean touchesPath(Call call, ProjectMethod method) {
    Site object = call.receiver() instanceof Value.Instance instance ? instance.site() : null;
    World world = call.world();
    for (Map.Entry<World.Cell, Value> cell : world.heap().entrySet()) {
      ProjectField field = cell.getKey().field();
      boolean inReach =
          (object != null && !field.isStatic())
              ? object.equals(cell.getKey().object())
              : (cell.getKey().object() == null
                  && run.program.hierarchy().areRelated(method.owner(), field.owner()));
      if (inReach
          && (world.isTracked(cell.getValue())
              || (object != null && world.isTracked(call.receiver())))
          && run.program.knowledge().mayTouch(method, field)) {
        return true;
      }
    }
    return false;
  }

  private boolean checksParameter(Call call, ProjectMethod method) {
    return run.guardsParameters
        && call.arguments().stream().anyMatch(value -> Text.from(value).has(Part.Parameter.class))
        && (call.site().use() == CallSite.Use.DISCARDED
            || !Collections.disjoint(method.identifiers(), CHECKING_WORDS));
  }

  /** A call that cannot touch a temp path: all that matters is its result and what it throws. */
  List<Call> passOver(Call call, ProjectMethod method, Target target) {
    Call done = call.in(run.closures.mayRunLater(call));
    Text pending = Pendings.of(method, Summaries.parameters(call, method));
    Type returns = target.returns();
    if (!returns.name().equals("void")) {
      boolean getter = call.arguments().isEmpty();
      done =
          done.giving(getter ? run.fields.fromOutside(call.receiver(), returns, pending) : pending);
    }
    return run.effects.orFailure(call, target, false, List.of(done));
  }
}

package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.value.Joins;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Site;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Works out a project field's value or a method's result, once it turns out to matter. */
final class Pendings {
  private static final int MAX_DEPTH = 8;
  private static final Pattern PLATFORM_WORD =
      Pattern.compile("(?i).*(windows|posix|unix|linux|is_?win|os_?name|FileAttributeView).*");

  private final Run run;
  private final Map<Part.Pending, Value> known = new HashMap<>();
  private int depth;

  Pendings(Run run) {
    this.run = run;
  }

  /** The result of a call that is not followed now. */
  static Text of(ProjectMethod method, List<Value> arguments) {
    List<Value> flat = new ArrayList<>();
    for (Value argument : arguments) {
      Part.Pending inner = Text.from(argument).first(Part.Pending.class);
      boolean nests = inner != null && !inner.arguments().isEmpty();
      boolean plain = argument instanceof Text || argument instanceof Value.Constant;
      flat.add(nests || !plain ? Text.UNKNOWN : argument);
    }
    return Text.of(new Part.Pending(method, List.copyOf(flat)));
  }

  Value force(Value value) {
    Text text = Text.from(value);
    Part.Pending only = text.only(Part.Pending.class);
    return only != null ? evaluate(only) : value instanceof Text ? force(text) : value;
  }

  Text force(Text text) {
    if (!text.has(Part.Pending.class)) {
      return text;
    }
    List<Part> parts = List.of();
    Trace trace = text.trace();
    for (Part part : text.parts()) {
      Text piece =
          part instanceof Part.Pending pending ? Text.from(evaluate(pending)) : Text.of(part);
      parts = Parts.concat(parts, piece.parts());
      trace = piece.has(Part.Untrusted.class) ? trace.then(piece.trace()) : trace;
    }
    return text.withParts(parts).withTrace(trace);
  }

  /** A tested value, if it is a constant or tells the platform. Others are not worth the work. */
  Value asCondition(Part.Pending pending) {
    Member member = pending.member();
    boolean constant = member instanceof ProjectField field && field.isStatic() && field.isFinal();
    if (constant
        || PLATFORM_WORD.matcher(member.name()).matches()
        || member.identifiers().stream().anyMatch(word -> word.contains("FileAttributeView"))) {
      Value value = evaluate(pending);
      if (value instanceof Value.Platform || (constant && value instanceof Value.Constant)) {
        return value;
      }
    }
    return Text.UNKNOWN;
  }

  /** Whether a value can be null on this route, by a test, a default or an assignment. */
  boolean mayBeNull(Value value, World world) {
    Part.Pending pending = Text.from(value).only(Part.Pending.class);
    Boolean truthy = pending == null ? null : world.assumed().get(pending);
    if (truthy != null) {
      return !truthy;
    }
    Value forced = pending == null ? value : evaluate(pending);
    return forced == Value.Constant.NULL
        || Text.from(forced).mayBeNull()
        || Text.from(value).mayBeNull();
  }

  private Value evaluate(Part.Pending pending) {
    Value value = known.get(pending);
    if (value != null || depth >= MAX_DEPTH) {
      return value != null ? value : Text.UNKNOWN;
    }
    // A value that depends on itself is unknown.
    known.put(pending, Text.UNKNOWN);
    depth++;
    List<Outcome> outcomes =
        pending.member() instanceof ProjectField field
            ? new FieldValues(run).of(field)
            : results((ProjectMethod) pending.member(), pending.arguments());
    value = combine(outcomes);
    depth--;
    known.put(pending, value);
    return value;
  }

  private List<Outcome> results(ProjectMethod method, List<Value> arguments) {
    List<Outcome> outcomes = new ArrayList<>();
    List<ProjectMethod> bodies =
        method.code() != null ? List.of(method) : run.program.hierarchy().overriders(method);
    for (ProjectMethod body :
        bodies.size() > Dispatch.MAX_TARGETS ? List.<ProjectMethod>of() : bodies) {
      outcomes.addAll(runAside(body, arguments));
    }
    return outcomes;
  }

  /** Runs a member only for its values: nothing that it does is reported. */
  List<Outcome> runAside(Member member, List<Value> arguments) {
    Body body = run.program.bodies().of(member);
    if (body == null) {
      return List.of();
    }
    List<Value> inputs = Stream.concat(Stream.of(Text.UNKNOWN), arguments.stream()).toList();
    Frame frame = new Frame(body, new Site(member.span(), null), inputs, false, true, false);
    return run
        .observer
        .muted(() -> run.interpreter.run(frame, Text.UNKNOWN, List.of(), World.EMPTY))
        .stream()
        .filter(outcome -> outcome.thrown() == null)
        .toList();
  }

  private Value combine(List<Outcome> outcomes) {
    for (Value.Constant answer : List.of(Value.Constant.TRUE, Value.Constant.FALSE)) {
      if (outcomes.stream().anyMatch(o -> o.value() == answer)
          && outcomes.stream().allMatch(o -> o.value() instanceof Value.Constant)
          && outcomes.stream().allMatch(o -> o.value() != answer || !o.world().posix())) {
        return new Value.Platform(answer == Value.Constant.TRUE);
      }
    }
    Value combined = null;
    boolean anyPosix = outcomes.stream().anyMatch(outcome -> outcome.world().posix());
    for (Outcome outcome : outcomes) {
      if (anyPosix && !outcome.world().posix() && !(outcome.value() instanceof Value.Constant)) {
        continue;
      }
      Value value = force(outcome.value());
      // One random source among a name's possible values is benefit enough for the doubt.
      if (value instanceof Value.Platform
          || Text.from(value).has(Part.Random.class)
          || Text.from(value).has(Part.Untrusted.class)) {
        return value;
      }
      combined = combined == null ? value : Joins.join(combined, value);
    }
    return combined == null ? Text.UNKNOWN : combined;
  }
}

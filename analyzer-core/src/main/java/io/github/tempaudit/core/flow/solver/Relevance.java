package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.flow.semantics.Call;
import io.github.tempaudit.core.flow.semantics.Guards;
import io.github.tempaudit.core.flow.semantics.Sources;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.ir.Code;
import io.github.tempaudit.core.ir.Exit;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.names.ProjectField;
import io.github.tempaudit.core.names.ProjectMethod;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.ArrayMap;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Limit;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Which calls of project code can change a verdict, and so are worth parsing and following. */
record Relevance(
    Program program,
    TreeFacts facts,
    Budget budget,
    Sources sources,
    Guards guards,
    boolean forValues) {
  /** A member with no more identifiers than this is cheap to follow. */
  private static final int SMALL = 12;

  private static final int MAX_ENCLOSING = 4;

  /**
   * Whether an argument is a temp path, an object made here that holds one, or something that gives
   * one.
   */
  boolean carriesPath(Call call) {
    for (Value argument : call.arguments()) {
      if (argument instanceof Value.Content
          || (argument instanceof Value.Reference closure
              && closure.code() != null
              && mayGivePath(closure.code()))) {
        return true;
      }
    }
    return carries(call, text -> text.isTempPath() || text.has(Part.Key.class));
  }

  boolean carriesUntrusted(Call call) {
    return carries(call, text -> text.parts().get(0) instanceof Part.Untrusted);
  }

  private static boolean carries(Call call, Predicate<Text> wanted) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Value argument = call.arguments().get(i);
      List<Text> texts =
          isMadeElsewhere(argument, call.world()) ? List.of() : call.world().texts(argument);
      for (int j = 0; j < texts.size(); j++) {
        if (wanted.test(texts.get(j))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The paths in such an object are published under its fields, so their readers are analysed
   * anyway.
   */
  private static boolean isMadeElsewhere(Value value, World world) {
    if (value instanceof Value.Reference object
        && (object.code() != null
            || object.address() instanceof Address.Allocated
            || object.type().declared() != null)) {
      return false;
    }
    ArrayMap<Slot, Value> slots = world.objects().objectOf(value).slots();
    for (int i = 0; i < slots.size(); i++) {
      if (!(slots.key(i) instanceof Slot.Field)) {
        return false;
      }
    }
    return !slots.isEmpty();
  }

  private boolean readsPath(Call call, ProjectMethod method) {
    for (Value argument : call.arguments()) {
      if (isMadeElsewhere(argument, call.world()) && touchesField(method, argument, call.world())) {
        return true;
      }
    }
    return false;
  }

  private boolean touchesField(ProjectMethod method, Value object, World world) {
    return touchesField(method, object, world, 0);
  }

  private boolean touchesField(ProjectMethod method, Value object, World world, int depth) {
    for (Map.Entry<Slot, Value> slot : world.objects().objectOf(object).slots().entrySet()) {
      if (slot.getKey() instanceof Slot.Field held
          ? touches(method, held.field(), slot.getValue(), world)
          : (slot.getKey() == Slot.Role.OUTER && depth < MAX_ENCLOSING)
              ? touchesField(method, slot.getValue(), world, depth + 1)
              : world.isTracked(slot.getValue())) {
        return true;
      }
    }
    return false;
  }

  private boolean touches(ProjectMethod method, ProjectField field, Value held, World world) {
    List<Text> texts = world.texts(held);
    if (texts.isEmpty() || !program.mentions().mayTouch(method, field)) {
      return false;
    }
    for (Text text : texts) {
      if (!isAsPublished(field, text, world)) {
        return true;
      }
    }
    return false;
  }

  /** Each reader of the field is analysed with this path already, so a call of one adds nothing. */
  private boolean isAsPublished(ProjectField field, Text text, World world) {
    Entry entry = world.entry(text.path());
    return text.trace().endsInField()
        && (entry == null || entry.isAsFound())
        && facts.storedIn(field, field.owner().file()).stream()
            .anyMatch(stored -> Text.from(stored.value()).parts().equals(text.parts()));
  }

  private boolean mayGivePath(Code code) {
    return code.bodies().stream()
        .filter(
            body ->
                body.blocks().stream()
                    .anyMatch(
                        block ->
                            block.exit() instanceof Exit.Return exit && exit.value() != Op.NONE))
        .flatMap(Body::allOps)
        .anyMatch(this::mayGivePath);
  }

  private boolean mayGivePath(Op op) {
    if (op instanceof Op.Text text) {
      return sources.texts().literal(text.text(), text.span()).isTracked();
    }
    String name =
        op instanceof Op.Call call
            ? call.site().name()
            : op instanceof Op.Load load ? load.field().name() : null;
    return name != null
        && (facts.mattersByName(name)
            || program.vocabulary().creating().contains(name)
            || (op instanceof Op.Load && program.vocabulary().starting().contains(name)));
  }

  /** A temp file's bare name is passed around as a label far more often than as a path. */
  private boolean goesDeep(Call call) {
    return budget.depth() == 0
        || !carries(call, Text::isTempPath)
        || carries(
            call,
            text ->
                text.root() != null
                    || text.has(Part.Key.class)
                    || (text.isTempPath() && text.parts().contains(Part.Slash.FORWARD)));
  }

  boolean isWorthFollowing(Call call, ProjectMethod method, boolean carries) {
    boolean made = call.receiver() instanceof Value.Reference;
    return (carries && goesDeep(call))
        || (made ? facts.follows(method) : facts.follows(method, call.span().file()))
        || (forValues && method.isConstructor() && call.site().kind() == CallSite.Kind.EXACT)
        || touchesPath(method, call.receiver(), call.world())
        || readsPath(call, method)
        || setsUpObject(call, method)
        || checksParameter(call, method)
        || enforcesAnswer(call, method)
        || passesFlag(call, method)
        || (mayCheckUntrusted(call, method)
            && (isSmall(method) || budget.depth() < Limit.CHECK_DEPTH.count()));
  }

  /**
   * Code that joins an attacker's text to a temp directory is followed anyway. Other code may check
   * it or hand it on.
   */
  boolean mayCheckUntrusted(Call call, ProjectMethod method) {
    return carriesUntrusted(call)
        && (call.site().use() != CallSite.Use.DISCARDED
            || method.isConstructor()
            || isSmall(method)
            || call.anyArgument(Value.Reference.class::isInstance)
            || call.receiver() instanceof Value.Reference
            || method.identifiers().contains("throw")
            || program.vocabulary().mayCheck(method));
  }

  /**
   * Whether the method may use a field, of its receiver or a static one, that leads to a tracked
   * value.
   */
  boolean touchesPath(ProjectMethod method, Value receiver, World world) {
    if (world.objects().isEmpty()) {
      return false;
    }
    boolean holds = !method.isStatic() && world.isTracked(receiver);
    // A small method may be a builder's step, which returns its receiver or hands it on.
    if (holds
        && ((!receiver.equals(Text.THIS) && handsOnReceiver(method, receiver))
            || touchesField(method, receiver, world))) {
      return true;
    }
    for (Map.Entry<Slot, Value> slot :
        world.objects().at(Address.Global.STATICS).slots().entrySet()) {
      if (slot.getKey() instanceof Slot.Field held
          && program.hierarchy().areRelated(method.owner(), held.field().owner())
          && touches(method, held.field(), slot.getValue(), world)) {
        return true;
      }
    }
    return false;
  }

  /**
   * A constructor or setter that links objects which may get a path later, or that puts something
   * else into a field where other code keeps a path.
   */
  private boolean setsUpObject(Call call, ProjectMethod method) {
    if (!(call.receiver() instanceof Value.Reference)
        || (call.arguments().isEmpty() && !method.isConstructor())) {
      return false;
    }
    if (isSmall(method)
        && call.anyArgument(
            value ->
                value instanceof Value.Reference object
                    && (object.code() != null || object.type().declared() != null))) {
      return budget.depth() <= 1;
    }
    for (Type ancestor :
        method.isConstructor() || isSmall(method)
            ? program.hierarchy().ancestors(method.owner().type())
            : List.<Type>of()) {
      for (ProjectField field :
          ancestor.declared() == null ? List.<ProjectField>of() : ancestor.declared().fields()) {
        if (!field.isStatic()
            && facts.holdsPath(field)
            && (method.isConstructor() || method.identifiers().contains(field.name()))) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A helper such as {@code require(condition)} may act on the answer to a check of an untrusted
   * name.
   */
  private boolean enforcesAnswer(Call call, ProjectMethod method) {
    return call.anyArgument(value -> value == Value.Constant.TRUE || value == Value.Constant.FALSE)
        && isSmall(method)
        && call.state().values().stream()
            .anyMatch(
                value ->
                    Text.from(value)
                        .has(guards.parameters() ? Part.Outside.class : Part.Untrusted.class));
  }

  /**
   * A small method that computes a flag from known ones, or keeps one in an object made here, or
   * reads it back.
   */
  private boolean passesFlag(Call call, ProjectMethod method) {
    if (budget.depth() > 0 || forValues) {
      return false;
    }
    Predicate<Value> isFlag =
        value -> value == Value.Constant.TRUE || value == Value.Constant.FALSE;
    boolean given = call.anyArgument(isFlag);
    if (!(call.receiver() instanceof Value.Reference)) {
      return given
          && call.arguments().stream().allMatch(isFlag)
          && call.isResultUsed()
          && isSmall(method);
    }
    return (given
            || call.world().objects().objectOf(call.receiver()).slots().entrySet().stream()
                .anyMatch(
                    slot ->
                        isFlag.test(slot.getValue())
                            && slot.getKey() instanceof Slot.Field held
                            && method.identifiers().contains(held.field().name())))
        && isSmall(method);
  }

  private static boolean handsOnReceiver(ProjectMethod method, Value receiver) {
    Set<String> words = method.identifiers();
    boolean returnsIt =
        words.contains("return")
            && words.contains("this")
            && !method.signature().returns().isPrimitive();
    return returnsIt
        || words.contains("super")
        || (isSmall(method) && (words.contains("this") || receiver instanceof Value.Reference));
  }

  private static boolean isSmall(ProjectMethod method) {
    return method.identifiers().size() <= SMALL;
  }

  private boolean checksParameter(Call call, ProjectMethod method) {
    return guards.parameters()
        && call.anyArgument(value -> Text.from(value).has(Part.Parameter.class))
        && (call.site().use() == CallSite.Use.DISCARDED || program.vocabulary().mayCheck(method));
  }
}

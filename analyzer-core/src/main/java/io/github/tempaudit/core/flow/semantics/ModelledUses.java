package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.UsageLog.Carried;
import io.github.tempaudit.core.flow.verdict.UsageLog.Role;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.usage.Usage.Operand;
import io.github.tempaudit.core.usage.Use;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Reads from a model's row what one call does with each temp path that it is given. An operand that
 * the row does not account for is lent.
 */
public record ModelledUses(Uses uses, Call call, Row row, Target target, Models models) {

  /** The effects whose result spells their operands. */
  private static final Set<EffectKind> SPELLING =
      EnumSet.of(
          EffectKind.SAME,
          EffectKind.JOIN,
          EffectKind.CONCAT,
          EffectKind.FORMAT,
          EffectKind.JOIN_WITH,
          EffectKind.EDIT,
          EffectKind.EXPAND);

  private static final Set<EffectKind> STORING =
      EnumSet.of(EffectKind.APPEND, EffectKind.ADD, EffectKind.ADD_TO, EffectKind.PUT);

  /** The uses that apply only to the path itself, not to a directory above it or to its holder. */
  private static final Set<Use> ONLY_OF_THE_PATH =
      EnumSet.of(Use.PUBLISHES, Use.OPENS_UP, Use.NAMES, Use.DERIVES_PATH, Use.MOVES);

  /** Logs the uses, and passes on the routes that the call has led to. */
  public List<Call> log(List<Call> routes) {
    uses.log().explain(call.span());
    boolean onDisk = has(EffectKind.Group.WRITE) || has(EffectKind.Group.REMOVAL);
    for (int i = Operand.RECEIVER; i < call.arguments().size(); i++) {
      Value value = i < 0 ? call.receiver() : call.arguments().get(i);
      List<Carried> paths = uses.log().carried(value, call.world());
      if (paths.isEmpty() && onDisk) {
        uses.log().other(new Operand(call.span(), i));
      }
      if (i >= 0 && storesElsewhere(i)) {
        uses.escapes(call.frame(), call.span(), value, call.world(), "a collection");
      }
      for (int j = 0; j < paths.size(); j++) {
        log(paths.get(j), i, value, routes);
      }
    }
    return routes;
  }

  private void log(Carried path, int index, Value value, List<Call> routes) {
    Set<Use> found = EnumSet.noneOf(Use.class);
    if (Uses.isClosure(value)) {
      if (index >= 0) {
        found.add(runsFunctionsAtOnce() ? Use.OPENS : Use.CAPTURES);
      }
    } else if (path.role() != Role.STREAM) {
      found.addAll(ofOperand(path, index, routes));
    }
    if (path.role() == Role.BELOW && found.contains(Use.WRITES)) {
      found.add(Use.FILLS);
    }
    // Publishing a copy exposes only the content. A link, which retains the path, also needs access
    // to the directory.
    if (path.role() != Role.PATH && !found.contains(Use.RETAINS)) {
      if (found.contains(Use.PUBLISHES)) {
        found.add(Use.PUBLISHES_CONTENT);
      }
      found.removeAll(ONLY_OF_THE_PATH);
    }
    for (Use use : found) {
      boolean hasTaker = use == Use.LENDS || use == Use.RETAINS;
      uses.note(call.frame(), call.span(), path, use, hasTaker ? Uses.nameOf(target) : null);
    }
  }

  private Set<Use> ofOperand(Carried path, int index, List<Call> routes) {
    Set<Use> found = EnumSet.noneOf(Use.class);
    boolean accounted = false;
    boolean inResult = false;
    for (Effect effect : row.effects()) {
      boolean reached = false;
      for (int i = 0; i < effect.operands().size(); i++) {
        Ref operand = effect.operand(i);
        if (names(operand, index) || (inResult && operand instanceof Ref.Result)) {
          found.addAll(of(effect, i));
          reached = true;
        }
      }
      if (reached) {
        found.addAll(ofFlags(effect));
        if (isDropped(path, index, effect, routes)) {
          found.add(Use.LENDS);
        }
      } else if (effect.kind() == EffectKind.INERT) {
        found.addAll(ofInert(effect, index));
      }
      inResult |= reached && effect.kind() == EffectKind.JOIN;
      // A collection's methods need no use: the heap tracks what becomes of their operands.
      accounted |=
          reached
              || effect.kind() == EffectKind.INERT
              || effect.kind().group() == EffectKind.Group.COLLECTION;
    }
    if (!accounted) {
      // An extra argument of a write is its data, and one of an assertion is its message.
      found.add(
          index >= 0 && has(EffectKind.WRITE)
              ? Use.PRINTS
              : has(EffectKind.REQUIRE) ? Use.THROWS : Use.LENDS);
    }
    return found;
  }

  /** Whether the result is made from the path, yet the analysis no longer sees the path in it. */
  private boolean isDropped(Carried path, int index, Effect effect, List<Call> routes) {
    boolean spells =
        switch (effect.kind()) {
          case NAME -> path.role() == Role.PATH && path.born() != null;
          case RELATIVE -> path.role() == Role.PATH && !names(effect.operand(0), index);
          case GATHER -> true;
          default -> SPELLING.contains(effect.kind());
        };
    return spells
        && call.site().use() != CallSite.Use.DISCARDED
        && routes.stream()
            .anyMatch(
                route ->
                    !route.hasThrown()
                        && (route.result() instanceof Text || effect.kind() == EffectKind.GATHER)
                        && !uses.carries(route.result(), path, route.world()));
  }

  private static boolean names(Ref operand, int index) {
    return operand instanceof Ref.Argument argument
        ? index == argument.index() || (argument.andRest() && index > argument.index())
        : operand instanceof Ref.Receiver && index == Operand.RECEIVER;
  }

  private Set<Use> of(Effect effect, int operand) {
    return switch (effect.kind()) {
      case NAME -> Set.of(Use.NAMES);
      case PARENT, EDIT, CONCAT, FORMAT -> Set.of(Use.DERIVES_PATH);
      case READ -> Set.of(Use.READS);
      case WRITE, REPLACE -> Set.of(operand == 0 ? Use.WRITES : Use.PRINTS);
      case OPEN -> Set.of(Use.READS, Use.WRITES, Use.OPENS);
      case COPY ->
          operand > 0
              ? Set.of(Use.WRITES)
              : effect.has(Flag.DEFAULT_MODE)
                  ? Set.of(Use.READS)
                  : Set.of(Use.READS, Use.PUBLISHES);
      case MOVE -> operand > 0 ? Set.of(Use.WRITES) : Set.of(Use.MOVES, Use.PUBLISHES);
      case DELETE -> Set.of(effect.has(Flag.AT_EXIT) ? Use.DELETES_AT_EXIT : Use.DELETES);
      case PUBLISH -> Set.of(Use.PUBLISHES, Use.NAMES);
      case LEND, LOAD, KEEP -> Set.of(Use.RETAINS);
      case REFLECT, LATER -> Set.of(Use.LENDS);
      case SHOW -> Set.of(Use.PRINTS);
      case RUN -> Set.of(Use.RUNS);
      case SET_ACCESS ->
          call.arguments().equals(List.of(Value.Constant.TRUE, Value.Constant.FALSE))
              ? Set.of(Use.OPENS_UP)
              : Set.of();
      case EXISTS, OWNER_TEST -> Set.of(Use.PROBES);
      case LIST, WALK, EACH -> Set.of(Use.OPENS);
      default -> Set.of();
    };
  }

  private static Set<Use> ofFlags(Effect effect) {
    return effect.has(Flag.REDIRECT)
        ? Set.of(Use.REDIRECTS)
        : effect.has(Flag.STREAM)
            ? Set.of(Use.OPENS)
            : effect.has(Flag.ASYNC) ? Set.of(Use.CAPTURES) : Set.of();
  }

  /**
   * The uses by a method with no effect on files. Most of those are loggers, so logging is assumed
   * unless the row's flags or the result type show otherwise.
   */
  private Set<Use> ofInert(Effect inert, int index) {
    Type result = target.returns();
    if (target.name().equals(Target.CONSTRUCTOR)) {
      return Set.of(Use.THROWS);
    } else if (call.site().use() != CallSite.Use.DISCARDED
        && (models.lists(Term.PATH_TYPE, result.name())
            || models.lists(Term.CONTAINER_TYPE, result.name()))) {
      return Set.of(Use.LENDS);
    } else if (inert.has(Flag.SILENT)) {
      return Set.of(Use.PROBES);
    } else if (index < 0 || (result.isPrimitive() && !result.name().equals("void"))) {
      return Set.of();
    }
    return Set.of(inert.has(Flag.PRINTS) ? Use.PRINTS : Use.LOGS);
  }

  /** Whether an argument goes into a container or a builder that other code may have. */
  private boolean storesElsewhere(int index) {
    for (Effect effect : row.effects()) {
      boolean intoFirst = effect.kind() == EffectKind.ADD_TO;
      if (STORING.contains(effect.kind())
          && !(intoFirst && names(effect.operand(0), index))
          && !uses.isOwn(intoFirst ? call.value(effect.operand(0)) : call.receiver(), call.frame())
          && call.site().kind() != CallSite.Kind.NEW) {
        return true;
      }
    }
    return false;
  }

  /** Whether the call runs its functions only before it returns, as {@code forEach} does. */
  private boolean runsFunctionsAtOnce() {
    return row.effects().stream()
        .anyMatch(
            effect ->
                (effect.kind() == EffectKind.EACH || effect.kind() == EffectKind.WALK)
                    && !effect.has(Flag.ASYNC));
  }

  private boolean has(EffectKind kind) {
    return row.effects().stream().anyMatch(effect -> effect.kind() == kind);
  }

  private boolean has(EffectKind.Group group) {
    for (int i = 0; i < row.effects().size(); i++) {
      if (row.effects().get(i).kind().group() == group) {
        return true;
      }
    }
    return false;
  }
}

package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.UsageLog.Carried;
import io.github.tempaudit.core.flow.verdict.UsageLog.Role;
import io.github.tempaudit.core.ir.CallSite;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.core.usage.Usage.Operand;
import io.github.tempaudit.core.usage.Use;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Reads from a model's row what one call does with each temp path that it is given. */
public record ModelledUses(Uses uses, Call call, Row row, Target target) {

  /** The effects whose result spells their operands. */
  private static final Set<EffectKind> SPELLING =
      EnumSet.of(
          EffectKind.SAME,
          EffectKind.JOIN,
          EffectKind.NAME,
          EffectKind.CONCAT,
          EffectKind.FORMAT,
          EffectKind.JOIN_WITH,
          EffectKind.EDIT,
          EffectKind.EXPAND);

  private static final Set<EffectKind> STORING =
      EnumSet.of(EffectKind.APPEND, EffectKind.ADD, EffectKind.ADD_TO, EffectKind.PUT);

  /** These say nothing of a directory when they are done to something in it. */
  private static final Set<Use> OF_THE_ENTRY =
      EnumSet.of(Use.PUBLISHES, Use.OPENS_UP, Use.NAMES, Use.STRAYS, Use.MOVES);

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
    if (Uses.isFunction(value)) {
      if (index >= 0 && !loops()) {
        found.addAll(Set.of(Use.CAPTURES, Use.LENDS));
      }
    } else if (path.role() != Role.STREAM) {
      boolean inResult = false;
      for (Effect effect : row.effects()) {
        if (effect.kind() == EffectKind.INERT && index >= 0) {
          found.addAll(ofInertArgument(effect));
        }
        boolean reached = false;
        for (int i = 0; i < effect.operands().size(); i++) {
          Ref operand = effect.operand(i);
          if (names(operand, index) || (inResult && operand instanceof Ref.Result)) {
            found.addAll(of(effect, i));
            reached = true;
          }
        }
        if (reached && effect.has(Flag.REDIRECT)) {
          found.add(Use.REDIRECTS);
        }
        inResult |= reached && effect.kind() == EffectKind.JOIN;
        if (reached && isDropped(path, effect, routes)) {
          uses.note(call.frame(), call.span(), path, Use.LENDS, target.name() + "()");
        }
      }
    }
    if (path.role() != Role.PATH) {
      found.removeAll(OF_THE_ENTRY);
    }
    found.forEach(use -> uses.note(call.frame(), call.span(), path, use, null));
  }

  /** Whether the result is made from the path, yet the analysis no longer sees the path in it. */
  private boolean isDropped(Carried path, Effect effect, List<Call> routes) {
    return SPELLING.contains(effect.kind())
        && path.role() == Role.PATH
        && call.site().use() != CallSite.Use.DISCARDED
        && (effect.kind() != EffectKind.NAME || path.born() != null)
        && routes.stream()
            .anyMatch(
                route ->
                    !route.hasThrown()
                        && route.result() instanceof Text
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
      case PARENT -> Set.of(Use.STRAYS);
      case READ -> Set.of(Use.READS);
      // A path that is the data is written down for someone.
      case WRITE, REPLACE -> Set.of(operand == 0 ? Use.WRITES : Use.LENDS);
      case OPEN -> Set.of(Use.READS, Use.WRITES);
      case COPY ->
          operand > 0
              ? Set.of(Use.WRITES)
              : effect.has(Flag.DEFAULT_MODE)
                  ? Set.of(Use.READS)
                  : Set.of(Use.READS, Use.PUBLISHES);
      case MOVE -> operand > 0 ? Set.of(Use.WRITES) : Set.of(Use.MOVES, Use.PUBLISHES);
      case DELETE -> Set.of(effect.has(Flag.AT_EXIT) ? Use.EXPIRES : Use.DELETES);
      case PUBLISH -> Set.of(Use.PUBLISHES, Use.NAMES);
      case LEND, LOAD, KEEP, REFLECT, LATER -> Set.of(Use.LENDS);
      case SHOW -> Set.of(Use.PRINTS);
      case RUN -> Set.of(Use.RUNS);
      case SET_ACCESS ->
          call.arguments().equals(List.of(Value.Constant.TRUE, Value.Constant.FALSE))
              ? Set.of(Use.OPENS_UP)
              : Set.of();
      case EXISTS -> Set.of(Use.PROBES);
      default -> Set.of();
    };
  }

  /** Most inert methods are loggers, so that is assumed unless the row says otherwise. */
  private Set<Use> ofInertArgument(Effect inert) {
    return inert.has(Flag.SILENT) || call.site().kind() == CallSite.Kind.NEW
        ? Set.of()
        : Set.of(inert.has(Flag.PRINTS) ? Use.PRINTS : Use.LOGS);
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

  /** Whether it is done with its functions when it returns, as {@code forEach} is. */
  private boolean loops() {
    return row.effects().stream()
        .anyMatch(
            effect ->
                (effect.kind() == EffectKind.EACH || effect.kind() == EffectKind.WALK)
                    && !effect.has(Flag.ASYNC));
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

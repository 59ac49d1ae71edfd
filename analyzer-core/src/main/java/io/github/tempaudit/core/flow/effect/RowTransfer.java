package io.github.tempaudit.core.flow.effect;

import io.github.tempaudit.core.flow.effect.Carrier.Relation;
import io.github.tempaudit.core.flow.effect.DefUse.Def;
import io.github.tempaudit.core.ir.Body;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.model.Row;
import io.github.tempaudit.core.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads from a model's row what one call may do with a value that it is given. */
final class RowTransfer {
  private final Propagation flow;
  private final Def call;
  private final Carrier given;
  private Carrier carrier;

  /** How the result so far leads to the path, if it does. */
  private @Nullable Carrier result;

  RowTransfer(Propagation flow, Def call, Carrier given) {
    this.flow = flow;
    this.call = call;
    this.given = given;
    this.carrier = given;
  }

  void apply(Row row, int slot) {
    for (Effect effect : row.effects()) {
      Carrier earlier = result;
      for (int i = 0; i < effect.operands().size(); i++) {
        Ref operand = effect.operand(i);
        if (names(operand, slot) || (earlier != null && operand instanceof Ref.Result)) {
          carrier = earlier != null && operand instanceof Ref.Result ? earlier : given;
          apply(effect, i, operand instanceof Ref.Result ? call : call.operands.get(slot));
        }
      }
    }
  }

  private static boolean names(Ref operand, int slot) {
    if (operand instanceof Ref.Argument argument) {
      int first = Body.FIRST_PARAMETER + argument.index();
      return slot == first || (argument.andRest() && slot > first);
    }
    return operand instanceof Ref.Receiver && slot == Body.THIS;
  }

  private List<Def> defs(Ref operand) {
    List<Def> named = new ArrayList<>(operand instanceof Ref.Result ? List.of(call) : List.of());
    for (int slot = 0; slot < call.operands.size(); slot++) {
      if (names(operand, slot)) {
        named.add(call.operands.get(slot));
      }
    }
    return named;
  }

  private List<Def> defs(Effect effect) {
    return effect.operands().stream().flatMap(operand -> defs(operand).stream()).toList();
  }

  private void gives(Carrier value) {
    result = value;
    flow.reach(call, value);
  }

  private void apply(Effect effect, int operand, Def value) {
    EffectKind kind = effect.kind();
    if (kind.group() == EffectKind.Group.COLLECTION) {
      container(effect, operand);
    } else if (kind == EffectKind.REFLECT) {
      flow.unfollowed(carrier);
    } else if (kind == EffectKind.KEEP) {
      delete(effect);
    } else if (carrier.isHolder()) {
      if (kind == EffectKind.SAME) {
        gives(carrier);
      }
    } else if (kind.group() == EffectKind.Group.VALUE) {
      text(effect, operand, value);
    } else if (kind.group() == EffectKind.Group.TEST) {
      if (carrier.relation() != Relation.PIECE && carrier.relation() != Relation.QUOTED) {
        flow.note(
            call, kind == EffectKind.OWNER_TEST ? PathEffect.OWNER_CHECKED : PathEffect.CHECKED);
      }
    } else if (carrier.relation() != Relation.OTHER
        && (carrier.relation() != Relation.QUOTED || kind == EffectKind.RUN)) {
      disk(effect, operand);
    }
  }

  private void container(Effect effect, int operand) {
    switch (effect.kind()) {
      case ADD -> flow.fill(call.operands.get(Body.THIS), carrier);
      case ADD_TO, PUT -> {
        if (operand > 0) {
          defs(effect.operand(0)).forEach(container -> flow.fill(container, carrier));
        }
      }
      case ELEMENT -> {
        if (operand != 1) {
          gives(carrier);
        }
      }
      case CLOSE -> {
        flow.note(call, PathEffect.CLOSED);
        passHolderToLibrary();
      }
      case EACH, GATHER, CALL, LATER -> {
        boolean overElements =
            effect.kind() == EffectKind.EACH || effect.kind() == EffectKind.GATHER;
        int function = overElements && effect.operands().size() > 1 ? 1 : 0;
        if (operand == function) {
          passHolderToLibrary();
        } else {
          boolean isCollector = effect.kind() == EffectKind.GATHER;
          defs(effect.operand(function))
              .forEach(each -> flow.callBack(each, carrier, call, !isCollector));
        }
        if (operand == function
            || effect.kind() == EffectKind.GATHER
            || effect.has(Flag.KEEP)
            || effect.has(Flag.FILTER)) {
          gives(carrier);
        }
        // A later effect of the row may take what the function returned.
        result = carrier;
      }
      default -> gives(carrier);
    }
  }

  /** A library may call any method of an object that holds the path. */
  private void passHolderToLibrary() {
    if (carrier.isHolder()) {
      flow.unfollowed(carrier);
    }
  }

  private void text(Effect effect, int operand, Def value) {
    Relation relation = carrier.relation();
    if (relation == Relation.OTHER && effect.has(Flag.CONTAINED)) {
      flow.note(call, PathEffect.CHECKED);
    }
    switch (effect.kind()) {
      case SAME, PROPERTY, VARIABLE, EXPAND -> gives(carrier);
      case JOIN -> join(defs(effect), value);
      case CONCAT, FORMAT, JOIN_WITH -> concat(defs(effect), value);
      case BUILDER -> piece();
      case APPEND -> {
        piece();
        if (value != call.operands.get(Body.THIS) && result != null) {
          flow.fill(call.operands.get(Body.THIS), result);
        }
        defs(effect).stream().filter(def -> def != value && isDirectory()).forEach(flow::joinedTo);
      }
      case PARENT -> {
        gives(relation == Relation.SAME ? carrier.as(Relation.ABOVE) : carrier);
        if (relation == Relation.BELOW) {
          flow.reach(call, carrier.as(Relation.ABOVE));
        }
      }
      case NAME -> {
        if (relation == Relation.SAME || relation == Relation.PIECE) {
          piece();
        }
      }
      case EDIT -> {
        if (operand == 0) {
          gives(carrier);
        }
        piece();
      }
      case RELATIVE -> {
        if (relation == Relation.OTHER) {
          gives(carrier);
        }
      }
      case SHOW -> flow.note(call, PathEffect.SHOWN);
      default -> {}
    }
  }

  /** Whether a name that is joined to the value goes below the path. */
  private boolean isDirectory() {
    return carrier.relation() == Relation.SAME || carrier.relation() == Relation.BELOW;
  }

  private void piece() {
    gives(carrier.relation() == Relation.SAME ? carrier.as(Relation.PIECE) : carrier);
  }

  private void join(List<Def> pieces, Def value) {
    if (pieces.size() == 1 || carrier.relation() == Relation.OTHER) {
      gives(carrier);
    } else if (pieces.get(0) != value) {
      piece();
    } else if (isDirectory()) {
      gives(carrier.as(Relation.BELOW));
      pieces.subList(1, pieces.size()).forEach(flow::joinedTo);
    } else if (carrier.relation() != Relation.QUOTED) {
      gives(carrier.as(Relation.PIECE));
    }
  }

  /** Follows the value into a concatenation, of which it is one piece. */
  void concat(List<Def> pieces, Def value) {
    if (carrier.isHolder()) {
      return;
    }
    List<Def> others = pieces.stream().filter(def -> def != value).toList();
    if (carrier.relation() == Relation.OTHER || carrier.relation() == Relation.QUOTED) {
      gives(carrier);
    } else if (others.stream().anyMatch(def -> hasLiteral(def, text -> text.contains(" ")))) {
      gives(carrier.as(Relation.QUOTED));
    } else if (isDirectory()) {
      boolean isChild =
          others.stream().anyMatch(def -> hasLiteral(def, text -> text.contains("/")));
      boolean isConstant = others.stream().allMatch(def -> def.op instanceof Op.Text);
      if (isChild || !isConstant) {
        gives(carrier.as(Relation.BELOW));
        others.forEach(flow::joinedTo);
      }
      if (!isChild) {
        piece();
      }
      // A scheme or an empty text before a path leaves it as it is.
      if (pieces.get(pieces.size() - 1) == value
          || others.stream().allMatch(def -> hasLiteral(def, String::isEmpty))) {
        gives(carrier);
      }
    } else if (carrier.relation() == Relation.PIECE) {
      gives(carrier);
    }
  }

  /** Whether a literal that goes into a text passes the test. */
  private static boolean hasLiteral(Def start, Predicate<String> test) {
    Def def = start;
    while (def.op instanceof Op.Concat && !hasLiteral(def.operands.get(1), test)) {
      def = def.operands.get(0);
    }
    return def.op instanceof Op.Concat
        || (def.op instanceof Op.Text text && test.test(text.text()));
  }

  private void disk(Effect effect, int operand) {
    EffectKind kind = effect.kind();
    boolean isTarget = operand == 1 && (kind == EffectKind.COPY || kind == EffectKind.MOVE);
    if (isTarget || (operand == 0 && kind == EffectKind.REPLACE)) {
      make(PathEffect.REPLACED);
      make(PathEffect.WRITTEN);
      gives(carrier);
      return;
    } else if (operand > 0 && kind != EffectKind.RUN && kind != EffectKind.LOAD) {
      return;
    }
    switch (kind) {
      case TEMP -> {
        if (isDirectory()) {
          flow.note(call, PathEffect.FILLED);
          gives(carrier.as(Relation.BELOW));
        }
      }
      case CREATE -> {
        // Making the directories above a file leaves those that are there as they are.
        make(
            effect.has(Flag.PARENTS) && carrier.relation() == Relation.SAME
                ? PathEffect.WRITTEN
                : PathEffect.CREATED);
        if (!effect.has(Flag.BOOLEAN)) {
          gives(carrier);
        }
      }
      case WRITE, OPEN, READ -> open(effect);
      case COPY -> use(PathEffect.READ);
      case LOAD -> use(PathEffect.LOADED);
      case RUN -> {
        flow.note(call, PathEffect.LENT);
        use(PathEffect.LOADED);
        if (mayRunRemover()) {
          flow.note(
              call,
              carrier.relation() == Relation.BELOW
                  ? PathEffect.CONTENT_DELETED
                  : PathEffect.DELETED);
        }
      }
      case CHMOD, SET_ACCESS -> {
        if (carrier.relation() == Relation.SAME) {
          flow.note(call, PathEffect.MODE_CHANGED);
        }
      }
      case MOVE, DELETE -> delete(effect);
      case LIST, WALK -> list(effect);
      default -> {}
    }
  }

  private void use(PathEffect effect) {
    if (isDirectory()) {
      flow.note(call, effect);
    } else if (carrier.relation() == Relation.PIECE && effect == PathEffect.READ) {
      flow.note(call, PathEffect.NAME_REUSED);
    }
  }

  private void make(PathEffect ofItself) {
    switch (carrier.relation()) {
      case SAME -> flow.note(call, ofItself);
      case BELOW -> flow.note(call, PathEffect.FILLED);
      case PIECE -> flow.note(call, PathEffect.NAME_REUSED);
      default -> {}
    }
  }

  private void open(Effect effect) {
    if (effect.kind() == EffectKind.READ) {
      use(PathEffect.READ);
    } else {
      make(PathEffect.WRITTEN);
      if (effect.kind() == EffectKind.WRITE && !effect.has(Flag.STREAM)) {
        gives(carrier);
      }
    }
    if (defs(effect.operand(1)).stream().anyMatch(this::mayDeleteOnClose)) {
      delete(effect);
    }
  }

  private boolean mayDeleteOnClose(Def options) {
    Set<String> words = Set.copyOf(flow.calls().models().terms(Term.DELETE_OPTION));
    return flow.graph().body.member().mentionsAny(words)
        || options.origins().stream()
            .anyMatch(
                origin ->
                    origin.op instanceof Op.Load load
                        && Stream.ofNullable(load.field().target().get().field())
                            .anyMatch(constant -> constant.mentionsAny(words)));
  }

  private boolean mayRunRemover() {
    List<String> removers = flow.calls().models().terms(Term.REMOVER);
    return flow.graph().operations.stream()
        .anyMatch(
            def ->
                def.op instanceof Op.Text text
                    && removers.contains(
                        text.text().replaceFirst(" .*", "").replaceFirst(".*/", "")));
  }

  private void delete(Effect effect) {
    if (effect.has(Flag.FOLLOWS) || effect.has(Flag.FOLLOWS_TOP)) {
      use(PathEffect.LINKS_FOLLOWED);
    }
    switch (carrier.relation()) {
      case SAME -> flow.note(call, PathEffect.DELETED);
      case BELOW -> flow.note(call, PathEffect.CONTENT_DELETED);
      case ABOVE, PIECE -> flow.note(call, PathEffect.DELETED_INDIRECTLY);
      default -> {}
    }
  }

  private boolean mayFollowLinks(Effect walk) {
    return walk.operand(1) instanceof Ref.Quoted
        || defs(walk.operand(1)).stream().anyMatch(options -> !(options.op instanceof Op.Numeral));
  }

  private void list(Effect effect) {
    if (!isDirectory()) {
      gives(carrier.as(Relation.PIECE));
      return;
    }
    if (effect.kind() == EffectKind.LIST
        ? carrier.relation() == Relation.BELOW
        : mayFollowLinks(effect)) {
      flow.note(call, PathEffect.DESCENDED);
    }
    List<Carrier> found =
        effect.kind() == EffectKind.LIST || effect.has(Flag.BELOW)
            ? List.of(carrier.as(Relation.BELOW))
            : List.of(carrier, carrier.as(Relation.BELOW));
    for (Carrier entry : effect.has(Flag.NAMES) ? List.<Carrier>of() : found) {
      if (effect.operands().size() < 3) {
        gives(entry);
      }
      defs(effect.operand(2)).forEach(visitor -> flow.callBack(visitor, entry, call, true));
    }
  }
}

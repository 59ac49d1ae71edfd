package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Joins;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.State;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The effects that compute a value. */
record ValueEffects(
    Texts texts,
    Settings settings,
    Containers containers,
    Guards guards,
    Unseen unseen,
    Contents contents,
    Recorder recorder,
    Evaluator evaluator,
    Models models) {
  List<Call> apply(Call call, Effect effect) {
    return switch (effect.kind()) {
      case PROPERTY, VARIABLE -> {
        List<Value> table = call.values(effect.operand(2));
        yield settings.lookUp(
            call,
            table.isEmpty() ? Settings.SYSTEM : table.get(0),
            call.value(effect.operand(0)),
            call.values(effect.operand(1)));
      }
      case BUILDER -> List.of(builder(call, effect));
      case APPEND -> List.of(append(call, effect));
      case FILL -> List.of(fill(call, effect));
      case SAME -> List.of(same(call, effect));
      case JOIN -> List.of(join(call, effect));
      case SHOW -> List.of(show(call, effect));
      case SECRET, PUBLIC -> List.of(data(call, effect));
      case REFLECT ->
          List.of(
              call.in(
                  unseen.lose(
                      call.values(effect, 0),
                      Action.Lost.Cause.REFLECTION,
                      "it goes to a call by reflection",
                      call.span(),
                      call.world())));
      default -> List.of(call.giving(value(call, effect)));
    };
  }

  private Value value(Call call, Effect effect) {
    Span span = call.span();
    Text first = call.text(effect.operand(0));
    Text second = call.text(effect.operand(1));
    String quoted = effect.operand(0) instanceof Ref.Quoted text ? text.text() : "";
    return switch (effect.kind()) {
      case SHARED_ROOT -> local(call, effect, TempRoots.sharedRoot(span));
      case PRIVATE_ROOT -> TempRoots.privateRoot(span);
      case SETTINGS -> Settings.SYSTEM;
      case PARENT -> Texts.parent(first);
      case NAME -> Texts.name(first);
      case RELATIVE -> Texts.relative(first, second);
      case CONCAT -> concat(call, call.values(effect, 0));
      case FORMAT -> texts.format(first, spread(call, call.values(effect.operand(1))), span);
      case JOIN_WITH -> texts.joinWith(first, spread(call, call.values(effect.operand(1))), span);
      case EXPAND -> expand(call, effect, first);
      case EDIT -> {
        Text replacement = call.text(effect.operand(2));
        yield replacement.isTracked() && !first.isTracked()
            ? fillIn(first, second, replacement, span)
            : edit(effect, first, second, replacement);
      }
      case SYMBOL -> Text.of(new Part.Symbol(quoted));
      case RANDOM -> Text.of(new Part.Random(span));
      case GUESSABLE -> guessable(quoted, spread(call, call.values(effect, 1)));
      case UNTRUSTED ->
          Sources.untrusted(
              quoted,
              Objects.requireNonNullElse(
                  Parts.constant(call.text(new Ref.Argument(0, false)).parts()), ""),
              span);
      case UNKNOWN -> Text.UNKNOWN;
      default -> call.result();
    };
  }

  /** The values as texts, with an array that stands for varargs taken apart. */
  private static List<Value> spread(Call call, List<Value> values) {
    List<Value> spread = new ArrayList<>();
    for (Value value : values) {
      List<Value> elements = Elements.spread(List.of(value), call.world());
      for (Value element :
          elements.isEmpty() && Elements.isOpen(value, call.world())
              ? List.of(Text.UNKNOWN)
              : elements) {
        spread.add(element instanceof Value.Constant ? element : Texts.of(element, call.world()));
      }
    }
    return spread;
  }

  private Call same(Call call, Effect effect) {
    Value value =
        effect.operand(0) instanceof Ref.Quoted quoted
            ? texts.literal(quoted.text(), call.span())
            : call.value(effect.operand(0));
    if (!(value instanceof Text) && !Texts.isBuilder(value, call.world())) {
      return call.giving(value);
    }
    Text text = Texts.of(value, call.world());
    boolean real =
        effect.has(Flag.REAL)
            && !Options.of(evaluator, call.values(effect.operand(1)), call.world())
                .has("NOFOLLOW_LINKS");
    if (real) {
      text = text.withForm(Text.Form.REAL);
    } else if ((effect.has(Flag.REAL) || effect.has(Flag.NORMALIZED))
        && text.form() == Text.Form.PLAIN) {
      text = text.withForm(Text.Form.NORMALIZED);
    }
    World world =
        effect.has(Flag.CONTAINED)
            ? guards.proving(Fact.Kind.NO_DOTS, text, call.span(), call.world())
            : call.world();
    return call.in(world).giving(local(call, effect, text));
  }

  private Text local(Call call, Effect effect, Text text) {
    if (!effect.has(Flag.LOCAL) || text.local()) {
      return text;
    }
    recorder.spelled(text, call.span(), call.world());
    return text.asLocal();
  }

  private Call join(Call call, Effect effect) {
    List<Value> pieces = spread(call, call.values(effect, 0));
    Value path = pieces.isEmpty() ? Text.UNKNOWN : pieces.get(0);
    for (Value piece : pieces.subList(Math.min(1, pieces.size()), pieces.size())) {
      path = texts.join(path, piece, effect.has(Flag.ABSOLUTE), call.span());
    }
    Text joined = local(call, effect, Text.from(path));
    World world =
        effect.has(Flag.CONTAINED)
            ? guards.proving(Fact.Kind.CONTAINED, joined, call.span(), call.world())
            : call.world();
    return call.in(world).giving(joined);
  }

  private Text concat(Call call, List<Value> pieces) {
    Text text = Text.EMPTY;
    for (Value piece : pieces) {
      text = texts.concat(text, Texts.of(piece, call.world()), call.span());
    }
    return text;
  }

  private Call builder(Call call, Effect effect) {
    HeapObject object =
        HeapObject.UNKNOWN.with(Slot.Role.TEXT, concat(call, call.values(effect.operand(0))));
    for (Value separator : call.values(effect.operand(1))) {
      object = object.with(Slot.Role.SEPARATOR, separator);
    }
    return call.allocating(object, Type.UNKNOWN);
  }

  private Call append(Call call, Effect effect) {
    List<Value> pieces = call.values(effect, 0);
    Value separator = call.world().objects().objectOf(call.receiver()).get(Slot.Role.SEPARATOR);
    if (separator != null
        && pieces.size() > 1
        && !call.text(new Ref.Receiver()).parts().isEmpty()) {
      pieces.add(1, separator);
    }
    Text built = concat(call, pieces);
    if (call.receiver() instanceof Text text && Address.of(text) == null) {
      // A builder that a row gave as a plain text lives only in its variable.
      return (call.op().receiver() == Op.NONE
              ? call
              : call.in(call.state().set(call.op().receiver(), built)))
          .giving(built);
    }
    State state =
        containers.update(
            call.frame(),
            call.receiver(),
            call.op().receiver(),
            List.of(),
            built.isTracked(),
            object -> object.with(Slot.Role.TEXT, built),
            call.span(),
            call.state());
    return call.in(state).giving(call.receiver());
  }

  /** Gives a buffer the value of what fills it, as in {@code random.nextBytes(buffer)}. */
  private static Call fill(Call call, Effect effect) {
    Value source = effect.operands().size() > 1 ? call.text(effect.operand(1)) : call.result();
    return call.in(call.state().set(call.slot(effect.operand(0)), source));
  }

  private Call show(Call call, Effect effect) {
    World world = call.world();
    for (Text text :
        call.receiver() instanceof Value.Handle
            ? List.<Text>of()
            : Elements.texts(call.values(effect, 0), world)) {
      for (List<Part> path : world.entriesIn(text)) {
        recorder.emit(
            Objects.requireNonNull(world.entry(path)).asText(path),
            new Action.Shown(),
            call.span(),
            "shown to the user",
            world);
      }
    }
    return call;
  }

  /** With an operand it marks what goes into that file or stream, and otherwise the result. */
  private Call data(Call call, Effect effect) {
    boolean secret = effect.kind() == EffectKind.SECRET;
    if (effect.operands().isEmpty()) {
      return call.giving(Text.of(new Part.Data(secret, call.span())));
    }
    Value target = call.value(effect.operand(0));
    contents.mark(
        target instanceof Value.Handle stream ? stream.source() : Text.from(target),
        secret ? Action.Written.Stake.SECRET : Action.Written.Stake.PUBLIC,
        call.span(),
        call.world());
    return call;
  }

  private Text expand(Call call, Effect effect, Text text) {
    Text forced = evaluator.force(text);
    String template = text.isTemp() ? null : Parts.constant(forced.parts());
    if (effect.operand(1) instanceof Ref.Quoted token) {
      if (forced.parts().isEmpty()
          || !(forced.parts().get(0) instanceof Part.Literal start)
          || !start.text().startsWith(token.text())) {
        return text;
      }
      List<Part> rest =
          Parts.concat(
              Parts.of(start.text().substring(token.text().length())),
              forced.parts().subList(1, forced.parts().size()));
      return texts.concat(TempRoots.sharedRoot(call.span()), Text.of(rest), call.span());
    }
    return Objects.requireNonNullElse(
        template == null ? null : new Placeholders(models, texts).expand(template, call.span()),
        text);
  }

  /** A hash, or a generator's output, is as unguessable as what went into it. */
  private static Text guessable(String ingredient, List<Value> inputs) {
    Text mixed = Joins.mix(inputs);
    Text own = Text.of(new Part.Guessable(ingredient));
    return mixed.has(Part.Random.class) || mixed.has(Part.Pending.class)
        ? Text.of(Parts.concat(mixed.parts(), own.parts()))
        : own;
  }

  /** Puts a tracked text in place of a hole in a template. */
  private Text fillIn(Text template, Text hole, Text replacement, Span span) {
    String whole = Parts.constant(evaluator.force(template).parts());
    String marker = Parts.constant(evaluator.force(hole).parts());
    int at = whole == null || marker == null ? -1 : whole.indexOf(marker);
    if (whole == null || marker == null || at < 0) {
      return Joins.mix(List.of(template, replacement));
    }
    Text start = texts.concat(texts.literal(whole.substring(0, at), span), replacement, span);
    return texts.concat(start, Text.of(Parts.of(whole.substring(at + marker.length()))), span);
  }

  /**
   * The result of replacing in, cutting or splitting a text. An untrusted text stays untrusted,
   * unless the edit removes its separators or dots.
   */
  private static Text edit(Effect effect, Text text, Text old, Text replacement) {
    String first = Parts.constant(old.parts());
    if (effect.has(Flag.ANY)) {
      // After a split at "/" no piece has a separator, and a piece of a temp path is no path.
      return text.isTemp() || first == null || first.contains("/") || !text.has(Part.Outside.class)
          ? Joins.mix(List.of(text))
          : text;
    }
    if (first != null && first.matches("[/\\\\]+") && replacement.only(Part.Slash.class) != null) {
      return text;
    }
    boolean cleans =
        effect.has(Flag.CUT)
            ? effect.has(Flag.LAST) && old.only(Part.Slash.class) != null
            : old.parts().containsAll(Comparisons.LAST_INDEX.parts())
                || (first != null
                    && first.matches(".*(\\.\\.|\\\\\\.|\\[\\^|\\\\W|/).*")
                    && !first.startsWith("^")
                    && !first.equals("../"));
    if (!text.isTemp()) {
      return cleans
          ? Joins.mix(List.of(text))
          : text.has(Part.Outside.class)
              ? text
              : Joins.mix(List.of(text, effect.has(Flag.CUT) ? text : replacement));
    }
    boolean onlySeparators = effect.has(Flag.CUT) && old.only(Part.Slash.class) != null;
    if (onlySeparators) {
      return cleans ? Texts.name(text) : text.withParts(text.path());
    }
    // A path with part of its text changed is taken for another file in the same directory.
    return text.path().size() == 1
        ? text
        : text.withParts(Parts.concat(text.path(), List.of(Part.Unknown.TEXT)));
  }
}

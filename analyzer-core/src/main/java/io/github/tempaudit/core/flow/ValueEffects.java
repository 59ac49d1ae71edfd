package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Places;
import io.github.tempaudit.core.model.Ref;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.Joins;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The effects that only compute a value. */
record ValueEffects(Run run, Call call, Effect effect) {
  List<Call> apply() {
    return switch (effect.kind()) {
      case PROPERTY, VARIABLE -> lookUp();
      case APPEND -> List.of(append());
      case FILL -> List.of(fill());
      case JOIN -> List.of(join());
      default -> List.of(call.giving(value()));
    };
  }

  private Value value() {
    Span span = call.span();
    return switch (effect.kind()) {
      case SHARED_ROOT -> local(Seeds.sharedRoot(span));
      case PRIVATE_ROOT -> Seeds.privateRoot(span);
      case SAME -> same();
      case PARENT -> Texts.parent(text(0));
      case NAME -> Texts.name(text(0));
      case RELATIVE -> Texts.relative(text(0), text(1));
      case CONCAT -> concat(Text.EMPTY, call.values(effect.operands()));
      case FORMAT -> run.texts.format(text(0), spread(effect.operand(1)), span);
      case JOIN_WITH -> joinWith();
      case EDIT -> edit();
      case SYMBOL -> Text.of(new Part.Symbol(quoted()));
      case RANDOM -> Text.of(new Part.Random(span));
      case GUESSABLE -> guessable();
      case UNTRUSTED -> Seeds.untrusted(quoted(), key(), span);
      case UNKNOWN -> Text.UNKNOWN;
      default -> call.result();
    };
  }

  private Text text(int operand) {
    return Text.from(call.value(effect.operand(operand)));
  }

  private String key() {
    return call.arguments().isEmpty()
        ? ""
        : Objects.requireNonNullElse(
            Parts.constant(Text.from(call.arguments().get(0)).parts()), "");
  }

  private String quoted() {
    return effect.operand(0) instanceof Ref.Quoted quoted ? quoted.text() : "";
  }

  /** The values of an operand, with an array that stands for varargs taken apart. */
  private List<Value> spread(Ref operand) {
    return call.values(operand).stream()
        .flatMap(
            value -> value instanceof Value.Bag bag ? bag.elements().stream() : Stream.of(value))
        .toList();
  }

  private List<Call> lookUp() {
    Places places = run.program.models().places();
    String key = Parts.constant(run.pendings.force(text(0)).parts());
    if (key != null
        && (effect.kind() == EffectKind.PROPERTY ? places.properties() : places.variables())
            .contains(key)) {
      return List.of(call.giving(isRedirected() ? Text.UNKNOWN : Seeds.sharedRoot(call.span())));
    }
    Call set =
        call.giving(key == null || key.contains("separator") ? separatorOr(key) : setting(key));
    Text fallback = text(1);
    return fallback.isTemp() ? List.of(call.giving(Texts.asDefault(fallback)), set) : List.of(set);
  }

  /** Whether this is a test whose set-up points the property somewhere else. */
  private boolean isRedirected() {
    return call.frame().body().member().owner().methods().stream()
        .anyMatch(
            method ->
                method.modifiers().annotations().stream()
                        .anyMatch(mark -> mark.name().startsWith("Before"))
                    && method.identifiers().contains("setProperty")
                    && method.span().text().toLowerCase(Locale.ROOT).contains("tmpdir"));
  }

  private static Text separatorOr(@Nullable String key) {
    return "file.separator".equals(key) ? Text.SLASH : Text.UNKNOWN;
  }

  /** The JVM's own properties are known to every user; others could be anything. */
  private static Text setting(String key) {
    return key.matches("(os|user|java)\\..*") ? Text.of(new Part.Symbol(key)) : Text.UNKNOWN;
  }

  private Value same() {
    if (!(call.value(effect.operand(0)) instanceof Text text)) {
      return call.value(effect.operand(0));
    }
    boolean followsLinks = !Options.of(run, call.values(effect.operand(1))).has("NOFOLLOW_LINKS");
    if (effect.has("real") && followsLinks) {
      text = text.withForm(Text.Form.REAL);
    } else if ((effect.has("real") || effect.has("normalized")) && text.form() == Text.Form.PLAIN) {
      text = text.withForm(Text.Form.NORMALIZED);
    }
    return local(text);
  }

  private Text local(Text text) {
    if (!effect.has("local") || text.local()) {
      return text;
    }
    run.observer.spelled(text, call.span(), call.world());
    return text.asLocal();
  }

  private Call join() {
    List<Value> pieces =
        effect.operands().stream().flatMap(operand -> spread(operand).stream()).toList();
    Value path = pieces.isEmpty() ? Text.UNKNOWN : pieces.get(0);
    for (Value piece : pieces.subList(Math.min(1, pieces.size()), pieces.size())) {
      path = run.texts.join(path, piece, effect.has("absolute"), call.span());
    }
    Text joined = local(Text.from(path));
    World world = call.world();
    if (effect.has("contained")) {
      for (Part.Outside value : run.guarded(joined)) {
        world = world.knowing(Fact.about(Fact.Kind.CONTAINED, value));
      }
    }
    return call.in(world).giving(joined);
  }

  private Text concat(Text start, List<Value> pieces) {
    Text text = start;
    for (Value piece : pieces) {
      text = run.texts.concat(text, piece, call.span());
    }
    return text;
  }

  private Text joinWith() {
    List<Value> pieces = new ArrayList<>();
    for (Value piece : spread(effect.operand(1))) {
      pieces.addAll(pieces.isEmpty() ? List.of(piece) : List.of(text(0), piece));
    }
    return pieces.isEmpty() ? Text.UNKNOWN : concat(Text.EMPTY, pieces);
  }

  private Call append() {
    Text built = concat(Text.EMPTY, call.values(effect.operands()));
    return call.in(new Bags(run).writeBack(call.site().home(), built, call.span(), call.state()))
        .giving(built);
  }

  /** {@code random.nextBytes(buffer)} makes the buffer what its source is. */
  private Call fill() {
    int buffer = call.op().arguments().get(((Ref.Argument) effect.operand(0)).index());
    return call.in(
        call.state().set(buffer, effect.operands().size() > 1 ? text(1) : call.result()));
  }

  /** A hash, or a generator's output, is as unguessable as what went into it. */
  private Text guessable() {
    Text mixed = Joins.mix(call.values(effect.operands().subList(1, effect.operands().size())));
    Text own = Text.of(new Part.Guessable(quoted()));
    return mixed.has(Part.Random.class) || mixed.has(Part.Pending.class)
        ? Text.of(Parts.concat(mixed.parts(), own.parts()))
        : own;
  }

  /** Replacing or cutting keeps a text's kind, unless it takes out the separators or the dots. */
  private Text edit() {
    Text text = text(0);
    String first = Parts.constant(text(1).parts());

    boolean onlySwapsSeparators =
        first != null && first.matches("[/\\\\]+") && text(2).only(Part.Slash.class) != null;
    boolean cleans =
        text(1).parts().containsAll(Comparisons.LAST_INDEX.parts())
            || (first != null
                && !onlySwapsSeparators
                && first.matches(".*(\\.\\.|\\\\\\.|\\[\\^|\\\\W|/).*")
                && !first.startsWith("^")
                && !first.equals("../"));
    if (onlySwapsSeparators) {
      return text;
    }
    if (!text.isTemp()) {
      return cleans
          ? Joins.mix(List.of(text))
          : text.has(Part.Outside.class) ? text : Joins.mix(List.of(text, text(2)));
    }
    // A path with part of its text changed is a neighbour of the original.
    return text.path().size() == 1
        ? text
        : text.withParts(Parts.concat(text.path(), List.of(Part.Unknown.TEXT)));
  }
}

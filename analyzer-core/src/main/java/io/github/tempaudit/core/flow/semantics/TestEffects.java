package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.flow.verdict.Recorder;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.ir.Op;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.model.Flag;
import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.HeapObject;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Uncertainty;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The effects that test a value or a path. Where an answer proves something, it gets its own route.
 */
record TestEffects(Evaluator evaluator, Guards guards, Recorder recorder, Models models) {
  List<Call> apply(Call call, Effect effect) {
    Value value = call.value(effect.operand(0));
    Text subject = call.text(effect.operand(0));
    Text other = call.text(effect.operand(1));
    return switch (effect.kind()) {
      case PLATFORM -> List.of(call.giving(new Value.Platform(!effect.has(Flag.POSIX))));
      case EXISTS -> List.of(exists(call, effect, subject));
      case LINK_TEST -> List.of(notFollowed(call, subject));
      case OWNER_TEST -> List.of(ownerTest(call, effect, subject));
      case IS_ABSOLUTE -> fork(call, subject, Fact.Kind.NOT_ABSOLUTE, false);
      case IS_EMPTY -> List.of(call.giving(isEmpty(value, subject, call.world())));
      case IS_NULL ->
          List.of(
              call.giving(
                  value == Value.Constant.NULL
                      ? Value.Constant.TRUE
                      : !(value instanceof Text) || subject.isTemp()
                          ? Value.Constant.FALSE
                          : Comparisons.unknownAnswer(subject)));
      case LATCH ->
          List.of(
              call.giving(Value.Constant.of(!effect.has(Flag.NEGATED))),
              call.in(RunOnceFlags.afterEarlierCall(call.world()))
                  .giving(Value.Constant.of(effect.has(Flag.NEGATED))));
      case INSPECT ->
          List.of(call.in(guards.proving(Fact.Kind.INSPECTED, subject, call.span(), call.world())));
      case NOT -> List.of(call.giving(Comparisons.not(value)));
      case ENDS_WITH -> endsWith(call, effect, subject, other);
      case MATCHES -> matches(call, subject, other);
      case INDEX_OF -> indexOf(call, effect, subject, other);
      case REQUIRE -> value == Value.Constant.FALSE ? List.of() : List.of(call);
      default -> compare(call, effect, subject, other);
    };
  }

  private Options options(Call call, Effect effect) {
    return Options.of(evaluator, call.values(effect.operand(1)), call.world());
  }

  private @Nullable String constant(Text text) {
    return Parts.constant(evaluator.force(text).parts());
  }

  private static Value isEmpty(Value value, Text text, World world) {
    if (!Elements.isContainer(value, world)) {
      return text.isTemp() ? Value.Constant.FALSE : Comparisons.unknownAnswer(text);
    }
    List<Value> known = Elements.known(value, world);
    if (known.isEmpty()) {
      return Elements.isOpen(value, world) ? Text.UNKNOWN : Value.Constant.TRUE;
    }
    // An Optional made from an unknown value is empty if that value was null.
    boolean certain =
        world.objects().objectOf(value).extent() != HeapObject.Extent.ANY
            && known.stream().anyMatch(Lattice::isDistinct);
    return certain ? Value.Constant.FALSE : Text.UNKNOWN;
  }

  /** A text that is found to end with a separator is known to from then on. */
  private static List<Call> endsWith(Call call, Effect effect, Text subject, Text ending) {
    int slot = call.slot(effect.operand(0));
    if (ending.only(Part.Slash.class) == null
        || slot == Op.NONE
        || !(call.state().get(slot) instanceof Text)
        || subject.has(Part.Untrusted.class)) {
      return List.of(call);
    }
    Text ended = subject.withParts(Parts.concat(subject.parts(), ending.parts()));
    return ended.equals(subject)
        ? List.of(call.giving(Value.Constant.TRUE))
        : List.of(
            call.in(call.state().set(slot, ended)).giving(Value.Constant.TRUE),
            call.giving(Value.Constant.FALSE));
  }

  /**
   * A pattern counts as an allow-list, unless it searches for {@code ..} or starts with a wildcard.
   */
  private List<Call> matches(Call call, Text subject, Text regex) {
    String pattern = guards.in(subject).isEmpty() ? null : constant(regex);
    if (pattern != null && pattern.contains("\\.\\.") && !pattern.contains("(?!")) {
      return fork(call, subject, Fact.Kind.NO_DOTS, false);
    }
    return pattern != null && pattern.matches("\\^?\\.[*+].*")
        ? List.of(call)
        : fork(call, subject, Fact.Kind.CONTAINED, true);
  }

  private List<Call> indexOf(Call call, Effect effect, Text subject, Text piece) {
    Text index = effect.has(Flag.LAST) ? Comparisons.LAST_INDEX : Text.UNKNOWN;
    Value platform = platform(subject, piece);
    if (platform != null) {
      return List.of(
          call.giving(Comparisons.NOT_FOUND),
          call.in(call.world().withoutPosix()).giving(Comparisons.found(index)));
    }
    List<Call> routes =
        guards.in(subject).isEmpty()
            ? List.of(call)
            : contains(call, subject, Stream.ofNullable(constant(piece)).toList());
    return routes.stream()
        .map(
            route ->
                route.giving(
                    route.result() == Value.Constant.FALSE
                        ? Comparisons.NOT_FOUND
                        : route.result() == Value.Constant.TRUE ? Comparisons.found(index) : index))
        .toList();
  }

  private List<Call> compare(Call call, Effect effect, Text subject, Text other) {
    Value platform =
        Objects.requireNonNullElse(
            platform(subject, other),
            effect.kind() == EffectKind.EQUALS
                ? Comparisons.same(subject, other, evaluator)
                : Text.UNKNOWN);
    if (!(platform instanceof Text)
        || (guards.in(subject).isEmpty() && guards.in(other).isEmpty())) {
      return List.of(call.giving(platform));
    }
    return switch (effect.kind()) {
      case EQUALS -> equal(call, guards.in(subject).isEmpty() ? other : subject);
      case CONTAINS ->
          guards.in(subject).isEmpty()
              ? fork(call, other, Fact.Kind.CONTAINED, true)
              : contains(call, subject, pieces(call, effect));
      default -> startsWith(call, effect, subject, other);
    };
  }

  private List<String> pieces(Call call, Effect effect) {
    Stream<String> pieces =
        Elements.texts(call.values(effect, 1), call.world()).stream()
            .flatMap(piece -> Stream.ofNullable(constant(piece)));
    return (effect.has(Flag.CHARACTERS)
            ? pieces.flatMap(piece -> piece.chars().mapToObj(Character::toString))
            : pieces)
        .toList();
  }

  private @Nullable Value platform(Text subject, Text other) {
    String word =
        Objects.requireNonNullElse(Parts.constant(other.parts()), "").toLowerCase(Locale.ROOT);
    if (!word.startsWith("win") && !word.equals("posix")) {
      return null;
    }
    Part.Symbol symbol = evaluator.force(subject).only(Part.Symbol.class);
    return symbol != null
            && symbol.name().equals(word.equals("posix") ? "attribute views" : "os.name")
        ? new Value.Platform(!word.equals("posix"))
        : null;
  }

  /** A value that equals a known one is on an allow-list. */
  private List<Call> equal(Call call, Text subject) {
    boolean lexical = subject.isTemp() && subject.form() != Text.Form.REAL;
    return fork(call, subject, lexical ? Fact.Kind.LEXICALLY_CONTAINED : Fact.Kind.CONTAINED, true);
  }

  /** A search that fails proves each of the pieces absent. */
  private List<Call> contains(Call call, Text subject, List<String> pieces) {
    World world = call.world();
    for (String piece : pieces) {
      if (piece.contains("..") || piece.equals("/")) {
        world =
            guards.proving(
                piece.equals("/") ? Fact.Kind.NO_SEPARATOR : Fact.Kind.NO_DOTS,
                subject,
                call.span(),
                world);
      }
    }
    return pieces.stream().noneMatch(piece -> piece.contains("..") || piece.equals("/"))
        ? List.of(call)
        : List.of(call.in(world).giving(Value.Constant.FALSE), call.giving(Value.Constant.TRUE));
  }

  private List<Call> startsWith(Call call, Effect effect, Text subject, Text prefix) {
    String constant = constant(prefix);
    if ("/".equals(constant)) {
      return fork(call, subject, Fact.Kind.NOT_ABSOLUTE, false);
    }
    if (constant != null && constant.startsWith("..")) {
      return subject.form() == Text.Form.PLAIN
          ? List.of(call)
          : fork(call, subject, Fact.Kind.NO_DOTS, false);
    }
    if (subject.parts().isEmpty()
        || (subject.parts().get(0) instanceof Part.Outside && subject.form() == Text.Form.PLAIN)) {
      return List.of(call);
    }
    boolean byComponents = effect.has(Flag.COMPONENTS) || !prefix.path().equals(prefix.parts());
    Fact.Kind proof =
        !byComponents || subject.form() == Text.Form.PLAIN
            ? Fact.Kind.PREFIXED
            : subject.form() == Text.Form.REAL
                ? Fact.Kind.CONTAINED
                : Fact.Kind.LEXICALLY_CONTAINED;
    return fork(call, subject, proof, true);
  }

  /** Splits the route: the given answer proves the fact of each outside value in the subject. */
  private List<Call> fork(Call call, Text subject, Fact.Kind kind, boolean answer) {
    return guards.in(subject).isEmpty()
        ? List.of(call)
        : List.of(
            call.in(guards.proving(kind, subject, call.span(), call.world()))
                .giving(Value.Constant.of(answer)),
            call.giving(Value.Constant.of(!answer)));
  }

  private Call exists(Call call, Effect effect, Text path) {
    Call tested =
        path.has(Part.Listed.class) && options(call, effect).has(Term.NO_FOLLOW_OPTION, models)
            ? notFollowed(call, path)
            : call;
    Entry entry = call.world().entry(path.path());
    boolean ofKind = effect.has(Flag.FILE) || effect.has(Flag.DIRECTORY);
    if (entry == null
        || entry.is(Uncertainty.PERHAPS)
        || (entry.born() == null && entry.is(DiskState.EXISTS) && !ofKind)) {
      return tested;
    }
    // Unseen code has created the entry again, as either a file or a directory.
    if (ofKind
        && entry.is(DiskState.EXISTS)
        && entry.is(Uncertainty.UNSEEN)
        && !entry.is(DiskState.CLAIMED)) {
      return tested;
    }
    boolean answer =
        entry.is(DiskState.EXISTS)
            && !effect.has(entry.is(DiskState.DIRECTORY) ? Flag.FILE : Flag.DIRECTORY);
    return tested.giving(Value.Constant.of(answer != effect.has(Flag.NEGATED)));
  }

  /**
   * Notes that a path was tested for being a link. That is tracked only for paths from a listing.
   */
  private static Call notFollowed(Call call, Text path) {
    return path.has(Part.Listed.class)
        ? call.in(call.world().knowing(new Fact(Fact.Kind.NOT_FOLLOWED, path.path())))
        : call;
  }

  private Call ownerTest(Call call, Effect effect, Text path) {
    if (!path.isTempPath()) {
      return call;
    }
    Options options = options(call, effect);
    boolean followsLinks = !options.has(Term.NO_FOLLOW_OPTION, models);
    Call tested = followsLinks ? call : notFollowed(call, path);
    if (options.has(Term.OWNERLESS_ATTRIBUTES, models)) {
      return tested;
    }
    recorder.emit(
        path,
        new Action.OwnerChecked(followsLinks),
        call.span(),
        "its owner is checked",
        call.world());
    return followsLinks
        ? tested
        : tested.in(tested.world().knowing(new Fact(Fact.Kind.OWNER_CHECKED, path.path())));
  }
}

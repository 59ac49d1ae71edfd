package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.model.Effect;
import io.github.tempaudit.core.model.EffectKind;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The effects that ask a question. Each answer is a route of its own, with what it proves. */
record TestEffects(Run run, Call call, Effect effect) {
  List<Call> apply() {
    return switch (effect.kind()) {
      case PLATFORM -> List.of(call.giving(new Value.Platform(!effect.has("posix"))));
      case EXISTS -> List.of(exists());
      case LINK_TEST -> List.of(note(Fact.Kind.NOT_FOLLOWED));
      case OWNER_TEST -> List.of(ownerTest());
      case IS_ABSOLUTE -> fork(text(0), Fact.Kind.NOT_ABSOLUTE, false);
      case IS_EMPTY ->
          List.of(
              text(0).isTemp()
                  ? call.giving(Value.Constant.FALSE)
                  : call.giving(Comparisons.about(text(0))));
      case MATCHES -> matches();
      case INDEX_OF -> indexOf();
      case REQUIRE ->
          call.value(effect.operand(0)) == Value.Constant.FALSE ? List.of() : List.of(call);
      default -> compare();
    };
  }

  private Text text(int operand) {
    return Text.from(call.value(effect.operand(operand)));
  }

  /** A pattern is an allow-list, unless it looks for dots or takes any start. */
  private List<Call> matches() {
    String pattern =
        run.guarded(text(0)).isEmpty() ? null : Parts.constant(run.pendings.force(text(1)).parts());
    if (pattern != null && pattern.contains("\\.\\.") && !pattern.contains("(?!")) {
      return fork(text(0), Fact.Kind.NO_DOTS, false);
    }
    return pattern != null && pattern.matches("\\^?\\.[*+].*")
        ? List.of(call)
        : fork(text(0), Fact.Kind.CONTAINED, true);
  }

  private List<Call> indexOf() {
    Text index = effect.has("last") ? Comparisons.LAST_INDEX : Text.UNKNOWN;
    List<Call> routes =
        run.guarded(text(0)).isEmpty()
            ? List.of(call)
            : contains(text(0), Parts.constant(run.pendings.force(text(1)).parts()));
    return routes.stream()
        .map(
            route ->
                route.giving(
                    route.result() == Value.Constant.FALSE
                        ? Comparisons.NOT_FOUND
                        : route.result() == Value.Constant.TRUE ? Comparisons.found(index) : index))
        .toList();
  }

  private List<Call> compare() {
    Text subject = text(0);
    Text other = text(1);
    Value platform = platform(subject, other);
    if (platform != null) {
      return List.of(call.giving(platform));
    }
    Value same =
        effect.kind() == EffectKind.EQUALS ? Comparisons.same(subject, other) : Text.UNKNOWN;
    if (!(same instanceof Text)) {
      return List.of(call.giving(same));
    }
    if (run.guarded(subject).isEmpty() && run.guarded(other).isEmpty()) {
      return List.of(call.giving(same));
    }
    String constant = Parts.constant(run.pendings.force(other).parts());
    return switch (effect.kind()) {
      case EQUALS -> equal(run.guarded(subject).isEmpty() ? other : subject);
      case CONTAINS ->
          run.guarded(subject).isEmpty()
              ? fork(other, Fact.Kind.CONTAINED, true)
              : contains(subject, constant);
      default -> startsWith(subject, other, constant);
    };
  }

  private @Nullable Value platform(Text subject, Text other) {
    String word =
        Objects.requireNonNullElse(Parts.constant(other.parts()), "").toLowerCase(Locale.ROOT);
    if (!word.startsWith("win") && !word.equals("posix")) {
      return null;
    }
    Part.Symbol symbol = run.pendings.force(subject).only(Part.Symbol.class);
    if (symbol != null
        && symbol.name().equals(word.equals("posix") ? "attribute views" : "os.name")) {
      return new Value.Platform(!word.equals("posix"));
    }
    return null;
  }

  /** A value that equals a known one is on an allow-list. */
  private List<Call> equal(Text subject) {
    boolean lexical = subject.isTemp() && subject.form() != Text.Form.REAL;
    return fork(subject, lexical ? Fact.Kind.LEXICALLY_CONTAINED : Fact.Kind.CONTAINED, true);
  }

  private List<Call> contains(Text subject, @Nullable String piece) {
    if (piece != null && piece.contains("..")) {
      return fork(subject, Fact.Kind.NO_DOTS, false);
    }
    return "/".equals(piece) ? fork(subject, Fact.Kind.NO_SEPARATOR, false) : List.of(call);
  }

  private List<Call> startsWith(Text subject, Text prefix, @Nullable String constant) {
    if ("/".equals(constant)) {
      return fork(subject, Fact.Kind.NOT_ABSOLUTE, false);
    }
    if (constant != null && constant.startsWith("..")) {
      return subject.form() == Text.Form.PLAIN
          ? List.of(call)
          : fork(subject, Fact.Kind.NO_DOTS, false);
    }
    if (subject.parts().get(0) instanceof Part.Outside && subject.form() == Text.Form.PLAIN) {
      return List.of(call);
    }
    boolean byComponents = effect.has("components") || !prefix.path().equals(prefix.parts());
    Fact.Kind proof =
        !byComponents || subject.form() == Text.Form.PLAIN
            ? Fact.Kind.PREFIXED
            : subject.form() == Text.Form.REAL
                ? Fact.Kind.CONTAINED
                : Fact.Kind.LEXICALLY_CONTAINED;
    return fork(subject, proof, true);
  }

  /** Splits the route: the given answer proves the fact of each outside value in the subject. */
  private List<Call> fork(Text subject, Fact.Kind kind, boolean answer) {
    World proven = call.world();
    for (Part.Outside value : run.guarded(subject)) {
      proven = proven.knowing(Fact.about(kind, value));
    }
    return run.guarded(subject).isEmpty()
        ? List.of(call)
        : List.of(
            call.in(proven).giving(Value.Constant.of(answer)),
            call.giving(Value.Constant.of(!answer)));
  }

  private Call exists() {
    Call tested =
        Options.of(run, call.values(effect.operand(1))).has("NOFOLLOW_LINKS")
            ? note(Fact.Kind.NOT_FOLLOWED)
            : call;
    Entry entry = call.world().entry(text(0).path());
    if (entry == null
        || (entry.born() == null
            && entry.is(Entry.Mark.EXISTS)
            && !effect.has("file")
            && !effect.has("directory"))) {
      return tested;
    }
    boolean directory = entry.is(Entry.Mark.DIRECTORY);
    boolean answer = entry.is(Entry.Mark.EXISTS) && !effect.has(directory ? "file" : "directory");
    return tested.giving(Value.Constant.of(answer != effect.has("negated")));
  }

  /** Only what a listing gave can turn out to be a link that matters. */
  private Call note(Fact.Kind kind) {
    Text path = text(0);
    return path.has(Part.Listed.class)
        ? call.in(call.world().knowing(new Fact(kind, path.path())))
        : call;
  }

  private Call ownerTest() {
    Text path = text(0);
    Options options = Options.of(run, call.values(effect.operand(1)));
    boolean followsLinks = !options.has("NOFOLLOW_LINKS");
    Call tested = followsLinks ? call : note(Fact.Kind.NOT_FOLLOWED);
    if (!path.isTempPath() || options.has("BasicFileAttributes")) {
      return tested;
    }
    run.observer.emit(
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

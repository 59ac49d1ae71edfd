package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.model.Places;
import io.github.tempaudit.core.model.Term;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Joins;
import io.github.tempaudit.core.value.Lattice;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.Value;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds texts from others, and notes where a name or an outside value meets a temp directory. */
public final class Texts {
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "%(?:(\\d{1,3})\\$)?[-#+ 0,(<]*\\d*(?:\\.\\d+)?[tT]?[a-zA-Z]|\\{(\\d{1,3})[^}]*}|\\{}");

  private final Models models;
  private final Evaluator evaluator;

  Texts(Models models, Evaluator evaluator) {
    this.models = models;
    this.evaluator = evaluator;
  }

  /** Any value as the text it would turn into: for a builder, what it holds now. */
  public static Text of(Value value, World world) {
    Value built =
        value instanceof Text text && text.isTracked()
            ? null
            : world.objects().objectOf(value).get(Slot.Role.TEXT);
    return Text.from(built == null ? value : Lattice.alternatives(built).get(0));
  }

  public static boolean isBuilder(Value value, World world) {
    return world.objects().objectOf(value).get(Slot.Role.TEXT) != null;
  }

  /**
   * The world after code that is not followed has had a value, which may be a builder to append to.
   */
  public static World withUnknownEnding(Value value, Part.Lost ending, World world) {
    Address address = Address.of(value);
    if (address == null || !isBuilder(value, world)) {
      return world;
    }
    Text text = of(value, world);
    Text longer = text.withParts(Parts.concat(text.parts(), List.of(ending)));
    Span named = text.namedAt() != null || text.root() == null ? text.namedAt() : ending.place();
    return world.with(
        world.objects().store(address, Slot.Role.TEXT, longer.joinedAt(named, text.taintedAt())));
  }

  /** Constant text, which may spell a temp directory or the key of one. */
  public Text literal(String text, Span span) {
    if (TempRoots.isRootKey(text, models)) {
      return Text.of(new Part.Key(text))
          .then(span, "the name of a setting that holds a temp directory");
    }
    Places places = models.places();
    String path = text.replace('\\', '/');
    for (boolean shared : new boolean[] {false, true}) {
      for (String root : shared ? places.sharedDirectories() : places.privateDirectories()) {
        // Windows paths ignore case.
        if (path.regionMatches(!root.startsWith("/"), 0, root, 0, root.length())
            && (path.length() == root.length() || path.charAt(root.length()) == '/')) {
          Text rooted =
              Text.of(new Part.Root(shared, root, span))
                  .then(
                      span,
                      shared ? "a directory that all local users share" : "a private directory");
          return concat(rooted, Text.of(Parts.of(path.substring(root.length()))), span);
        }
      }
    }
    return Text.of(Parts.of(text));
  }

  /** Pieces that are no temp path on their own may spell one together. */
  private Text plain(List<Part> parts, Span span) {
    String constant =
        parts.size() > 1 && parts.get(0) == Part.Slash.FORWARD ? Parts.constant(parts) : null;
    return constant == null ? Text.of(parts) : literal(constant, span);
  }

  Text joinWith(Value separator, List<? extends Value> pieces, Span span) {
    Text text = pieces.isEmpty() ? Text.UNKNOWN : Text.from(pieces.get(0));
    for (Value piece : pieces.subList(Math.min(1, pieces.size()), pieces.size())) {
      text = concat(concat(text, separator, span), piece, span);
    }
    return text;
  }

  Text concat(Value leftValue, Value rightValue, Span span) {
    Text left = Text.from(leftValue);
    Text right = Text.from(rightValue);
    if (!left.isTracked() && !right.isTracked()) {
      return plain(Parts.concat(left.parts(), right.parts()), span);
    }
    if (left.parts().isEmpty() || (right.isTempPath() && isFileScheme(left))) {
      return right;
    }
    if (left.isTemp()) {
      right = evaluator.force(right);
    }
    // A relative name that was taken from a temp file brings that file's history along.
    Text base = left.isTracked() ? left : right;
    Text joined = base.withParts(Parts.concat(left.parts(), right.parts())).withMayBeNull(false);
    if (!joined.isTracked()) {
      return plain(joined.parts(), span);
    }
    if (right.only(Part.Slash.class) != null || right.parts().isEmpty()) {
      return joined;
    }
    joined = joined.withForm(Text.Form.PLAIN);
    if (!left.isTemp()) {
      return joined;
    }
    if (right.has(Part.Untrusted.class)
        ? !left.has(Part.Untrusted.class)
        : (right.has(Part.Outside.class) && joined.taintedAt() == null)) {
      joined = joined.joinedAt(joined.namedAt(), span).withTrace(left.trace().then(right.trace()));
      joined = joined.then(span, "joined to the temp directory");
    }
    if (left.root() != null && left.path().size() == 1 && right.namedAt() != null) {
      // A path that was taken apart and put together again has the name it had.
      return joined.joinedAt(right.namedAt(), joined.taintedAt()).withTrace(right.trace());
    }
    return left.root() == null ? joined : named(joined, span);
  }

  private boolean isFileScheme(Text text) {
    String constant = Parts.constant(text.parts());
    return constant != null && models.terms(Term.SCHEME).contains(constant.replaceAll("/+$", ""));
  }

  /**
   * Records where the first name below the root is chosen. The place widens to each enclosing
   * expression that adds to the name.
   */
  private static Text named(Text path, Span span) {
    Span before = path.namedAt();
    if (path.path().size() == 1 || (before != null && !span.contains(before))) {
      return path;
    }
    Span tainted = path.taintedAt();
    Trace trace = before == null ? path.trace() : withoutLast(path.trace(), before);
    return path.joinedAt(span, tainted != null && span.contains(tainted) ? span : tainted)
        .withTrace(trace.then(span, "named here"));
  }

  private static Trace withoutLast(Trace trace, Span place) {
    List<Step> steps = trace.steps();
    if (steps.size() < 2 || !steps.get(steps.size() - 1).span().equals(place)) {
      return trace;
    }
    Trace shorter = Trace.EMPTY;
    for (Step step : steps.subList(0, steps.size() - 1)) {
      shorter = shorter.then(step);
    }
    return shorter;
  }

  /**
   * A child of a directory.
   *
   * @param absolute whether an absolute child replaces the directory, as with {@code Path.resolve}
   */
  Text join(Value directory, Value childValue, boolean absolute, Span span) {
    Text child = Text.from(childValue);
    if (directory == Value.Constant.NULL || (absolute && child.root() != null)) {
      return child;
    }
    Text parent = Text.from(directory);
    if (absolute && parent.isTemp()) {
      child = evaluator.force(child);
      if (!child.parts().isEmpty() && child.parts().get(0) instanceof Part.Outside outside) {
        List<Part> parts = new ArrayList<>(child.parts());
        parts.set(0, outside.withAbsolute(true));
        child = child.withParts(parts);
      }
    }
    return child.parts().isEmpty() ? parent : concat(concat(parent, Text.SLASH, span), child, span);
  }

  /** Fills in a template of {@code String.format} or of {@code MessageFormat}. */
  Text format(Value templateValue, List<Value> arguments, Span span) {
    Text template = Text.from(templateValue);
    if (template.isTracked() || arguments.stream().anyMatch(a -> Text.from(a).isTracked())) {
      template = evaluator.force(template);
    }
    Text result =
        template.root() == null ? Text.EMPTY : template.withParts(template.parts().subList(0, 1));
    int next = 0;
    for (Part part : template.parts().subList(result.parts().size(), template.parts().size())) {
      if (!(part instanceof Part.Literal literal)) {
        result = concat(result, Text.of(part), span);
        continue;
      }
      Matcher hole = PLACEHOLDER.matcher(literal.text());
      int end = 0;
      while (hole.find()) {
        int index =
            hole.group(1) != null
                ? Integer.parseInt(hole.group(1)) - 1
                : hole.group(2) != null ? Integer.parseInt(hole.group(2)) : next++;
        result =
            concat(result, Text.of(Parts.of(literal.text().substring(end, hole.start()))), span);
        result =
            concat(
                result,
                index >= 0 && index < arguments.size() ? arguments.get(index) : Text.EMPTY,
                span);
        end = hole.end();
      }
      result = concat(result, Text.of(Parts.of(literal.text().substring(end))), span);
    }
    return Parts.constant(template.parts()) != null
        ? result
        : concat(result, Joins.mix(arguments), span);
  }

  static Text parent(Text path) {
    List<Part> parent = Parts.parent(path.path());
    // An attacker's name can hold directories of its own, so its parent is still the attacker's.
    Text name = Text.of(Parts.name(path.path()));
    if ((path.isTemp() || name.has(Part.Untrusted.class))
        && name.has(path.form() == Text.Form.PLAIN ? Part.Untrusted.class : Part.Outside.class)) {
      return path;
    }
    if (parent.isEmpty()) {
      // Only a name that is spelled out is known to lie in the working directory.
      return Parts.constant(path.parts()) != null
              || path.isTemp()
              || path.only(Part.Symbol.class) != null
          ? Text.of(new Part.Symbol("..")).withMayBeNull(false)
          : Text.UNKNOWN.asLocal();
    }
    return at(path, parent);
  }

  /** A prefix of a path, with the same trace. */
  static Text at(Text path, List<Part> prefix) {
    Text above = path.withParts(prefix);
    return above.joinedAt(
        prefix.size() > 1 ? path.namedAt() : null,
        above.has(Part.Outside.class) ? path.taintedAt() : null);
  }

  /**
   * The last component of a path. It has no separator, so an untrusted part becomes merely unknown.
   */
  static Text name(Text path) {
    List<Part> name =
        Parts.name(path.path()).stream()
            .map(part -> part instanceof Part.Parameter parameter ? parameter.indirect() : part)
            .map(
                part ->
                    part instanceof Part.Untrusted || part instanceof Part.Root
                        ? Part.Unknown.TEXT
                        : part)
            .toList();
    boolean chosenHere = path.root() != null && Parts.parent(path.path()).size() == 1;
    return Text.of(name).joinedAt(chosenHere ? path.namedAt() : null, null).withTrace(path.trace());
  }

  /** The path relative to a directory, as {@code Path.relativize} gives it. */
  static Text relative(Text directory, Text path) {
    if (!path.isTemp() && path.has(Part.Untrusted.class)) {
      return path;
    }
    if (directory.isTemp() && directory.path().equals(path.path())) {
      return Text.EMPTY;
    }
    return Parts.isBelow(path.path(), directory.path())
        ? path.withParts(path.path().subList(directory.path().size() + 1, path.path().size()))
        : Text.UNKNOWN;
  }

  /**
   * Marks a temp root as the default of a setting. It then no longer counts as a hard-coded path.
   */
  static Value asDefault(Value value, Span lookUp) {
    Part.Root root = Text.from(value).root();
    return root == null
        ? value
        : withRoot(
            (Text) value,
            new Part.Root(
                root.shared(), "", null, Objects.requireNonNullElse(root.defaultAt(), lookUp)));
  }

  /** Notes where a temp root is the initial value of a setting. */
  public static Text defaultAt(Text text, Span declaration) {
    Part.Root root = text.root();
    return root == null || root.defaultAt() != null
        ? text
        : withRoot(
            text, new Part.Root(root.shared(), root.spelling(), root.literal(), declaration));
  }

  private static Text withRoot(Text text, Part.Root root) {
    List<Part> parts = new ArrayList<>(text.parts());
    parts.set(0, root);
    return text.withParts(parts);
  }
}

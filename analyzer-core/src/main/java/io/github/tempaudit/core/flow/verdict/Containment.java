package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Trace;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whether a value from outside can carry a path out of its temp directory. */
final class Containment {
  private Containment() {}

  /** Whether the name comes from outside and has passed a real-path check or an allow-list. */
  static boolean isContained(Text name, World world) {
    Part.Outside value = name.first(Part.Outside.class);
    return value != null && knows(world, Fact.Kind.CONTAINED, value);
  }

  /**
   * The escape that using this path allows, if any.
   *
   * @param asParent whether it is given as the directory for a new temp entry
   * @param asDirectory whether its last component is made or used as a directory
   */
  static Action.@Nullable Escaped escape(
      Text text, boolean asParent, boolean asDirectory, World world) {
    List<Part> path = text.path();
    boolean untrusted = text.has(Part.Untrusted.class);
    for (int i = 1; i < path.size(); i++) {
      if (!(path.get(i) instanceof Part.Outside value)
          || (untrusted && value instanceof Part.Parameter)) {
        continue;
      }
      Text beside =
          text.withParts(Parts.concat(Parts.parent(path.subList(0, i + 1)), Parts.of("/x")));
      if (!beside.isTemp()) {
        continue;
      }
      boolean plantable = Location.of(beside, world).facts().canBePlanted();
      boolean directory =
          asDirectory
              || path.subList(i, path.size()).contains(Part.Slash.FORWARD)
              || (untrusted && !knows(world, Fact.Kind.NO_SEPARATOR, value));
      if ((untrusted || (directory && plantable && !isWord(value)))
          && !ways(value, plantable && directory, world).isEmpty()) {
        Action.Escaped.Check check = check(value, world);
        boolean meantAsPath =
            untrusted
                || ((Part.Parameter) value).shape() == Part.Parameter.Shape.PATH
                || (asParent && i == 2)
                || check != Action.Escaped.Check.NONE;
        return new Action.Escaped(
            untrusted,
            value.source(),
            check,
            meantAsPath
                && startsName(text, i)
                && endsComponent(path, i, untrusted)
                && !knows(world, Fact.Kind.INSPECTED, value),
            ways(value, plantable && directory, world),
            null);
      }
    }
    return null;
  }

  /**
   * The path as other members may see it. They do not get this route's checks, so an untrusted name
   * that cannot escape is replaced by an unknown one.
   */
  static Text withoutCheckedNames(Text text, World world) {
    if (!text.has(Part.Untrusted.class) || escape(text, false, false, world) != null) {
      return text;
    }
    return text.withParts(
            text.parts().stream()
                .map(part -> part instanceof Part.Untrusted ? Part.Unknown.TEXT : part)
                .toList())
        .joinedAt(text.namedAt(), null);
  }

  /**
   * Whether two paths were joined from the same untrusted name. That holds if both read it at the
   * same place, or if both read it in one file outside the member, a callee made the first join and
   * the member made the second.
   */
  static boolean joinsSameName(Text later, Text earlier, Span member) {
    Span read = readOf(later);
    Span first = readOf(earlier);
    return read != null
        && first != null
        && (read.equals(first)
            || (read.file().equals(first.file())
                && !member.contains(read)
                && !member.contains(Objects.requireNonNull(earlier.taintedAt()))
                && member.contains(Objects.requireNonNull(later.taintedAt()))));
  }

  private static @Nullable Span readOf(Text path) {
    Part.Untrusted name = path.first(Part.Untrusted.class);
    return path.trace().steps().stream()
        .filter(step -> name != null && step.equals(new Step(step.span(), name.source())))
        .map(Step::span)
        .findFirst()
        .orElse(null);
  }

  /**
   * Whether {@code ..} in this part can lead out. After a prefix, as in {@code "x" + name}, it can
   * only if the path is normalized before it is opened.
   */
  private static boolean startsName(Text text, int index) {
    return text.parts().get(index - 1) instanceof Part.Slash
        || (text.form() != Text.Form.PLAIN && text.parts().get(index) instanceof Part.Untrusted);
  }

  /** The path's trace, and the checks that its values from outside have passed. */
  static Trace withChecks(Text text, World world) {
    Trace trace = text.trace();
    for (Fact fact : world.facts()) {
      for (Part part : text.parts()) {
        if (part instanceof Part.Outside value && fact.equals(Fact.about(fact.kind(), value))) {
          trace = trace.then(fact.check());
        }
      }
    }
    return trace;
  }

  private static boolean isWord(Part.Outside value) {
    return value instanceof Part.Parameter parameter
        && parameter.shape() == Part.Parameter.Shape.WORD;
  }

  /**
   * False for a parameter that more text follows in the same component: it is then a piece of a
   * name, and not meant as a directory.
   */
  private static boolean endsComponent(List<Part> path, int index, boolean untrusted) {
    return untrusted
        || path.subList(index + 1, path.size()).stream()
            .takeWhile(part -> !(part instanceof Part.Slash))
            .noneMatch(
                part ->
                    part instanceof Part.Literal
                        || part instanceof Part.Random
                        || part instanceof Part.Guessable);
  }

  private static List<Action.Escaped.Exit> ways(
      Part.Outside value, boolean linksCanBePlanted, World world) {
    List<Action.Escaped.Exit> ways = new ArrayList<>();
    if (knows(world, Fact.Kind.CONTAINED, value)) {
      return ways;
    }
    if (!knows(world, Fact.Kind.LEXICALLY_CONTAINED, value)
        && !knows(world, Fact.Kind.NO_SEPARATOR, value)) {
      if (!knows(world, Fact.Kind.NO_DOTS, value)) {
        ways.add(Action.Escaped.Exit.DOTS);
      }
      if (value.absolute() && !knows(world, Fact.Kind.NOT_ABSOLUTE, value)) {
        ways.add(Action.Escaped.Exit.ABSOLUTE);
      }
    }
    if (linksCanBePlanted) {
      ways.add(Action.Escaped.Exit.LINK);
    }
    return List.copyOf(ways);
  }

  private static Action.Escaped.Check check(Part.Outside value, World world) {
    if (knows(world, Fact.Kind.PREFIXED, value)) {
      return Action.Escaped.Check.STRING_PREFIX;
    }
    return Stream.of(Fact.Kind.LEXICALLY_CONTAINED, Fact.Kind.NO_DOTS, Fact.Kind.NO_SEPARATOR)
            .anyMatch(kind -> knows(world, kind, value))
        ? Action.Escaped.Check.LEXICAL
        : Action.Escaped.Check.NONE;
  }

  private static boolean knows(World world, Fact.Kind kind, Part.Outside value) {
    return world.facts().contains(Fact.about(kind, value));
  }
}

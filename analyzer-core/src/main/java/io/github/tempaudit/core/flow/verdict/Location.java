package io.github.tempaudit.core.flow.verdict;

import io.github.tempaudit.core.history.PathFacts;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.DiskState;
import io.github.tempaudit.core.value.Entry;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.World;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a path lies in a given world, and who can know its name.
 *
 * @param subject the prefix that the facts are about: up to the last name that a temp API chose, or
 *     else up to the first name below the root
 * @param origin the place in the code that made or named the subject
 */
public record Location(PathFacts facts, List<Part> subject, @Nullable Span origin) {
  public static Location of(Text text, World world) {
    List<Part> path = text.path();
    List<List<Part>> prefixes = Parts.prefixes(path);
    Part.Root root = text.root();
    int index = Math.min(1, prefixes.size() - 1);
    for (int i = 0; i < prefixes.size(); i++) {
      index = Text.of(Parts.name(prefixes.get(i))).has(Part.Fresh.class) ? i : index;
    }
    List<Part> subject = prefixes.get(index);
    Text name = Text.of(Parts.name(subject));
    Part.Fresh fresh = name.first(Part.Fresh.class);
    Part.Guessable guessable = name.first(Part.Guessable.class);
    Entry entry = world.entry(subject);
    boolean revealed = entry != null && entry.is(DiskState.REVEALED);
    PathFacts facts =
        new PathFacts(
            place(path, prefixes, world),
            revealed ? PathFacts.Naming.GUESSABLE : naming(name, subject, world),
            revealed
                ? "the name of another file or directory"
                : guessable == null ? "" : guessable.ingredient(),
            subject.size() == path.size(),
            entry != null && entry.is(DiskState.CLAIMED) && entry.is(DiskState.EXISTS),
            Containment.isContained(name, world),
            root == null ? null : root.literal(),
            root == null ? null : root.defaultAt());
    return new Location(facts, subject, fresh != null ? fresh.site().span() : text.namedAt());
  }

  private static PathFacts.Place place(List<Part> path, List<List<Part>> prefixes, World world) {
    for (List<Part> above : prefixes.subList(0, prefixes.size() - 1)) {
      if (isPrivate(above, world)) {
        return PathFacts.Place.PRIVATE;
      }
    }
    Part start = path.get(0);
    if (start instanceof Part.Root root) {
      return root.shared() ? PathFacts.Place.SHARED : PathFacts.Place.PRIVATE;
    }
    return start instanceof Part.Literal
            || start instanceof Part.Symbol
            || start instanceof Part.Slash
        ? PathFacts.Place.ELSEWHERE
        : PathFacts.Place.UNKNOWN;
  }

  private static boolean isPrivate(List<Part> directory, World world) {
    Entry entry = world.entry(directory);
    Part.Fresh fresh = Parts.freshName(directory);
    if (world.facts().contains(new Fact(Fact.Kind.OWNER_CHECKED, directory))) {
      return true;
    }
    return entry != null
        ? entry.is(DiskState.OWNER_ONLY) && entry.is(DiskState.CLAIMED)
        : fresh != null && fresh.ownerOnly();
  }

  private static PathFacts.Naming naming(Text name, List<Part> subject, World world) {
    if (name.has(Part.Root.class) && subject.size() == 1) {
      return PathFacts.Naming.ROOT;
    } else if (name.only(Part.Fresh.class) != null) {
      return PathFacts.Naming.FRESH;
    } else if (name.has(Part.Random.class)) {
      return PathFacts.Naming.UNGUESSABLE;
    } else if (name.has(Part.Fresh.class)) {
      return isPublicName(name, world) ? PathFacts.Naming.DERIVED : PathFacts.Naming.UNGUESSABLE;
    } else if (name.has(Part.Listed.class)) {
      return PathFacts.Naming.LISTED;
    } else if (name.has(Part.Lost.class)) {
      return PathFacts.Naming.LOST;
    }
    boolean known =
        name.parts().stream()
            .allMatch(
                part ->
                    part instanceof Part.Literal
                        || part instanceof Part.Symbol
                        || part instanceof Part.Key
                        || part instanceof Part.Guessable);
    return known ? PathFacts.Naming.GUESSABLE : PathFacts.Naming.UNKNOWN;
  }

  /** Anyone can read the name of an entry in a shared directory, but not of one elsewhere. */
  private static boolean isPublicName(Text name, World world) {
    Part.Fresh lender = name.first(Part.Fresh.class);
    for (List<Part> path : world.entries().keySet()) {
      if (Objects.equals(Parts.freshName(path), lender)) {
        return place(path, Parts.prefixes(path), world) == PathFacts.Place.SHARED;
      }
    }
    return true;
  }
}

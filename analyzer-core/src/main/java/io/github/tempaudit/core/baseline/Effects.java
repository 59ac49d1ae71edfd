package io.github.tempaudit.core.baseline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The places at which a baseline knows a flaw to show. A cause that is accepted does not accept an
 * effect that it did not have.
 */
final class Effects {
  /** An entry's own place, or one of its effects. */
  record Known(Entry entry, Entry.Effect place) {}

  private final Map<List<String>, List<Known>> byCode = new HashMap<>();
  private final Predicate<Entry.Effect> isGone;

  /** With {@code isGone}, a place's file or member no longer exists, so its code may have moved. */
  Effects(List<Entry> entries, Predicate<Entry.Effect> isGone) {
    this.isGone = isGone;
    for (Entry entry : entries) {
      Stream.concat(
              Stream.of(entry.place()),
              Objects.requireNonNullElse(entry.effects(), List.<Entry.Effect>of()).stream())
          .forEach(place -> known(entry.rule(), place).add(new Known(entry, place)));
    }
  }

  private List<Known> known(String rule, Entry.Effect place) {
    return byCode.computeIfAbsent(List.of(rule, place.codeInAnyClass()), key -> new ArrayList<>());
  }

  /** Gives each known place once. */
  Optional<Known> take(String rule, Entry.Effect now, Predicate<Known> wanted) {
    List<Known> alike = known(rule, now);
    Optional<Known> found =
        Stream.concat(
                alike.stream().filter(old -> old.place().isIn(now)),
                alike.stream().filter(old -> isGone.test(old.place())))
            .filter(wanted)
            .findFirst();
    found.ifPresent(alike::remove);
    return found;
  }
}

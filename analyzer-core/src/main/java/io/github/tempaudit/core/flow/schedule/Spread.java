package io.github.tempaudit.core.flow.schedule;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.value.Limit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Charges the steps of costly members to the seed whose temp paths led to them. One path that
 * reaches a widely used getter would otherwise have most of a large tree analysed.
 */
final class Spread {
  /** Callers and readers this close to a seed always hand their paths on. */
  private static final int NEAR = 2;

  private static final int MAX_HALVINGS = 3;

  private record Lineage(Member seed, int hops) {}

  private final Map<Member, Lineage> lineages = new HashMap<>();
  private final Map<Member, Long> spent = new HashMap<>();

  private Lineage of(Member member) {
    return Objects.requireNonNull(lineages.get(member));
  }

  void start(Member seed) {
    lineages.put(seed, new Lineage(seed, 0));
  }

  /** Notes that a member is analysed because of what another one's analysis showed. */
  void lead(Member from, Member to) {
    Lineage source = of(from);
    lineages.merge(
        to,
        new Lineage(source.seed(), source.hops() + 1),
        (known, other) -> other.hops() < known.hops() ? other : known);
  }

  void charge(Member member, int steps) {
    spent.merge(of(member).seed(), (long) steps, Long::sum);
  }

  /** How many times the member's allowances are halved. A seed's never are. */
  int halvings(Member member) {
    Lineage lineage = of(member);
    long used = spent.getOrDefault(lineage.seed(), 0L);
    return lineage.hops() == 0
        ? 0
        : (int) Math.min(MAX_HALVINGS, used / Limit.SPREAD_STEPS.count());
  }

  /** Whether the paths that the member returns or stores are followed no further. */
  boolean endsAt(Member member) {
    return of(member).hops() > NEAR && halvings(member) > 0;
  }
}

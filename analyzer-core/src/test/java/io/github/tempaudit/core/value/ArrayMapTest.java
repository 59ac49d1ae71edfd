package io.github.tempaudit.core.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Compares the map with a {@link LinkedHashMap}, at sizes with and without its hash index. */
class ArrayMapTest {
  /** Every fourth key has the same hash. */
  private record Key(int number) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key that && number == that.number;
    }

    @Override
    public int hashCode() {
      return number / 4;
    }
  }

  private static Map<Key, Integer> model(List<Integer> keys) {
    Map<Key, Integer> model = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      model.put(new Key(keys.get(i)), i);
    }
    return model;
  }

  private static void assertMatches(ArrayMap<Key, Integer> map, Map<Key, Integer> model) {
    assertThat(map.entrySet()).containsExactlyElementsOf(model.entrySet());
    assertThat(map).isEqualTo(model).hasSameHashCodeAs(model);
    for (int number = 0; number <= 60; number++) {
      assertThat(map.get(new Key(number))).isEqualTo(model.get(new Key(number)));
    }
  }

  @Property(tries = 200, seed = "17")
  void aChangeKeepsTheOrderAndLeavesTheOldMapAlone(
      @ForAll @Size(max = 50) List<@IntRange(max = 60) Integer> keys) {
    ArrayMap<Key, Integer> map = ArrayMap.empty();
    ArrayMap<Key, Integer> half = map;
    for (int i = 0; i < keys.size(); i++) {
      half = i == keys.size() / 2 ? map : half;
      map = map.with(new Key(keys.get(i)), i);
    }
    assertMatches(map, model(keys));
    assertMatches(half, model(keys.subList(0, keys.size() / 2)));
  }

  @Property(tries = 200, seed = "17")
  void filteringAndMappingKeepTheOrder(
      @ForAll @Size(max = 50) List<@IntRange(max = 60) Integer> keys) {
    Map<Key, Integer> model = model(keys);
    ArrayMap<Key, Integer> map = ArrayMap.copyOf(model);
    assertMatches(map, model);
    model.replaceAll((key, value) -> value / 2);
    ArrayMap<Key, Integer> halved = map.mapValues(value -> value / 2);
    assertMatches(halved, model);
    model.keySet().removeIf(key -> key.number() % 3 == 0);
    assertMatches(halved.filter(i -> halved.key(i).number() % 3 != 0), model);
  }

  @Property(tries = 200, seed = "17")
  void aMergeHasTheKeysOfBoth(
      @ForAll @Size(max = 30) List<@IntRange(max = 60) Integer> first,
      @ForAll @Size(max = 30) List<@IntRange(max = 60) Integer> second) {
    Map<Key, Integer> expected = model(first);
    model(second).forEach((key, value) -> expected.merge(key, value, Integer::sum));
    assertMatches(
        ArrayMap.copyOf(model(first))
            .merge(
                ArrayMap.copyOf(model(second)),
                (key, one, other) ->
                    Objects.requireNonNullElse(one, 0) + Objects.requireNonNullElse(other, 0)),
        expected);
  }

  @Property(tries = 200, seed = "17")
  void equalityIgnoresTheOrderButNoValue(
      @ForAll @Size(min = 1, max = 50) List<@IntRange(max = 60) Integer> keys) {
    ArrayMap<Key, Integer> map = ArrayMap.copyOf(model(keys));
    ArrayMap.Builder<Key, Integer> builder = ArrayMap.builder();
    for (int i = map.size() - 1; i >= 0; i--) {
      builder.putKeyIn(map, i, map.value(i));
    }
    ArrayMap<Key, Integer> reversed = builder.build();
    assertThat(reversed).isEqualTo(map);
    assertThat(reversed.withValue(0, -1)).isNotEqualTo(map);
    assertThat(reversed.filter(i -> i > 0).with(new Key(-1), reversed.value(0))).isNotEqualTo(map);
  }
}

package io.github.tempaudit.core.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PartListTest {
  @Provide
  Arbitrary<List<Part>> lists() {
    return Arbitraries.<Part>of(
            Part.Slash.FORWARD,
            Part.Slash.BACK,
            Part.Unknown.TEXT,
            new Part.Literal("a"),
            new Part.Literal("a b"),
            new Part.Root(true, "/tmp", null))
        .list()
        .ofMaxSize(5);
  }

  /** A route's entries are looked up by paths of either kind. */
  @Property(tries = 300, seed = "17")
  void itEqualsAnyListOfTheSameParts(
      @ForAll("lists") List<Part> one, @ForAll("lists") List<Part> other) {
    PartList list = PartList.of(one);
    assertThat(list).isEqualTo(one).hasSameHashCodeAs(one);
    assertThat(one).isEqualTo(list);
    assertThat(list.equals(PartList.of(other))).isEqualTo(one.equals(other));
    assertThat(list.subList(one.size() / 2, one.size()))
        .isEqualTo(one.subList(one.size() / 2, one.size()));
  }

  @Property(tries = 300, seed = "17")
  void whatItRemembersFollowsFromItsParts(@ForAll("lists") List<Part> parts) {
    PartList list = PartList.of(parts);
    assertThat(list.isTracked()).isEqualTo(parts.stream().anyMatch(Part.Root.class::isInstance));
    assertThat(list.hasSpace()).isEqualTo(parts.contains(new Part.Literal("a b")));
    assertThat(list.lastSlash())
        .isEqualTo(
            Math.max(parts.lastIndexOf(Part.Slash.FORWARD), parts.lastIndexOf(Part.Slash.BACK)));
  }
}

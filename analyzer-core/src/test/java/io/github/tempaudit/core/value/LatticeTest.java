package io.github.tempaudit.core.value;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.names.Projects;
import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The laws of the join, apart from any program. */
class LatticeTest {
  private static final SourceFile FILE =
      Projects.type(Projects.of("class A {}" + " ".repeat(100)), "A").file();
  private static final Part SHARED = new Part.Root(true, "", null);

  private static Site site(int place) {
    return new Site(new Span(FILE, place, place + 1), null);
  }

  private static Text fresh(int place) {
    return Text.of(
        List.of(SHARED, Part.Slash.FORWARD, new Part.Fresh(site(place), 0, false, true)));
  }

  private static Text named(String name) {
    return Text.of(List.of(SHARED, Part.Slash.FORWARD, new Part.Literal(name)));
  }

  private static Value join(Value one, Value other) {
    return Lattice.join(one, other, Losses.IGNORED);
  }

  @Provide
  Arbitrary<Value> values() {
    Arbitrary<Value> atoms =
        Arbitraries.of(
            Value.Constant.NULL,
            Value.Constant.TRUE,
            Value.Constant.FALSE,
            Text.UNKNOWN,
            Text.of(Parts.of("a")),
            Text.of(Parts.of("b/c")),
            Text.of(new Part.Guessable("the clock")),
            Text.of(SHARED),
            named("x"),
            named("y"),
            fresh(1),
            fresh(2),
            fresh(3),
            Text.of(new Part.Untrusted("a name", "", false)),
            new Value.Handle(fresh(1)),
            new Value.Reference(new Address.Allocated(site(4), 0), Type.UNKNOWN, null),
            new Value.Reference(new Address.Allocated(site(5), 0), Type.UNKNOWN, null));
    return atoms
        .list()
        .ofMinSize(1)
        .ofMaxSize(4)
        .map(list -> list.stream().reduce(LatticeTest::join).orElseThrow());
  }

  @Property(seed = "1", tries = 200)
  void isIdempotent(@ForAll("values") Value value) {
    assertThat(join(value, value)).isEqualTo(value);
  }

  @Property(seed = "2", tries = 500)
  void isCommutative(@ForAll("values") Value one, @ForAll("values") Value other) {
    assertThat(join(one, other)).isEqualTo(join(other, one));
  }

  @Property(seed = "3", tries = 500)
  void isAssociative(
      @ForAll("values") Value one, @ForAll("values") Value two, @ForAll("values") Value three) {
    assertThat(join(join(one, two), three)).isEqualTo(join(one, join(two, three)));
  }

  @Property(seed = "4", tries = 500)
  void isAnUpperBound(@ForAll("values") Value one, @ForAll("values") Value other) {
    assertThat(Lattice.isBelow(one, join(one, other))).isTrue();
    assertThat(Lattice.isBelow(other, join(one, other))).isTrue();
  }

  @Property(seed = "5", tries = 500)
  void keepsEveryTrackedPartOfEitherSide(
      @ForAll("values") Value one, @ForAll("values") Value other) {
    assertThat(tracked(join(one, other))).containsAll(tracked(one)).containsAll(tracked(other));
  }

  @Test
  void tooManyPathsBecomeALostValueAndEachIsReported() {
    List<Value> paths =
        IntStream.rangeClosed(0, Limit.ALTERNATIVES.count() + 1)
            .<Value>mapToObj(LatticeTest::fresh)
            .toList();
    List<Value> lost = new ArrayList<>();
    Value joined =
        paths.stream()
            .reduce((one, other) -> Lattice.join(one, other, (value, limit) -> lost.add(value)))
            .orElseThrow();
    assertThat(Text.from(joined).only(Part.Lost.class))
        .isEqualTo(new Part.Lost(Limit.ALTERNATIVES, null));
    assertThat(lost).containsExactlyInAnyOrderElementsOf(paths);
  }

  @Property(seed = "6", tries = 300)
  void aJoinOfHeapsKeepsThePathsInEachSlot(
      @ForAll("values") Value one, @ForAll("values") Value other) {
    Address object = new Address.Allocated(site(9), 0);
    Slot key = new Slot.Key(Parts.of("key"));
    Heap joined =
        Heap.EMPTY
            .store(object, key, one)
            .join(Heap.EMPTY.store(object, key, other), Losses.IGNORED);
    assertThat(joined.at(object).get(key)).isEqualTo(join(one, other));
  }

  @Test
  void aSlotThatOneRouteDidNotWriteMayBeUnset() {
    Slot key = new Slot.Key(Parts.of("key"));
    Heap joined =
        Heap.EMPTY.store(Address.Global.STATICS, key, fresh(1)).join(Heap.EMPTY, Losses.IGNORED);
    assertThat(Lattice.alternatives(joined.at(Address.Global.STATICS).get(key)))
        .containsExactlyInAnyOrder(fresh(1), Value.Unset.VALUE);
  }

  @Test
  void routesPastTheLimitAreJoinedWithoutDroppingAPath() {
    List<State> routes =
        IntStream.range(0, 10)
            .mapToObj(place -> State.of(List.of(fresh(place)), World.EMPTY))
            .toList();
    List<State> merged = StateSet.merge(routes);
    assertThat(merged).hasSizeLessThan(routes.size());
    assertThat(merged.stream().flatMap(state -> Lattice.alternatives(state.get(0)).stream()))
        .containsExactlyInAnyOrderElementsOf(routes.stream().map(state -> state.get(0)).toList());
  }

  private static List<Part> tracked(Value value) {
    return World.EMPTY.texts(value).stream()
        .flatMap(text -> text.parts().stream())
        .filter(Part::isTracked)
        .toList();
  }
}

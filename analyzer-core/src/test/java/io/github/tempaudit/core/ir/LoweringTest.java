package io.github.tempaudit.core.ir;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.core.names.Member;
import io.github.tempaudit.core.names.Projects;
import io.github.tempaudit.core.source.Workers;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class LoweringTest {
  @Test
  void aLongChainOfOperatorsTakesNoMoreSlotsThanAShortOne() {
    assertThat(body("o = a" + " + \"x\" + b".repeat(500) + ";").slots())
        .isEqualTo(body("o = a" + " + \"x\" + b".repeat(2) + ";").slots());
  }

  @Test
  void theTestsAndPatternsOfALambdaTakeNoSlotsAroundIt() {
    String tests = "if (x instanceof String s) {} if (x == null) {} if (x == null) {}";
    assertThat(body("o = x -> { " + tests + " };").slots()).isEqualTo(body("o = x -> {};").slots());
  }

  @Test
  void aClosureCapturesWhatItAndTheClosuresInItMention() {
    Code outer = closureIn(body("class L {} o = x -> f(y -> f(b, x, new L()), a);"), 1);
    assertThat(outer.captures()).containsExactlyInAnyOrder("a", "b", "class L");
    assertThat(closureIn(outer.bodies().get(0), 0).captures())
        .containsExactlyInAnyOrder("b", "x", "class L");
  }

  @Test
  void theOperationsOfDeeplyNestedLambdasAreListedOnAnyThread() {
    Body body = body("o = " + "() -> ".repeat(10_000) + "f();");
    assertThat(body.allOps().map(Op::getClass).toList())
        .isEqualTo(List.of(Op.Call.class, Op.Store.class));
  }

  private static Code closureIn(Body body, int index) {
    return body.blocks().stream()
        .flatMap(block -> block.ops.stream())
        .filter(Op.Capture.class::isInstance)
        .map(op -> ((Op.Capture) op).code())
        .toList()
        .get(index);
  }

  private static Body body(String statements) {
    String source = "class A { Object o; void m(Object a, Object b) { " + statements + " } }";
    List<Member> method =
        Projects.type(Projects.of(source), "A")
            .allMembers()
            .filter(member -> member.name().equals("m"))
            .toList();
    return Workers.map(method, 1, one -> Objects.requireNonNull(new Bodies().of(one))).get(0);
  }
}

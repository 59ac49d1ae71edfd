package io.github.tempaudit.core.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
  private static final List<Integer> ITEMS = IntStream.range(0, 1000).boxed().toList();

  @Test
  void keepsTheOrder() {
    assertThat(Workers.map(ITEMS, 8, item -> item)).isEqualTo(ITEMS);
    assertThat(Workers.map(List.of(), 8, item -> item)).isEmpty();
  }

  @Test
  void throwsTheEarliestFailure() {
    assertThatThrownBy(
            () ->
                Workers.map(
                    ITEMS,
                    8,
                    item -> {
                      if (item >= 500) {
                        throw new UsageException("item " + item);
                      }
                      return item;
                    }))
        .isInstanceOf(UsageException.class)
        .hasMessage("item 500");
  }

  @Test
  void hasADeepStackEvenWithOneThread() {
    assertThat(Workers.map(List.of(500_000), 1, WorkersTest::descend)).containsExactly(500_000);
  }

  private static int descend(int depth) {
    return depth == 0 ? 0 : 1 + descend(depth - 1);
  }
}

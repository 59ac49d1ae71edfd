package io.github.tempaudit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ThrashingTest {
  private final Thrashing thrashing = new Thrashing();
  private Thrashing.Sample last = new Thrashing.Sample(0, 0, 0);

  @Test
  void pausesThatTakeNearlyAllTheTimeShowItHoweverWellTheScanBegan() {
    assertThat(isShownWithin(1000, 900, 100)).isFalse();
    assertThat(isShownWithin(8, 20, 500)).isTrue();
  }

  @Test
  void aScanThatGetsAFifthOfTheTimeGoesOn() {
    assertThat(isShownWithin(1000, 100, 400)).isFalse();
  }

  @Test
  void aFewLongPausesDoNotShowIt() {
    assertThat(isShownWithin(5, 10, 20_000)).isFalse();
  }

  @Test
  void aShortBurstDoesNotShowIt() {
    assertThat(isShownWithin(50, 1, 30)).isFalse();
  }

  private boolean isShownWithin(int collections, int workMillis, int pauseMillis) {
    boolean shown = false;
    for (int i = 0; i < collections; i++) {
      last =
          new Thrashing.Sample(
              last.millis() + workMillis + pauseMillis,
              last.collections() + 1,
              last.pausedMillis() + pauseMillis);
      shown |= thrashing.isShownBy(last);
    }
    return shown;
  }
}

package io.github.tempaudit.safetemp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ExitTest extends Sandbox {
  @ParameterizedTest
  @ValueSource(strings = {"wait", "exit"})
  void removesWhenMainReturnsOrExits(String scenario) throws Exception {
    try (Child child = startWithEntries(scenario)) {
      assertThat(child.finish()).isEmpty();
    }
    assertOnlyTheUnownedRemain();
  }

  @Test
  void removesOnSigterm() throws Exception {
    try (Child child = startWithEntries("wait")) {
      assertThat(child.terminate()).isEqualTo(128 + 15);
    }
    assertOnlyTheUnownedRemain();
  }

  @Test
  void leavesNothingOfThreadsThatAreStillCreating() throws Exception {
    try (Child child = Child.jvm(this, "true", "busy-exit")) {
      assertThat(child.finish()).isEmpty();
    }
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void refusesWhenItIsTooLate() throws Exception {
    try (Child child = Child.jvm(this, "true", "late")) {
      assertThat(child.finish()).singleElement().asString().contains("shutting down");
    }
    assertThat(root).isEmptyDirectory();
  }

  @Test
  void aScratchChannelLeavesNothingEvenOnSigkill() throws Exception {
    try (Child child = Child.jvm(this, "true", "scratch")) {
      assertThat(child.readLine()).isEqualTo("ready");
      assertThat(child.kill()).isEqualTo(128 + 9);
    }
    assertThat(root).isEmptyDirectory();
  }

  private Child startWithEntries(String scenario) throws Exception {
    Child child = Child.jvm(this, "true", scenario);
    assertThat(child.readLine()).isEqualTo("ready");
    assertThat(entries(root)).hasSize(8);
    return child;
  }

  private void assertOnlyTheUnownedRemain() throws IOException {
    assertThat(entries(root))
        .map(path -> path.getFileName().toString())
        .containsExactlyInAnyOrder("kept", "not-asked", "filled", "name-reused");
  }
}

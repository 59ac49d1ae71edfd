package io.github.tempaudit.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReleasedApiTest {
  @Test
  void allThatWasReleasedIsStillThere() throws Exception {
    Surface released = Surface.parse(Files.readString(Path.of("src/test/released/api.txt")));
    Surface current = CurrentSurface.read();
    // What the next release commits as its listing.
    Files.writeString(Path.of("target/api.txt"), current.text());

    assertThat(released.subjects())
        .containsKeys("io.github.tempaudit.core.TempAudit", "command check", "goal check", "rules");
    assertThat(released.breaksIn(current))
        .as("Keep each of these, and deprecate it; see docs/api.md")
        .isEmpty();
  }
}

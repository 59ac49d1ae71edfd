package io.github.tempaudit.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleasedApiTest {
  private static Surface current;
  private static Surface offered;

  @BeforeAll
  static void read() throws Exception {
    JavaClasses types = CurrentSurface.types();
    current = CurrentSurface.read(types);
    offered = Offered.partOf(current, types);
    // What the next release commits as its listing.
    Files.writeString(Path.of("target/api.txt"), offered.text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"api.txt", "1e956cb/api.txt"})
  void allThatWasReleasedIsStillThere(String listing) throws Exception {
    Surface released = Surface.parse(Files.readString(Path.of("src/test/released", listing)));

    assertThat(released.subjects())
        .containsKeys("io.github.tempaudit.core.TempAudit", "command check", "goal check", "rules");
    assertThat(released.breaksIn(current))
        .as("Keep each of these, and deprecate it; see CONTRIBUTING.md")
        .isEmpty();
  }

  @Test
  void theNextListingLeavesOutWhatIsInternal() {
    assertThat(offered.text())
        .contains("core.fix.Fixer$Mended\n", "core.source.SourceRoot$Declared\n", "Models\n")
        .doesNotContain(
            "core.flow.", "core.usage.", "core.fix.Fixer\n", "Models$", "core.check.Concern");
  }
}

package io.github.tempaudit.rules.fixes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The fault injection notices each kind of harm, in edits that are harmful on purpose. */
@DisabledOnOs(OS.WINDOWS)
class TrialsTest {
  @Test
  void harmfulEditsAreCaught(@TempDir Path directory) throws Exception {
    List<Case> cases = Case.read("harmful-edits.txt");
    for (Case one : cases) {
      Files.writeString(directory.resolve(one.file()), one.source());
    }
    Map<String, Trials> trials =
        new Programs(directory, cases, 8, directory.resolve("work")).runWithFaults();
    Trials original = trials.get("Original");
    assertThat(original.harmDoneBy(original)).isEmpty();
    assertThat(original.harmDoneBy(trials.get("DropsTheDraft")))
        .containsExactly("move#0: the only copy is gone");
    assertThat(original.harmDoneBy(trials.get("NarrowsTheMode")))
        .anyMatch(harm -> harm.matches("none: files .* became page rw------- .*"));
    assertThat(original.harmDoneBy(trials.get("HidesTheFailure")))
        .contains("move#0: output threw java.io.IOException  became done ");
  }
}

package io.github.tempaudit.rules.models;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.tempaudit.rules.BuiltIn;
import org.junit.jupiter.api.Test;

class NeedlesTest {
  /** One row with a common word would have every scan parse code that holds no temp path. */
  @Test
  void everydayCodeIsNotSelected() {
    String code =
        """
        RestTemplate template = new RestTemplate(); Temporal tmp = temperature.get(attempt);
        File dir = new File(folder.getRoot(), "file"); Files.createDirectories(Path.of(path));
        FileUtils.getFile(SystemUtils.getUserDir()); context.getDir(); scope.open(); Builder.create();
        """;
    assertThat(BuiltIn.rulebook().models().needles()).isNotEmpty().noneMatch(code::contains);
  }
}

package io.github.tempaudit.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.check.Checker;
import io.github.tempaudit.core.source.Progress;
import io.github.tempaudit.core.source.SourceEntry;
import java.nio.file.Path;
import java.util.List;

/**
 * The members of one class, given as text, with the usual imports. Its first member is on line 2.
 */
record Sample(String members) {
  private static final Checker.Options OPTIONS =
      new Checker.Options(Trees.LEVELS.keySet(), true, List.of(), 1, false);

  private SourceEntry file() {
    String text =
        "import java.io.*; import java.nio.file.*; import java.util.*; import java.util.zip.*; public class A {\n"
            + members
            + "}";
    return new SourceEntry(Path.of("A.java"), "A.java", null).holding(text.getBytes(UTF_8));
  }

  Checker.Result check(String... rows) {
    return Checker.check(
        List.of(file()), Trees.RULEBOOK.withModels("rows", List.of(rows)), OPTIONS, Progress.NONE);
  }

  String dump(String method) {
    SourceEntry file = file();
    return Checker.dump(List.of(file), Trees.RULEBOOK, OPTIONS, file, method);
  }
}

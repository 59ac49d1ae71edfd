package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Concern;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.history.Action;
import io.github.tempaudit.core.history.PathHistory;
import java.util.List;
import java.util.stream.Stream;

/** A temp root that is spelled out. */
final class HardcodedTmp extends PagedRule {
  HardcodedTmp() {
    super("hardcoded-tmp", Level.NOTE, List.of(547), 2.0, "high");
  }

  @Override
  public Concern concern() {
    return Concern.SPELLING;
  }

  @Override
  public Stream<Finding> check(PathHistory history) {
    return history
        .where(Action.Spelled.class)
        .limit(1)
        .map(
            event ->
                finding(
                    event,
                    false,
                    "this temp directory is spelled out, so setting java.io.tmpdir cannot move the files away from other local users",
                    "leave the parent to Files.createTempFile or Files.createTempDirectory, or to safe-temp"));
  }
}

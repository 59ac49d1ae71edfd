package io.github.tempaudit.rules;

import io.github.tempaudit.core.check.Rulebook;
import io.github.tempaudit.core.model.Models;
import java.util.ArrayList;
import java.util.List;

/** The rules and API models that ship with tempaudit. */
public final class BuiltIn {
  private BuiltIn() {}

  public static Rulebook rulebook() {
    return new Rulebook(
        List.of(
            new PredictableName(),
            new SharedPermissions(),
            new RecreateRace(),
            new PermissionReset(),
            new MissingCleanup(),
            new DirEscape(),
            new UnsafeDelete(),
            new UntrustedLoad(),
            new HardcodedTmp(),
            new DeleteOnExit()),
        models());
  }

  private static Models models() {
    List<String> lines = new ArrayList<>();
    for (String file : Resources.text("models/index.txt").lines().toList()) {
      lines.addAll(Resources.text("models/" + file).lines().toList());
    }
    return Models.NONE.with("the built-in models", lines);
  }
}

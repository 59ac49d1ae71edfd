package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.model.Models;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;

/** The temp directories that paths start from, and the settings that name one. */
final class TempRoots {
  private TempRoots() {}

  static Text sharedRoot(Span span) {
    return Text.of(new Part.Root(true, "", null)).then(span, "the shared temp directory");
  }

  static Text privateRoot(Span span) {
    return Text.of(new Part.Root(false, "", null)).asLocal().then(span, "a private temp directory");
  }

  /** Whether a property or variable of this name holds the shared temp directory. */
  static boolean isRootKey(String name, Models models) {
    return models.places().properties().contains(name)
        || models.places().variables().contains(name);
  }
}

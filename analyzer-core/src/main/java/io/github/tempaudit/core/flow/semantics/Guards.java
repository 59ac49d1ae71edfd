package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;

/**
 * Which values from outside have their checks tracked.
 *
 * @param parameters whether the analysed member's own parameters count, besides untrusted text
 */
public record Guards(boolean parameters) {
  List<Part.Outside> in(Text text) {
    List<Part.Outside> found = new ArrayList<>();
    for (Part part : text.parts()) {
      if (part instanceof Part.Outside outside && (parameters || part instanceof Part.Untrusted)) {
        found.add(outside);
      }
    }
    return found;
  }

  /** A world that knows a fact of each such value in a text. */
  World proving(Fact.Kind kind, Text text, Span check, World start) {
    World world = start;
    for (Part.Outside value : in(text)) {
      world = world.knowing(Fact.about(kind, value).at(check));
    }
    return world;
  }
}

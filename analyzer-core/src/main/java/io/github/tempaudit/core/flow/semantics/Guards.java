package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Fact;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Selects the values whose validation is tracked: all untrusted text, and some parameters.
 *
 * @param parameters the tracked parameters of the analysed member, by {@link Part.Outside#source}
 */
public record Guards(Set<String> parameters) {
  public static final Guards NONE = new Guards(Set.of());

  /** Whether the text has a parameter whose checks are tracked. */
  public boolean tracks(Text text) {
    return !parameters.isEmpty() && in(text).stream().anyMatch(Part.Parameter.class::isInstance);
  }

  List<Part.Outside> in(Text text) {
    List<Part.Outside> found = new ArrayList<>();
    for (Part part : text.parts()) {
      if (part instanceof Part.Outside outside
          && (part instanceof Part.Untrusted || parameters.contains(outside.source()))) {
        found.add(outside);
      }
    }
    return found;
  }

  /** Adds a fact about each tracked value in the text. */
  World proving(Fact.Kind kind, Text text, Span check, World start) {
    World world = start;
    for (Part.Outside value : in(text)) {
      world = world.knowing(Fact.about(kind, value).at(check));
    }
    return world;
  }
}

package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import java.util.ArrayList;
import java.util.List;

/** Splits a command into words, so that a temp path in the middle of one string is still seen. */
final class CommandLines {
  private CommandLines() {}

  static List<Text> words(Run run, Text command, Span span) {
    boolean spaced =
        command.parts().stream()
            .anyMatch(part -> part instanceof Part.Literal literal && literal.text().contains(" "));
    if (!spaced) {
      return List.of(command);
    }
    List<Text> words = new ArrayList<>();
    List<Part> word = new ArrayList<>();
    for (Part part : command.parts()) {
      if (!(part instanceof Part.Literal literal)) {
        word.add(part);
        continue;
      }
      String[] pieces = literal.text().split(" +", -1);
      for (int i = 0; i < pieces.length; i++) {
        if (i > 0) {
          words.add(word(run, command, word, span));
          word.clear();
        }
        word.addAll(Parts.of(pieces[i]));
      }
    }
    words.add(word(run, command, word, span));
    return words;
  }

  private static Text word(Run run, Text command, List<Part> parts, Span span) {
    String constant = Parts.constant(parts);
    return constant != null ? run.seeds.literal(constant, span) : command.withParts(parts);
  }
}

package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Splits a command into words, so that a temp path in the middle of one string is still seen. */
final class CommandLines {
  private static final Set<String> INTERPRETERS =
      Set.of(
          "sh",
          "bash",
          "zsh",
          "ksh",
          "dash",
          "cmd",
          "cmd.exe",
          "powershell",
          "python",
          "python3",
          "perl",
          "ruby",
          "node",
          "-jar",
          "-cp",
          "-classpath",
          "/c");

  /** What these are told to run, they run on another machine or in a container. */
  private static final Set<String> REMOTE = Set.of("ssh", "docker", "podman", "kubectl", "adb");

  private CommandLines() {}

  /** A command runs its first word, and the word after an interpreter's name. */
  static boolean runs(List<Text> words, int index) {
    return index == 0
        || (!isOneOf(words.get(0), REMOTE) && isOneOf(words.get(index - 1), INTERPRETERS));
  }

  static boolean removes(List<Text> words) {
    return isOneOf(words.get(0), Set.of("rm"));
  }

  private static boolean isOneOf(Text word, Set<String> programs) {
    String text = Parts.constant(word.parts());
    return text != null
        && (programs.contains(text)
            || programs.contains(text.substring(text.lastIndexOf('/') + 1)));
  }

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

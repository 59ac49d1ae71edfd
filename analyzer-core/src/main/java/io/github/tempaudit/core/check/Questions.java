package io.github.tempaudit.core.check;

import io.github.tempaudit.core.history.UnfollowedCall;
import io.github.tempaudit.core.model.Row;
import java.util.Collections;
import java.util.List;

/**
 * Writes the remedy of an undecided verdict: the question that would settle it, and the model line
 * to add for each answer.
 */
final class Questions {
  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth");

  private Questions() {}

  /** For a path that went to a call which was not followed. */
  static String about(Concern concern, UnfollowedCall call) {
    String operand = call.argument() < 0 ? "this" : String.valueOf(call.argument());
    String row = rowFor(call);
    String harmless = row + (call.isHeld() ? "inert" : "write(" + operand + ")");
    String effect =
        concern == Concern.CLEANUP
            ? "keep"
            : concern == Concern.EXPOSURE && !call.isHeld() ? "replace" : null;
    return question(concern, nameOf(call), pathIn(call))
        + " If not, add `"
        + harmless
        + "` to the models in tempaudit.toml"
        + (effect == null ? "" : "; if so, add `" + row + effect + "(" + operand + ")`");
  }

  /** For a literal that may be a path on another machine. */
  static String aboutText(UnfollowedCall call) {
    return "does `"
        + nameOf(call)
        + "` take "
        + pathIn(call)
        + " as a local path? If not, add `"
        + rowFor(call)
        + "inert` to the models in tempaudit.toml; if so, add `"
        + rowFor(call)
        + "same("
        + call.argument()
        + ",local) write(result)`";
  }

  private static String rowFor(UnfollowedCall call) {
    return call.type()
        + "#"
        + call.method()
        + "("
        + String.join(",", Collections.nCopies(call.parameters(), "_"))
        + ") ";
  }

  /** For a path that was lost in a member, at no call that a model could stand for. */
  static String within(Concern concern, String member) {
    return question(concern, member, "the path that it has here")
        + " Once you know, accept the path with `// tempaudit:ignore undecided` and your reason";
  }

  private static String question(Concern concern, String member, String path) {
    return "can `"
        + member
        + switch (concern) {
          case CLEANUP -> "` delete " + path + "?";
          case EXPOSURE -> "` replace " + path + ", or open it to other users?";
          default -> "` join an untrusted name to " + path + ", or follow a link in it?";
        };
  }

  private static String nameOf(UnfollowedCall call) {
    String type = call.type().substring(call.type().lastIndexOf('.') + 1);
    return call.method().equals(Row.CONSTRUCTOR)
        ? "new " + type
        : type.equals(Row.ANY) ? call.method() : type + "." + call.method();
  }

  private static String pathIn(UnfollowedCall call) {
    int index = call.argument();
    String value =
        index < 0
            ? "its object"
            : index < ORDINALS.size()
                ? "its " + ORDINALS.get(index) + " argument"
                : "its argument " + (index + 1);
    return call.isHeld() ? "the path in " + value : value;
  }
}

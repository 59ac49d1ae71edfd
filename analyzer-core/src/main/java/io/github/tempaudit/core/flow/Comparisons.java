package io.github.tempaudit.core.flow;

import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import java.util.List;
import java.util.regex.Pattern;

/** The operator {@code ==}, as far as it can be told. */
final class Comparisons {
  /** What a search for the last occurrence of something gives. */
  static final Text LAST_INDEX = Text.of(new Part.Symbol("last index"));

  static final Text NOT_FOUND = Text.of(new Part.Symbol("-1"));

  private static final Text OPTION = Text.of(new Part.Symbol("option"));
  private static final Part FOUND = new Part.Symbol("found");
  private static final Pattern WINDOWS = Pattern.compile("(OS_)?WIN(DOWS)?(32|64)?");

  private Comparisons() {}

  /** The same index, known not to be -1. */
  static Text found(Text index) {
    return index.withParts(Parts.concat(index.parts(), List.of(FOUND)));
  }

  static Value same(Value left, Value right) {
    if (left instanceof Value.Constant && right instanceof Value.Constant) {
      return Value.Constant.of(left == right);
    }
    if (!(left instanceof Text one) || !(right instanceof Text other)) {
      return Text.UNKNOWN;
    }
    if ((one.has(Part.Fresh.class) || one.equals(NOT_FOUND)) && one.parts().equals(other.parts())) {
      return Value.Constant.TRUE;
    }
    if (other.equals(NOT_FOUND) && one.parts().size() == 2 && one.parts().get(1).equals(FOUND)) {
      return Value.Constant.FALSE;
    }
    if (namesWindows(one) || namesWindows(other)) {
      return new Value.Platform(true);
    }
    Part.Slash first = one.only(Part.Slash.class);
    Part.Slash second = other.only(Part.Slash.class);
    // Nobody compares two literal separators: one of them is the platform's.
    if (first != null && second != null) {
      return new Value.Platform(first != second);
    }
    return isOption(one) || isOption(other) || one.isTemp() || other.isTemp()
        ? OPTION
        : Text.UNKNOWN;
  }

  /** The unknown answer to a question about a value. */
  static Text about(Text value) {
    return isOption(value) ? OPTION : Text.UNKNOWN;
  }

  /** Whether a value comes from a parameter, a field or a setting, which a user may have chosen. */
  static boolean isOption(Text text) {
    Part.Symbol symbol = text.first(Part.Symbol.class);
    return !text.isTracked()
        && (text.has(Part.Parameter.class)
            || text.has(Part.Pending.class)
            || (symbol != null && symbol.name().chars().anyMatch(Character::isLetter)));
  }

  private static boolean namesWindows(Text constant) {
    Part.Symbol symbol = constant.only(Part.Symbol.class);
    return symbol != null && WINDOWS.matcher(symbol.name()).matches();
  }
}

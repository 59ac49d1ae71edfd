package io.github.tempaudit.core.flow.semantics;

import io.github.tempaudit.core.names.Type;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Evaluates {@code ==}, {@code !} and {@code instanceof} on abstract values. */
final class Comparisons {
  /** What a search for the last occurrence of something gives. */
  static final Text LAST_INDEX = Text.of(new Part.Symbol("last index"));

  static final Text COUNTER = Text.of(new Part.Guessable("a counter"));

  static final Text NOT_FOUND = Text.of(new Part.Symbol("-1"));

  private static final Text OPTION = Text.of(new Part.Symbol("option"));
  private static final Text OS_NAME = Text.of(new Part.Symbol("os.name"));
  private static final Text WINDOWS_NAME = Text.of(new Part.Literal("windows"));
  private static final Part FOUND = new Part.Symbol("found");
  private static final Pattern WINDOWS = Pattern.compile("(OS_)?WIN(DOWS)?(32|64)?");

  private Comparisons() {}

  /** The same index, known not to be -1. */
  static Text found(Text index) {
    return index.withParts(Parts.concat(index.parts(), List.of(FOUND)));
  }

  static Value not(Value answer) {
    if (answer instanceof Value.Platform platform) {
      return new Value.Platform(!platform.whenNotPosix());
    }
    return answer instanceof Value.Constant
        ? Value.Constant.of(answer != Value.Constant.TRUE)
        : unknownAnswer(Text.from(answer));
  }

  /**
   * Evaluates {@code instanceof}. A temp path passes for both {@code File} and {@code Path}, since
   * its value does not record which of them it is.
   */
  static Value isInstance(Value value, Supplier<Type> type, Sources sources) {
    if (value == Value.Constant.NULL) {
      return Value.Constant.FALSE;
    }
    if (value instanceof Value.Reference object
        && object.code() == null
        && object.type().declared() != null
        && !type.get().isUnknown()) {
      boolean fits = sources.hierarchy().isSubtype(object.type(), type.get().name());
      return fits || type.get().declared() != null ? Value.Constant.of(fits) : Text.UNKNOWN;
    }
    if (value instanceof Text text && text.isTempPath() && text.local()) {
      boolean fits = sources.isPathType(type.get()) && !type.get().equals(Type.STRING);
      return fits || type.get().declared() != null ? Value.Constant.of(fits) : Text.UNKNOWN;
    }
    return Text.UNKNOWN;
  }

  static Value same(Value left, Value right, Evaluator evaluator) {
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
    if (namesWindows(one)
        || namesWindows(other)
        || (mayBeOsName(one) && other.equals(WINDOWS_NAME))
        || (mayBeOsName(other) && one.equals(WINDOWS_NAME))) {
      return new Value.Platform(true);
    }
    Part.Pending asked =
        one.has(Part.Symbol.class) ? other.only(Part.Pending.class) : one.only(Part.Pending.class);
    Text constant = one.has(Part.Symbol.class) ? one : other;
    if (asked != null
        && constant.only(Part.Symbol.class) != null
        && evaluator.meansNoPosix(asked, constant)) {
      return new Value.Platform(true);
    }
    Part.Slash first = one.only(Part.Slash.class);
    Part.Slash second = other.only(Part.Slash.class);
    // Code has no reason to compare two literal separators, so one is the platform's.
    if (first != null && second != null) {
      return new Value.Platform(first != second);
    }
    return isOption(one) || isOption(other) || one.isTemp() || other.isTemp()
        ? OPTION
        : Text.UNKNOWN;
  }

  /** The unknown result of a test of this value. It counts as an option if the value does. */
  static Text unknownAnswer(Text value) {
    return isOption(value) ? OPTION : Text.UNKNOWN;
  }

  /** Whether a value comes from a parameter, a field or a setting, which a user may have chosen. */
  static boolean isOption(Text text) {
    Part.Symbol symbol = text.first(Part.Symbol.class);
    return !text.isTracked()
        && (text.has(Part.Parameter.class)
            || text.has(Part.Pending.class)
            || (text.only(Part.class) instanceof Part.Opaque named && named.option())
            || (symbol != null && symbol.name().chars().anyMatch(Character::isLetter)));
  }

  /** Whether it may name the running system. An instance member may describe another machine. */
  private static boolean mayBeOsName(Text text) {
    Part.Pending asked = text.only(Part.Pending.class);
    return text.equals(OS_NAME)
        || (asked != null && asked.member().isStatic() && asked.arguments().isEmpty());
  }

  private static boolean namesWindows(Text constant) {
    Part.Symbol symbol = constant.only(Part.Symbol.class);
    return symbol != null && WINDOWS.matcher(symbol.name()).matches();
  }
}

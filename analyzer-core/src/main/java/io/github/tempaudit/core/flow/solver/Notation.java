package io.github.tempaudit.core.flow.solver;

import io.github.tempaudit.core.value.Address;
import io.github.tempaudit.core.value.Part;
import io.github.tempaudit.core.value.Parts;
import io.github.tempaudit.core.value.Slot;
import io.github.tempaudit.core.value.Text;
import io.github.tempaudit.core.value.Value;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** Short spellings of abstract values, for {@link Dump}. A number after {@code @} is a line. */
final class Notation {
  private Notation() {}

  static String of(Value value) {
    if (value instanceof Text text) {
      return of(text.parts()) + (text.mayBeNull() ? " or null" : "");
    } else if (value instanceof Value.Reference object) {
      return of(object.address());
    } else if (value instanceof Value.OneOf choice) {
      return choice.alternatives().stream().map(Notation::of).collect(Collectors.joining(" | "));
    } else if (value instanceof Value.Bag cursor) {
      return cursor.elements().stream()
          .map(Notation::of)
          .collect(Collectors.joining(", ", "[", cursor.open() ? " ...]" : "]"));
    } else if (value instanceof Value.Handle stream) {
      return "stream(" + of(stream.source()) + ")";
    } else if (value instanceof Value.Content bytes) {
      return "content(" + of(bytes.source()) + ")";
    } else if (value instanceof Value.Thrown thrown) {
      return thrown.type().simpleName();
    }
    return value == Value.Unset.VALUE ? "unset" : value.toString().toLowerCase(Locale.ROOT);
  }

  static String of(List<Part> parts) {
    return parts.isEmpty()
        ? "\"\""
        : parts.stream().map(Notation::of).collect(Collectors.joining());
  }

  private static String of(Part part) {
    if (part instanceof Part.Root root) {
      return root.shared() ? "<shared>" : "<private>";
    } else if (part instanceof Part.Fresh fresh) {
      return "<fresh@"
          + fresh.site().span().line()
          + (fresh.generation() == 0 ? "" : "#" + fresh.generation())
          + ">";
    } else if (part instanceof Part.Pending pending) {
      return "<" + pending.member() + ">";
    } else if (part instanceof Part.Outside outside) {
      return "<" + outside.source() + ">";
    } else if (part instanceof Part.Symbol symbol) {
      return symbol.name();
    } else if (part instanceof Part.Lost lost) {
      return "<lost: " + lost.limit().excess() + ">";
    } else if (part instanceof Part.Receiver) {
      return "this";
    }
    return Objects.requireNonNullElse(
        Parts.constant(List.of(part)),
        "<" + part.getClass().getSimpleName().toLowerCase(Locale.ROOT) + ">");
  }

  static String of(Address address) {
    if (address instanceof Address.Allocated made) {
      return "object@" + made.site().span().line() + (made.index() == 0 ? "" : "#" + made.index());
    } else if (address instanceof Address.Held held) {
      return of(held.owner()) + of(held.slot());
    }
    return address instanceof Address.Input input ? of(input.name()) : "statics";
  }

  static String of(Slot slot) {
    if (slot instanceof Slot.Field field) {
      return "." + field.field().name();
    } else if (slot instanceof Slot.Captured captured) {
      return "." + captured.name();
    } else if (slot instanceof Slot.Element element) {
      return "[" + element.position() + "]";
    }
    return slot instanceof Slot.Key key ? "[" + of(key.key()) + "]" : "." + slot;
  }
}

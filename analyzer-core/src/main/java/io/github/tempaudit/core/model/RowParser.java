package io.github.tempaudit.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads one row: {@code owner#member(parameters) effect(operands,flags) ...}. */
final class RowParser {
  private static final Map<String, EffectKind> KINDS = kinds();

  private RowParser() {}

  private static Map<String, EffectKind> kinds() {
    Map<String, EffectKind> kinds = new TreeMap<>();
    for (EffectKind kind : EffectKind.values()) {
      kinds.put(kind.word(), kind);
    }
    return Collections.unmodifiableMap(kinds);
  }

  /** Throws IllegalArgumentException with the cause and the remedy if the row is malformed. */
  static Row parse(String line) {
    List<String> words = split(line, ' ');
    String api = words.get(0);
    int hash = api.indexOf('#');
    if (hash <= 0 || name(api).length() == hash + 1 || words.size() < 2) {
      throw new IllegalArgumentException("write a row as `type#method(..) effect(operands)`");
    }
    List<Effect> effects = new ArrayList<>();
    for (String effect : words.subList(1, words.size())) {
      effects.add(effect(effect));
    }
    return new Row(
        api.substring(0, hash),
        name(api.substring(hash + 1)),
        api.contains("(") ? arguments(api) : null,
        List.copyOf(effects));
  }

  private static Effect effect(String text) {
    EffectKind kind = KINDS.get(name(text));
    if (kind == null) {
      throw new IllegalArgumentException(
          "unknown effect `" + name(text) + "`; use one of " + String.join(", ", KINDS.keySet()));
    }
    List<Ref> operands = new ArrayList<>();
    Set<String> flags = new HashSet<>();
    Effect.Condition condition = null;
    for (String argument : text.contains("(") ? arguments(text) : List.<String>of()) {
      String subject = argument.substring(argument.indexOf(':') + 1);
      if (kind.allows(argument)) {
        flags.add(argument);
      } else if (argument.startsWith("if:") || argument.startsWith("unless:")) {
        condition = new Effect.Condition.Truthy(ref(subject), argument.startsWith("if"));
      } else if (argument.startsWith("if-class:") || argument.startsWith("unless-class:")) {
        condition = new Effect.Condition.HasClass(subject, argument.startsWith("if"));
      } else {
        operands.add(ref(argument));
      }
    }
    return new Effect(kind, List.copyOf(operands), Set.copyOf(flags), condition);
  }

  private static Ref ref(String text) {
    if (text.length() >= 2 && text.startsWith("'") && text.endsWith("'")) {
      return new Ref.Quoted(text.substring(1, text.length() - 1));
    }
    return switch (text) {
      case "this" -> new Ref.Receiver();
      case "result" -> new Ref.Result();
      case "-" -> new Ref.Absent();
      default -> argument(text);
    };
  }

  private static Ref argument(String text) {
    boolean andRest = text.endsWith("+");
    try {
      int index = Integer.parseInt(andRest ? text.substring(0, text.length() - 1) : text);
      if (index >= 0) {
        return new Ref.Argument(index, andRest);
      }
    } catch (NumberFormatException notANumber) {
      throw new IllegalArgumentException(notAnOperand(text), notANumber);
    }
    throw new IllegalArgumentException(notAnOperand(text));
  }

  private static String notAnOperand(String text) {
    return "`" + text + "` is neither a flag of this effect nor an operand such as this, 0 or 1+";
  }

  private static String name(String call) {
    int open = call.indexOf('(');
    return open < 0 ? call : call.substring(0, open);
  }

  private static List<String> arguments(String call) {
    if (!call.endsWith(")")) {
      throw new IllegalArgumentException("close the parenthesis in `" + call + "`");
    }
    return split(call.substring(call.indexOf('(') + 1, call.length() - 1), ',');
  }

  /** Splits outside quotes and parentheses. */
  private static List<String> split(String text, char separator) {
    List<String> pieces = new ArrayList<>();
    boolean quoted = false;
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : separator;
      quoted ^= c == '\'';
      depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
      if (i == text.length() || (c == separator && !quoted && depth == 0)) {
        String piece = text.substring(start, i).strip();
        if (!piece.isEmpty()) {
          pieces.add(piece);
        }
        start = i + 1;
      }
    }
    return List.copyOf(pieces);
  }
}

package io.github.tempaudit.core.model;

import io.github.tempaudit.core.names.Version;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one line: {@code owner#member(parameters) -> type effect(operands,flags) ...}. */
final class RowParser {
  private static final Map<String, EffectKind> KINDS = kinds();
  private static final String FORMAT_HINT = "write a model as `type#method(..) effect(operands)`";
  private static final Pattern CHANGE =
      Pattern.compile(
          "(?<artifact>[\\w.-]+)(?<versions>(,\\d+(\\.\\d+)*)+),'(?<earlier>[^']+)'(,(?<doubt>exposure|cleanup|containment))?");
  private static final Set<EffectKind> NEED_QUOTED_TEXT =
      EnumSet.of(EffectKind.GUESSABLE, EffectKind.UNTRUSTED, EffectKind.SYMBOL);
  private static final Set<EffectKind> NEED_NO_OPERAND =
      EnumSet.of(
          EffectKind.SHARED_ROOT,
          EffectKind.PRIVATE_ROOT,
          EffectKind.PLACEHOLDER,
          EffectKind.CONCAT,
          EffectKind.RANDOM,
          EffectKind.UNKNOWN,
          EffectKind.INERT,
          EffectKind.COLLECT,
          EffectKind.PLATFORM,
          EffectKind.TEMP,
          EffectKind.BUILDER,
          EffectKind.SETTINGS,
          EffectKind.SECRET,
          EffectKind.PUBLIC,
          EffectKind.COMPOSE);

  private RowParser() {}

  private static Map<String, EffectKind> kinds() {
    Map<String, EffectKind> kinds = new TreeMap<>();
    for (EffectKind kind : EffectKind.values()) {
      kinds.put(kind.word(), kind);
    }
    return Collections.unmodifiableMap(kinds);
  }

  /** Throws IllegalArgumentException with the cause and the remedy if the row is malformed. */
  static List<Row> parse(String line) {
    List<String> words = split(line, ' ');
    String api = words.get(0);
    boolean typed = words.size() > 2 && words.get(1).equals("->");
    List<String> written = words.subList(typed ? 3 : 1, words.size());
    Change before = null;
    if (!written.isEmpty() && name(written.get(0)).equals("before")) {
      before = change(written.get(0), api);
      written = written.subList(1, written.size());
    }
    if (written.isEmpty()) {
      throw new IllegalArgumentException(FORMAT_HINT);
    }
    List<String> names = alternatives(name(api));
    List<String> parameters = api.contains("(") ? arguments(api) : null;
    List<Effect> effects = new ArrayList<>();
    for (String effect : written) {
      effects.add(validated(effect(effect), parameters == null ? List.of() : parameters));
    }
    List<Effect> shared = List.copyOf(effects);
    String returns = typed ? words.get(2) : null;
    List<Row> rows = new ArrayList<>();
    for (String name : names) {
      int hash = name.indexOf('#');
      if (hash <= 0 || hash == name.length() - 1) {
        throw new IllegalArgumentException(FORMAT_HINT);
      }
      rows.add(
          new Row(
              name.substring(0, hash),
              name.substring(hash + 1),
              parameters,
              returns,
              shared,
              before,
              List.of()));
    }
    return rows;
  }

  private static Change change(String text, String api) {
    if (!api.contains("(")) {
      throw new IllegalArgumentException("only a model of a method or constructor takes `before`");
    }
    List<String> parts = text.contains("(") ? arguments(text) : List.of();
    Matcher written = CHANGE.matcher(String.join(",", parts));
    if (!written.matches()) {
      throw new IllegalArgumentException(
          "write it as before(artifact,1.2,'what it did'), with exposure, cleanup or containment last if a verdict depends on it");
    }
    String doubt = written.group("doubt");
    return new Change(
        written.group("artifact"),
        split(written.group("versions"), ',').stream()
            .flatMap(version -> Version.parse(version).stream())
            .toList(),
        written.group("earlier"),
        doubt == null ? null : Change.Doubt.valueOf(doubt.toUpperCase(Locale.ROOT)));
  }

  /** Spells out each choice in braces, as a shell does. */
  private static List<String> alternatives(String pattern) {
    int open = pattern.indexOf('{');
    int close = pattern.indexOf('}');
    if (open < 0 && close < 0) {
      return List.of(pattern);
    }
    if (open < 0 || close < open || pattern.lastIndexOf('{', close) != open) {
      throw new IllegalArgumentException("write choices as `{a,b}`, with no spaces or nesting");
    }
    List<String> endings = alternatives(pattern.substring(close + 1));
    List<String> all = new ArrayList<>();
    for (String choice : pattern.substring(open + 1, close).split(",", -1)) {
      for (String ending : endings) {
        all.add(pattern.substring(0, open).concat(choice).concat(ending));
      }
    }
    return all;
  }

  /** Refuses the operands that an effect cannot work with. */
  private static Effect validated(Effect effect, List<String> parameters) {
    EffectKind kind = effect.kind();
    Ref first = effect.operand(0);
    if (NEED_QUOTED_TEXT.contains(kind) && !(first instanceof Ref.Quoted)) {
      throw new IllegalArgumentException(
          "`" + kind.word() + "` starts with a text in quotes, as in " + kind.word() + "('what')");
    }
    int named = parameters.size() - (parameters.contains(Row.ANY_MORE) ? 1 : 0);
    if (kind == EffectKind.FILL && !(first instanceof Ref.Argument at && at.index() < named)) {
      throw new IllegalArgumentException(
          "`fill` needs an argument that the model's parameters list");
    }
    if (effect.operands().isEmpty() && !NEED_NO_OPERAND.contains(kind)) {
      throw new IllegalArgumentException(
          "say what `" + kind.word() + "` works on, as in " + kind.word() + "(0)");
    }
    return effect;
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
      } else if (argument.matches("(if|unless|maybe)-option:.+")) {
        condition =
            new Effect.Condition.HasOption(
                subject, !argument.startsWith("unless"), argument.startsWith("maybe"));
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

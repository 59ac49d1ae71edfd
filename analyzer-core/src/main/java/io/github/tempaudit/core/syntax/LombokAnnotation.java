package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * One of Lombok's annotations.
 *
 * @param arguments by element: the contents of its strings, or the last word of its constant
 */
record LombokAnnotation(Span span, Map<String, List<String>> arguments) {
  static final String VALUE = "value";

  static LombokAnnotation read(Span span) {
    Lexer lexer = new Lexer(span);
    while (lexer.kind() != Lexer.Kind.END && !lexer.accept('(')) {
      lexer.next();
    }
    Map<String, List<String>> arguments = new HashMap<>();
    String element = VALUE;
    int depth = 0;
    while (lexer.kind() != Lexer.Kind.END) {
      Lexer.Kind kind = lexer.kind();
      String image = lexer.image();
      depth += lexer.is('(') ? 1 : lexer.is(')') ? -1 : 0;
      lexer.next();
      if (depth > 0) {
        continue;
      }
      if (kind == Lexer.Kind.WORD && lexer.is('=')) {
        element = image;
        arguments.put(element, new ArrayList<>());
      } else if (kind == Lexer.Kind.STRING || (kind == Lexer.Kind.WORD && !lexer.is('.'))) {
        arguments
            .computeIfAbsent(element, key -> new ArrayList<>())
            .add(kind == Lexer.Kind.STRING ? image.substring(1, image.length() - 1) : image);
      }
    }
    return new LombokAnnotation(span, arguments);
  }

  /** The same place with no arguments, for an annotation that this one implies. */
  LombokAnnotation implied() {
    return new LombokAnnotation(span, Map.of());
  }

  String text(String element, String fallback) {
    List<String> values = arguments.getOrDefault(element, List.of());
    return values.isEmpty() ? fallback : values.get(0);
  }

  boolean isOn(String element) {
    return text(element, "").equals("true");
  }

  /** The modifiers that an {@code AccessLevel} asks for; empty for {@code NONE}. */
  Optional<Modifiers> access(String element) {
    String level = text(element, "PUBLIC");
    return switch (level) {
      case "NONE" -> Optional.empty();
      case "PACKAGE", "MODULE" -> Optional.of(Modifiers.NONE);
      case "PRIVATE", "PROTECTED" ->
          Optional.of(TypeDraft.keywords(level.toLowerCase(Locale.ROOT)));
      default -> Optional.of(TypeDraft.keywords("public"));
    };
  }
}

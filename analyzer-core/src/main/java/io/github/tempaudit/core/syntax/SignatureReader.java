package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.syntax.MethodOutline.Formal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the parts of a declaration's header. Each method throws {@link UnreadableCodeException} on
 * bad text.
 */
final class SignatureReader {
  /** A parameter list. */
  record Formals(List<Formal> list, boolean varargs) {}

  /** Thrown when a file declares more names than the limit. The whole file is then skipped. */
  static final class TooManyNames extends RuntimeException {}

  static final TypeName UNBOUNDED = TypeName.of("Object");

  private final Lexer lexer;
  private int names;

  SignatureReader(Lexer lexer) {
    this.lexer = lexer;
  }

  void expect(char symbol) {
    if (!lexer.accept(symbol)) {
      throw UnreadableCodeException.declaration();
    }
  }

  boolean atIdentifier() {
    return lexer.kind() == Lexer.Kind.WORD && !Keywords.isReserved(lexer.image());
  }

  String identifier() {
    if (!atIdentifier()) {
      throw UnreadableCodeException.declaration();
    }
    return take();
  }

  /** Stops after the dot if a star follows it. */
  String qualifiedName() {
    StringBuilder name = new StringBuilder(identifier());
    while (lexer.accept('.') && !lexer.is('*')) {
      name.append('.').append(identifier());
    }
    return name.toString();
  }

  Modifiers modifiers() {
    countName();
    Set<String> keywords = new LinkedHashSet<>();
    List<Modifiers.Annotation> annotations = new ArrayList<>();
    while (true) {
      int mark = lexer.previousEnd();
      if (lexer.is('@')) {
        int start = lexer.start();
        lexer.next();
        if (lexer.is("interface")) {
          break;
        }
        annotations.add(annotation(start));
      } else if (lexer.kind() == Lexer.Kind.WORD && Keywords.MODIFIERS.contains(lexer.image())) {
        keywords.add(take());
      } else if (lexer.accept("sealed")) {
        // Before Java 17 it may be the name of a type or a package.
        if (!lexer.is('@') && (lexer.kind() != Lexer.Kind.WORD || atPlainName())) {
          lexer.rewind(mark);
          break;
        }
        keywords.add("sealed");
      } else if (lexer.accept("non")) {
        if (!lexer.accept('-') || !lexer.accept("sealed")) {
          lexer.rewind(mark);
          break;
        }
        keywords.add("non-sealed");
      } else {
        break;
      }
    }
    return keywords.isEmpty() && annotations.isEmpty()
        ? Modifiers.NONE
        : new Modifiers(Collections.unmodifiableSet(keywords), List.copyOf(annotations));
  }

  private boolean atPlainName() {
    return atIdentifier() && !lexer.is("sealed") && !lexer.is("non");
  }

  TypeName type() {
    return type(0);
  }

  List<TypeName> types() {
    List<TypeName> types = new ArrayList<>();
    do {
      types.add(type());
    } while (lexer.accept(','));
    return List.copyOf(types);
  }

  /** Adds the brackets that follow, after a type or after a variable's name. */
  TypeName withDimensions(TypeName type) {
    int dimensions = 0;
    for (skipAnnotations(); lexer.accept('['); skipAnnotations()) {
      expect(']');
      dimensions++;
    }
    return array(type, dimensions);
  }

  List<String> typeParameters() {
    return lexer.is('<') ? List.copyOf(boundedTypeParameters().keySet()) : List.of();
  }

  /** Each with its first bound, in order. */
  Map<String, TypeName> boundedTypeParameters() {
    expect('<');
    Map<String, TypeName> parameters = new LinkedHashMap<>();
    do {
      skipAnnotations();
      parameters.put(identifier(), lexer.accept("extends") ? type() : UNBOUNDED);
      while (lexer.accept('&')) {
        type();
      }
    } while (lexer.accept(','));
    expect('>');
    return parameters;
  }

  Formals formals() {
    expect('(');
    List<Formal> formals = new ArrayList<>();
    boolean varargs = false;
    if (!lexer.is(')')) {
      do {
        int start = lexer.start();
        Modifiers modifiers = modifiers();
        TypeName type = type();
        varargs = lexer.accept('.');
        if (varargs) {
          expect('.');
          expect('.');
          type = array(type, 1);
        }
        // A receiver, "this" or "Outer.this", is no parameter.
        String name = lexer.is("this") ? "" : identifier();
        if (name.isEmpty() || lexer.accept('.')) {
          lexer.next();
        } else {
          formals.add(new Formal(name, withDimensions(type), modifiers, lexer.spanFrom(start)));
        }
      } while (lexer.accept(','));
    }
    expect(')');
    return new Formals(List.copyOf(formals), varargs);
  }

  private TypeName type(int depth) {
    if (depth > Limits.NESTING) {
      throw UnreadableCodeException.tooDeep();
    }
    skipAnnotations();
    if (lexer.kind() == Lexer.Kind.WORD && Keywords.PRIMITIVES.contains(lexer.image())) {
      return withDimensions(TypeName.of(take()));
    }
    StringBuilder name = new StringBuilder(identifier());
    List<TypeName> arguments = typeArguments(depth);
    for (int mark = lexer.previousEnd(); lexer.accept('.'); mark = lexer.previousEnd()) {
      if (lexer.is('.')) {
        lexer.rewind(mark);
        break;
      }
      skipAnnotations();
      name.append('.').append(identifier());
      arguments = typeArguments(depth);
    }
    return withDimensions(new TypeName(name.toString(), arguments, 0));
  }

  private List<TypeName> typeArguments(int depth) {
    if (!lexer.accept('<')) {
      return List.of();
    }
    List<TypeName> arguments = new ArrayList<>();
    do {
      skipAnnotations();
      boolean unbounded = lexer.accept('?') && !lexer.accept("extends") && !lexer.accept("super");
      countName();
      arguments.add(unbounded ? UNBOUNDED : type(depth + 1));
    } while (lexer.accept(','));
    expect('>');
    return List.copyOf(arguments);
  }

  void skipAnnotations() {
    while (lexer.accept('@')) {
      annotation(lexer.start());
    }
  }

  private Modifiers.Annotation annotation(int start) {
    StringBuilder name = new StringBuilder(identifier());
    for (int mark = lexer.previousEnd(); lexer.accept('.'); mark = lexer.previousEnd()) {
      if (lexer.is('.')) {
        lexer.rewind(mark);
        break;
      }
      name.append('.').append(identifier());
    }
    List<String> strings = new ArrayList<>();
    for (int depth = lexer.accept('(') ? 1 : 0; depth > 0; lexer.next()) {
      if (lexer.kind() == Lexer.Kind.END || lexer.is(';') || lexer.kind() == Lexer.Kind.BAD) {
        throw UnreadableCodeException.declaration();
      } else if (lexer.kind() == Lexer.Kind.STRING) {
        countName();
        strings.add(stringValue(lexer.image()));
      }
      depth += lexer.is('(') ? 1 : lexer.is(')') ? -1 : 0;
    }
    return new Modifiers.Annotation(name.toString(), List.copyOf(strings), lexer.spanFrom(start));
  }

  private static String stringValue(String literal) {
    String content = literal.substring(1, literal.length() - 1);
    if (literal.startsWith("\"\"\"")) {
      String lines = literal.substring(3, literal.length() - 3).replace("\r\n", "\n");
      content = lines.substring(lines.replace('\r', '\n').indexOf('\n') + 1).stripIndent();
    }
    try {
      return content.translateEscapes();
    } catch (IllegalArgumentException e) {
      return content;
    }
  }

  private static TypeName array(TypeName type, int dimensions) {
    return dimensions == 0
        ? type
        : new TypeName(type.name(), type.arguments(), type.dimensions() + dimensions);
  }

  private void countName() {
    if (++names > Limits.DECLARED_NAMES) {
      throw new TooManyNames();
    }
  }

  private String take() {
    countName();
    String image = lexer.image();
    lexer.next();
    return image;
  }
}

package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.SignatureReader.Formals;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the members of one type, or those at the top of a file. */
final class MemberReader {

  private static final Formals NO_FORMALS = new Formals(List.of(), false);
  private static final Set<String> CONSTANT = Set.of("public", "static", "final");

  /** Where a declaration starts, and its modifiers. */
  record Head(int start, int indent, Modifiers modifiers) {}

  final List<FieldOutline> fields = new ArrayList<>();
  final List<MethodOutline> methods = new ArrayList<>();
  final List<TypeOutline> types = new ArrayList<>();

  private final Lexer lexer;
  private final SignatureReader signatures;
  private final CodeSkipper skipper;
  private final GapCollector gaps;
  private final String owner;
  private final int depth;
  private int recoveredAt = -1;

  MemberReader(
      Lexer lexer,
      SignatureReader signatures,
      CodeSkipper skipper,
      GapCollector gaps,
      String owner,
      int depth) {
    this.lexer = lexer;
    this.signatures = signatures;
    this.skipper = skipper;
    this.gaps = gaps;
    this.owner = owner;
    this.depth = depth;
  }

  /** Reads a member from after its modifiers. */
  void member(Head head) {
    if (lexer.is('{') && depth > 0) {
      Span body = skipper.block(head.indent());
      addMethod(
          head,
          MethodOutline.Kind.BLOCK,
          "<block>",
          List.of(),
          TypeName.VOID,
          NO_FORMALS,
          List.of(),
          body);
      return;
    }
    TypeOutline.Kind kind = typeKeyword();
    if (kind != null) {
      type(head, kind);
      return;
    }
    List<String> typeParameters = signatures.typeParameters();
    TypeName type = signatures.type();
    if (type.name().equals(owner) && lexer.is('(')) {
      method(
          head,
          MethodOutline.Kind.CONSTRUCTOR,
          MethodOutline.CONSTRUCTOR_NAME,
          typeParameters,
          TypeName.VOID);
    } else if (type.name().equals(owner) && lexer.is('{')) {
      method(
          head,
          MethodOutline.Kind.COMPACT_CONSTRUCTOR,
          MethodOutline.CONSTRUCTOR_NAME,
          typeParameters,
          TypeName.VOID);
    } else {
      String name = signatures.identifier();
      if (lexer.is('(')) {
        method(head, MethodOutline.Kind.METHOD, name, typeParameters, type);
      } else {
        fields(head, type, name);
      }
    }
  }

  /** Reads the type that a statement declares from its keyword on, if there is one. */
  boolean localType() {
    Head head = new Head(lexer.start(), -1, Modifiers.NONE);
    TypeOutline.Kind kind = typeKeyword();
    if (kind != null) {
      type(head, kind);
    }
    return kind != null;
  }

  /** Records the error, unless it only continues the last one, and moves to the next member. */
  void recover(int start, int indent, UnreadableCodeException error) {
    if (start != recoveredAt) {
      gaps.add(lexer.span(start, start), String.valueOf(error.getMessage()));
    }
    skipper.toNextMember(start, indent);
    recoveredAt = lexer.start();
  }

  private TypeOutline.@Nullable Kind typeKeyword() {
    if (lexer.accept("class")) {
      return TypeOutline.Kind.CLASS;
    } else if (lexer.accept("interface")) {
      return TypeOutline.Kind.INTERFACE;
    } else if (lexer.accept("enum")) {
      return TypeOutline.Kind.ENUM;
    } else if (!lexer.is("record")) {
      return null;
    }
    // Before Java 16 it may be a type's name.
    int mark = lexer.previousEnd();
    lexer.next();
    int afterKeyword = lexer.previousEnd();
    boolean record = signatures.atIdentifier();
    lexer.next();
    record &= lexer.is('(') || lexer.is('<');
    lexer.rewind(record ? afterKeyword : mark);
    return record ? TypeOutline.Kind.RECORD : null;
  }

  private void type(Head head, TypeOutline.Kind kind) {
    String name = signatures.identifier();
    List<String> typeParameters = List.of();
    Formals components = NO_FORMALS;
    TypeName superclass = null;
    List<TypeName> interfaces = List.of();
    try {
      typeParameters = signatures.typeParameters();
      if (kind == TypeOutline.Kind.RECORD) {
        components = signatures.formals();
      }
      if (kind == TypeOutline.Kind.CLASS && lexer.accept("extends")) {
        superclass = signatures.type();
      }
      if (lexer.accept(kind == TypeOutline.Kind.INTERFACE ? "extends" : "implements")) {
        interfaces = signatures.types();
      }
      if (lexer.accept("permits")) {
        signatures.types();
      }
      if (!lexer.is('{')) {
        throw UnreadableCodeException.declaration();
      }
    } catch (UnreadableCodeException e) {
      // Skip the rest of the header, so that the type's members are still read.
      while (!lexer.is('{')) {
        if (lexer.kind() == Lexer.Kind.END || lexer.is(';') || lexer.is('}')) {
          throw e;
        }
        lexer.next();
      }
      gaps.add(lexer.spanFrom(head.start()), "a type's header was read only in part; fix it");
    }
    MemberReader body = body(head, name, kind == TypeOutline.Kind.ENUM);
    types.add(
        new TypeOutline(
            kind,
            name,
            head.modifiers(),
            typeParameters,
            superclass,
            interfaces,
            components.list(),
            List.copyOf(body.fields),
            List.copyOf(body.methods),
            List.copyOf(body.types),
            lexer.spanFrom(head.start())));
  }

  /** These members as a class that has no header. */
  TypeOutline asClass(String name, @Nullable TypeName superclass, Span span) {
    return new TypeOutline(
        TypeOutline.Kind.CLASS,
        name,
        Modifiers.NONE,
        List.of(),
        superclass,
        List.of(),
        List.of(),
        List.copyOf(fields),
        List.copyOf(methods),
        List.copyOf(types),
        span);
  }

  private MemberReader body(Head head, String name, boolean hasConstants) {
    if (depth >= Limits.NESTING) {
      throw UnreadableCodeException.tooDeep();
    }
    signatures.expect('{');
    MemberReader body = new MemberReader(lexer, signatures, skipper, gaps, name, depth + 1);
    if (hasConstants) {
      body.constants();
    }
    body.members(head);
    return body;
  }

  private void members(Head type) {
    while (lexer.kind() != Lexer.Kind.END) {
      int start = lexer.start();
      int indent = lexer.indent();
      if (lexer.accept('}')) {
        if (!skipper.trustsIndentation() || type.indent() < 0 || indent <= type.indent()) {
          return;
        }
        skipper.reportUnbalanced(start);
      } else if (!lexer.accept(';')) {
        try {
          member(new Head(start, indent, signatures.modifiers()));
        } catch (UnreadableCodeException e) {
          recover(start, indent, e);
        }
      }
    }
    skipper.reportUnbalanced(type.start());
  }

  private void constants() {
    while (lexer.kind() != Lexer.Kind.END && !lexer.is('}') && !lexer.accept(';')) {
      int start = lexer.start();
      int indent = lexer.indent();
      try {
        if (!lexer.accept(',')) {
          constant(new Head(start, indent, signatures.modifiers()));
        }
      } catch (UnreadableCodeException e) {
        recover(start, indent, e);
        return;
      }
    }
  }

  private void constant(Head head) {
    int start = lexer.start();
    String name = signatures.identifier();
    TypeName type = TypeName.of(owner);
    Span creation = null;
    if (lexer.is('(')) {
      skipper.arguments();
      creation = lexer.spanFrom(start);
    }
    if (lexer.is('{')) {
      MemberReader body = body(head, "", false);
      types.add(body.asClass("$".concat(name), type, lexer.spanFrom(head.start())));
    }
    if (!lexer.is(',') && !lexer.is(';') && !lexer.is('}')) {
      throw UnreadableCodeException.declaration();
    }
    Modifiers modifiers = new Modifiers(CONSTANT, head.modifiers().annotations());
    fields.add(
        new FieldOutline(name, type, modifiers, lexer.spanFrom(head.start()), creation, true));
  }

  private void method(
      Head head, MethodOutline.Kind kind, String name, List<String> typeParameters, TypeName type) {
    Formals formals = lexer.is('{') ? NO_FORMALS : signatures.formals();
    TypeName returns = signatures.withDimensions(type);
    List<TypeName> thrown = lexer.accept("throws") ? signatures.types() : List.of();
    Span body = null;
    if (lexer.is('{')) {
      body = skipper.block(head.indent());
    } else {
      if (lexer.accept("default")) {
        skipper.initializer(-1);
      }
      signatures.expect(';');
    }
    addMethod(head, kind, name, typeParameters, returns, formals, thrown, body);
  }

  private void addMethod(
      Head head,
      MethodOutline.Kind kind,
      String name,
      List<String> typeParameters,
      TypeName returns,
      Formals formals,
      List<TypeName> thrown,
      @Nullable Span body) {
    methods.add(
        new MethodOutline(
            kind,
            name,
            head.modifiers(),
            typeParameters,
            returns,
            formals.list(),
            formals.varargs(),
            thrown,
            lexer.spanFrom(head.start()),
            body));
  }

  private void fields(Head head, TypeName type, String firstName) {
    record Variable(String name, TypeName type, @Nullable Span initializer) {}
    List<Variable> variables = new ArrayList<>();
    do {
      String name = variables.isEmpty() ? firstName : signatures.identifier();
      TypeName own = signatures.withDimensions(type);
      variables.add(
          new Variable(name, own, lexer.accept('=') ? skipper.initializer(head.indent()) : null));
    } while (lexer.accept(','));
    signatures.expect(';');
    Span span = lexer.spanFrom(head.start());
    for (Variable variable : variables) {
      fields.add(
          new FieldOutline(
              variable.name(), variable.type(), head.modifiers(), span, variable.initializer()));
    }
  }
}

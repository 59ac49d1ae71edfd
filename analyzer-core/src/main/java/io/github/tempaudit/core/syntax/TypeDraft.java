package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.GeneratedCode.Parameter;
import io.github.tempaudit.core.syntax.GeneratedCode.Term;
import io.github.tempaudit.core.syntax.GeneratedCode.Write;
import io.github.tempaudit.core.syntax.MethodOutline.Formal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A type's outline while generated members are added to it. */
final class TypeDraft {

  final TypeOutline written;
  final List<FieldOutline> fields;
  final List<MethodOutline> methods;
  final List<TypeOutline> nested;
  Modifiers modifiers;

  /** The modifiers of the types that enclose it, innermost first. */
  final List<Modifiers> around = new ArrayList<>();

  TypeDraft(TypeOutline written) {
    this.written = written;
    this.fields = new ArrayList<>(written.fields());
    this.methods = new ArrayList<>(written.methods());
    this.nested = new ArrayList<>(written.nested());
    this.modifiers = written.modifiers();
  }

  /** The type, with its parameters as arguments. */
  TypeName type() {
    return new TypeName(
        written.name(), written.typeParameters().stream().map(TypeName::of).toList(), 0);
  }

  boolean is(TypeOutline.Kind kind) {
    return written.kind() == kind;
  }

  List<MethodOutline> constructors() {
    return methods.stream()
        .filter(method -> method.name().equals(MethodOutline.CONSTRUCTOR_NAME))
        .toList();
  }

  void addMethod(
      Modifiers access,
      TypeName returns,
      String name,
      List<Formal> parameters,
      Span at,
      GeneratedCode code) {
    methods.add(
        generated(MethodOutline.Kind.METHOD, access, returns, name, parameters, false, at, code));
  }

  void addConstructor(
      Modifiers access, List<Formal> parameters, boolean varargs, Span at, GeneratedCode code) {
    methods.add(
        generated(
            MethodOutline.Kind.CONSTRUCTOR,
            access,
            TypeName.VOID,
            MethodOutline.CONSTRUCTOR_NAME,
            parameters,
            varargs,
            at,
            code));
  }

  private static MethodOutline generated(
      MethodOutline.Kind kind,
      Modifiers access,
      TypeName returns,
      String name,
      List<Formal> parameters,
      boolean varargs,
      Span at,
      GeneratedCode code) {
    Span span = Objects.requireNonNullElse(code.initializer(), at);
    return new MethodOutline(
        kind, name, access, List.of(), returns, parameters, varargs, List.of(), span, span, code);
  }

  /** Statements that store each parameter in the field of its name. */
  static List<Term> storing(List<Formal> parameters) {
    List<Term> statements = new ArrayList<>();
    for (Formal parameter : parameters) {
      statements.add(
          new Write(parameter.name(), new Parameter(statements.size()), parameter.span()));
    }
    return statements;
  }

  /** The parameters, as the arguments of another call. */
  static List<Term> passing(List<Formal> parameters) {
    return IntStream.range(0, parameters.size()).<Term>mapToObj(Parameter::new).toList();
  }

  static Modifiers keywords(String... keywords) {
    return with(Modifiers.NONE, keywords);
  }

  /** Adds keywords. An empty one stands for package access. */
  static Modifiers with(Modifiers modifiers, String... keywords) {
    Set<String> all = new LinkedHashSet<>(modifiers.keywords());
    all.addAll(List.of(keywords));
    all.remove("");
    return new Modifiers(Collections.unmodifiableSet(all), modifiers.annotations());
  }

  static Modifiers without(Modifiers modifiers, String keyword) {
    Set<String> rest = new LinkedHashSet<>(modifiers.keywords());
    rest.remove(keyword);
    return new Modifiers(Collections.unmodifiableSet(rest), modifiers.annotations());
  }

  static FieldOutline changed(FieldOutline field, Modifiers modifiers, @Nullable Span initializer) {
    return new FieldOutline(
        field.name(), field.type(), modifiers, field.span(), initializer, field.enumConstant());
  }

  static MethodOutline changed(MethodOutline method, Modifiers modifiers, boolean varargs) {
    return new MethodOutline(
        method.kind(),
        method.name(),
        modifiers,
        method.typeParameters(),
        method.returns(),
        method.parameters(),
        varargs,
        method.thrown(),
        method.span(),
        method.body(),
        method.generated());
  }

  /** Where a declaration spells its name. Generated code points there. */
  static Span nameIn(Span declaration, Modifiers modifiers, String name) {
    List<Modifiers.Annotation> annotations = modifiers.annotations();
    int start =
        annotations.isEmpty()
            ? declaration.start()
            : annotations.get(annotations.size() - 1).span().end();
    Lexer lexer = new Lexer(new Span(declaration.file(), start, declaration.end()));
    while (lexer.kind() != Lexer.Kind.END && !lexer.is(name)) {
      lexer.next();
    }
    return lexer.is(name) ? lexer.span(lexer.start(), lexer.end()) : declaration;
  }

  TypeOutline outline() {
    return outline(written.origin());
  }

  TypeOutline outline(TypeOutline.Origin origin) {
    return new TypeOutline(
        written.kind(),
        written.name(),
        modifiers,
        written.typeParameters(),
        written.superclass(),
        written.interfaces(),
        written.components(),
        List.copyOf(fields),
        List.copyOf(methods),
        List.copyOf(nested),
        written.span(),
        origin);
  }
}

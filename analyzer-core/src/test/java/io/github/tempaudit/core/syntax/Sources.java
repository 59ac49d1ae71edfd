package io.github.tempaudit.core.syntax;

import com.github.javaparser.ast.Node;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;

/** What the tests of this package share. */
final class Sources {
  private Sources() {}

  static Span whole(String text) {
    return new Span(SourceFile.of("A.java", text), 0, text.length());
  }

  static Outline outline(String text) {
    return Outliner.outline(SourceFile.of("p/Main.java", text));
  }

  /** Every body and initializer of the types, at any depth. */
  static List<Parsed<? extends Node>> parseAll(List<TypeOutline> types) {
    List<Parsed<? extends Node>> parsed = new ArrayList<>();
    for (TypeOutline type : types) {
      for (FieldOutline field : type.fields()) {
        if (field.initializer() != null) {
          parsed.add(BodyParser.parseInitializer(field));
        }
      }
      for (MethodOutline method : type.methods()) {
        if (method.body() != null) {
          parsed.add(BodyParser.parseBody(method.body()));
        }
      }
      parsed.addAll(parseAll(type.nested()));
    }
    return parsed;
  }
}

package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the records and enums that are declared inside methods. They capture nothing, so they can
 * be treated as nested types.
 */
final class LocalTypes {
  private LocalTypes() {}

  static List<TypeOutline> in(TypeOutline type) {
    List<TypeOutline> found = new ArrayList<>();
    for (MethodOutline method : type.methods()) {
      Span body = method.body();
      if (body != null && mayDeclareOne(body)) {
        List<TypeOutline> local = read(body);
        // Names are resolved per method, not per block, so skip a method that declares one twice.
        if (local.stream().map(TypeOutline::name).distinct().count() == local.size()) {
          local.forEach(one -> found.add(new TypeDraft(one).outline(TypeOutline.Origin.LOCAL)));
        }
      }
    }
    return found;
  }

  /** A quick test of the text, so that few bodies need another pass of the lexer. */
  private static boolean mayDeclareOne(Span body) {
    String text = body.text();
    return text.contains("record") || text.contains("enum");
  }

  private static List<TypeOutline> read(Span body) {
    Lexer lexer = new Lexer(body);
    // Syntax errors are reported when the body is parsed.
    GapCollector gaps = new GapCollector();
    MemberReader members =
        new MemberReader(
            lexer, new SignatureReader(lexer), new CodeSkipper(lexer, gaps, false), gaps, "", 1);
    try {
      while (lexer.kind() != Lexer.Kind.END) {
        if (!(lexer.is("record") || lexer.is("enum")) || !members.localType()) {
          lexer.next();
        }
      }
    } catch (UnreadableCodeException | SignatureReader.TooManyNames unreadable) {
      return List.of();
    }
    return gaps.list().isEmpty() ? members.types : List.of();
  }
}

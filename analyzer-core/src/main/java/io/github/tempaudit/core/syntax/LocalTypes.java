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
        // A name is looked up in the whole method, where it must mean one type.
        if (local.stream().map(TypeOutline::name).distinct().count() == local.size()) {
          local.forEach(one -> found.add(new TypeDraft(one).outline(TypeOutline.Origin.LOCAL)));
        }
      }
    }
    return found;
  }

  /** Spares nearly every body a second pass of the lexer. */
  private static boolean mayDeclareOne(Span body) {
    String text = body.text();
    return text.contains("record") || text.contains("enum");
  }

  private static List<TypeOutline> read(Span body) {
    Lexer lexer = new Lexer(body);
    // Faults are reported when the body is parsed.
    Gaps gaps = new Gaps();
    MemberReader members =
        new MemberReader(
            lexer, new SignatureReader(lexer), new CodeSkipper(lexer, gaps, false), gaps, "", 1);
    try {
      while (lexer.kind() != Lexer.Kind.END) {
        if (!(lexer.is("record") || lexer.is("enum")) || !members.localType()) {
          lexer.next();
        }
      }
    } catch (Malformed | SignatureReader.TooManyNames unreadable) {
      return List.of();
    }
    return gaps.list().isEmpty() ? members.types : List.of();
  }
}

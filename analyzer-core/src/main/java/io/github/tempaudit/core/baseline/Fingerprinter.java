package io.github.tempaudit.core.baseline;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Digest;
import io.github.tempaudit.core.support.Lexemes;
import io.github.tempaudit.core.syntax.FieldOutline;
import io.github.tempaudit.core.syntax.MethodOutline;
import io.github.tempaudit.core.syntax.Outliner;
import io.github.tempaudit.core.syntax.TypeName;
import io.github.tempaudit.core.syntax.TypeOutline;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Describes the findings of one file as entries. Stored baselines rely on every detail. */
final class Fingerprinter {
  private static final int MAX_CODE = 200;
  private static final int HASH_DIGITS = 8;

  private final String name;
  private final Lexemes lexemes;
  private final boolean compose;

  /** Each declaration comes before those inside it. */
  private final List<Member> members = new ArrayList<>();

  private record Member(String name, Span span) {}

  /** Format version 1 hashed accents as they were written, and later ones {@code compose} them. */
  Fingerprinter(SourceFile file, String name, boolean compose) {
    this.compose = compose;
    this.name = name;
    this.lexemes = Lexemes.of(file);
    Outliner.outline(file).types().forEach(type -> addMembers("", type));
  }

  boolean declares(String member) {
    String wanted = composed(member);
    return members.stream().anyMatch(declared -> composed(declared.name()).equals(wanted));
  }

  /** Editors and file systems spell an accented letter as one code point or as two. */
  static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** The entry that a finding would have if it were reported at this place of the file. */
  Entry entry(Finding finding, Span span) {
    return entry(finding, span, UnaryOperator.identity());
  }

  /** The same, with each word of the code spelled by a function. */
  Entry entry(Finding finding, Span span, UnaryOperator<String> spelling) {
    int from = lexemes.indexFrom(span.start());
    int to = lexemes.indexFrom(span.end());
    int start = lexemes.statementStart(from);
    int end = lexemes.statementEnd(Math.max(from, to - 1));
    return new Entry(
        name,
        memberAt(span),
        finding.rule(),
        shortened(code(from, to, spelling)),
        hash(lexemes.statementStart(start - 1), start, spelling),
        hash(start, end, spelling),
        hash(end + 1, lexemes.statementEnd(end + 1), spelling),
        Entry.Weight.of(finding),
        null);
  }

  private void addMembers(String outer, TypeOutline type) {
    String owner = outer + type.name();
    members.add(new Member(owner, type.span()));
    for (FieldOutline field : type.fields()) {
      members.add(new Member(owner + "." + field.name(), field.span()));
    }
    for (MethodOutline method : type.methods()) {
      String parameters =
          method.parameters().stream()
              .map(parameter -> simpleName(parameter.type()))
              .collect(Collectors.joining(", ", "(", ")"));
      members.add(new Member(owner + "." + method.name() + parameters, method.span()));
    }
    type.nested().forEach(nested -> addMembers(owner + ".", nested));
  }

  private static String simpleName(TypeName type) {
    return type.name().substring(type.name().lastIndexOf('.') + 1) + "[]".repeat(type.dimensions());
  }

  private String memberAt(Span span) {
    String innermost = "";
    for (Member member : members) {
      if (member.span().contains(span)) {
        innermost = member.name();
      }
    }
    return innermost;
  }

  private String hash(int from, int to, UnaryOperator<String> spelling) {
    return Digest.of(code(from, to, spelling), HASH_DIGITS);
  }

  private String code(int from, int to, UnaryOperator<String> spelling) {
    StringBuilder code = new StringBuilder();
    for (int i = Math.max(0, from); i < Math.min(to, lexemes.code().size()); i++) {
      String text = spelling.apply(lexemes.text(i));
      if (i > from && needsSpace(lexemes.text(i - 1), text)) {
        code.append(' ');
      }
      // A text block's indentation and line endings are layout too.
      code.append(text.startsWith("\"\"\"") ? text.replaceAll("\\s+", " ") : text);
    }
    return compose ? composed(code.toString()) : code.toString();
  }

  private static boolean needsSpace(String left, String right) {
    return left.equals(",")
        || left.equals("+")
        || right.equals("+")
        || (isWord(left) && isWord(right));
  }

  private static boolean isWord(String text) {
    return !text.isEmpty() && Character.isJavaIdentifierPart(text.codePointAt(0));
  }

  private static String shortened(String code) {
    if (code.codePointCount(0, code.length()) <= MAX_CODE) {
      return code;
    }
    return code.substring(0, code.offsetByCodePoints(0, MAX_CODE))
        + "... "
        + Digest.of(code, HASH_DIGITS);
  }
}

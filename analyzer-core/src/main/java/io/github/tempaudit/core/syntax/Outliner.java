package io.github.tempaudit.core.syntax;

import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Limits;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.syntax.Outline.Import;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads what a file declares, and only locates its bodies. It accepts any text: what it cannot read
 * becomes a gap, and it goes on at the next member.
 */
public final class Outliner {
  private final SourceFile file;
  private final Lexer lexer;
  private final GapCollector gaps = new GapCollector();
  private final SignatureReader signatures;
  private final CodeSkipper skipper;
  private final MemberReader members;
  private final List<Import> imports = new ArrayList<>();
  private String packageName = "";
  private int firstMember = -1;

  private Outliner(SourceFile file, boolean trustIndentation) {
    this.file = file;
    this.lexer = new Lexer(new Span(file, 0, file.text().length()));
    this.signatures = new SignatureReader(lexer);
    this.skipper = new CodeSkipper(lexer, gaps, trustIndentation);
    this.members = new MemberReader(lexer, signatures, skipper, gaps, "", 0);
  }

  public static Outline outline(SourceFile file) {
    try {
      return byBracesOrLayout(file);
    } catch (SignatureReader.TooManyNames e) {
      String reason =
          "past the limit of " + Limits.DECLARED_NAMES + " declared names; split or exclude it";
      return new Outline(
          file, "", List.of(), List.of(), List.of(Gap.wholeFile(file.name(), reason)));
    }
  }

  private static Outline byBracesOrLayout(SourceFile file) {
    Outliner outliner = new Outliner(file, false);
    Outline outline = outliner.read();
    if (!outliner.skipper.sawUnbalancedBraces()) {
      return outline;
    }
    // The layout tells which body has lost or gained a brace, so the others can still be read.
    outliner = new Outliner(file, true);
    Outline byLayout = outliner.read();
    return outliner.skipper.sawUnbalancedBraces() ? byLayout : outline;
  }

  private Outline read() {
    while (lexer.kind() != Lexer.Kind.END) {
      int start = lexer.start();
      int indent = lexer.indent();
      if (lexer.accept('}')) {
        skipper.reportUnbalanced(start);
      } else if (!lexer.accept(';')) {
        try {
          declaration(new MemberReader.Head(start, indent, signatures.modifiers()));
        } catch (UnreadableCodeException e) {
          members.recover(start, indent, e);
        }
      }
    }
    gaps.addAll(lexer.conflicts());
    return new Outline(file, packageName, List.copyOf(imports), types(), gaps.list());
  }

  private void declaration(MemberReader.Head head) {
    if (lexer.accept("package")) {
      packageName = signatures.qualifiedName();
      signatures.expect(';');
    } else if (lexer.accept("import")) {
      imports.add(importDeclaration());
      signatures.expect(';');
    } else if (!skipModule()) {
      firstMember = firstMember < 0 ? head.start() : firstMember;
      members.member(head);
    }
  }

  private Import importDeclaration() {
    boolean isStatic = lexer.accept("static");
    String name = signatures.qualifiedName();
    if (name.equals("module") && signatures.atIdentifier()) {
      return new Import(Import.Kind.MODULE, signatures.qualifiedName());
    }
    if (lexer.accept('*')) {
      return new Import(isStatic ? Import.Kind.ALL_STATIC_MEMBERS : Import.Kind.ALL_TYPES, name);
    }
    return new Import(isStatic ? Import.Kind.STATIC_MEMBER : Import.Kind.TYPE, name);
  }

  private boolean skipModule() {
    int mark = lexer.previousEnd();
    lexer.accept("open");
    if (lexer.accept("module") && signatures.atIdentifier()) {
      signatures.qualifiedName();
      if (lexer.is('{')) {
        skipper.block(-1);
        return true;
      }
    }
    lexer.rewind(mark);
    return false;
  }

  private List<TypeOutline> types() {
    if (members.methods.isEmpty() && members.fields.isEmpty()) {
      return List.copyOf(members.types);
    }
    String fileName = file.name().substring(file.name().lastIndexOf('/') + 1);
    String name = fileName.replaceFirst("\\.java$", "");
    return List.of(members.asClass(name, null, lexer.spanFrom(firstMember)));
  }
}

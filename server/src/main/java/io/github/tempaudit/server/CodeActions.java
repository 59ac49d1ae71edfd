package io.github.tempaudit.server;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Edit;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.fix.Repair;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Lexemes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Makes the quick fixes for a finding. The editor applies them.
 *
 * @param versioned whether the editor can refuse an edit that was made for an older text
 */
record CodeActions(Editor editor, boolean versioned) {
  CodeAction fix(Finding finding, Repair repair) {
    String title = repair.fixes().stream().map(Fix::title).collect(Collectors.joining(", and "));
    List<String> risks = repair.risks();
    CodeAction action =
        action(
            risks.isEmpty()
                ? "Fix: " + title
                : "Unsafe fix: " + title + " (" + String.join("; ", risks) + ")",
            finding,
            repair.edits());
    action.setIsPreferred(risks.isEmpty());
    return action;
  }

  CodeAction suppress(Finding finding) {
    Span at = finding.primary().span();
    return action(
        "Suppress " + finding.rule() + " here",
        finding,
        Map.of(at.file(), List.of(ignoreComment(at, finding.rule()))));
  }

  /** On a line of its own, unless that would land in a text block or in another comment. */
  private static Edit ignoreComment(Span at, String rule) {
    SourceFile file = at.file();
    String marker = "tempaudit:ignore " + rule;
    int start = file.lineStart(at.line());
    Lexemes lexemes = Lexemes.of(file);
    if (Stream.concat(lexemes.code().stream(), lexemes.comments().stream())
        .anyMatch(lexeme -> lexeme.start() < start && start < lexeme.end())) {
      return new Edit(at.start(), at.start(), "/* " + marker + " */ ");
    }
    String line = file.lineText(at.line());
    String indent = line.substring(0, line.length() - line.stripLeading().length());
    String lineBreak = file.text().contains("\r\n") ? "\r\n" : "\n";
    return new Edit(start, start, indent + "// " + marker + lineBreak);
  }

  private CodeAction action(String title, Finding finding, Map<SourceFile, List<Edit>> edits) {
    Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
    List<Either<TextDocumentEdit, ResourceOperation>> byVersion = new ArrayList<>();
    edits.forEach(
        (file, inFile) -> {
          Path path = file.entry().path().normalize();
          List<TextEdit> changes =
              inFile.stream()
                  .map(
                      it ->
                          new TextEdit(Ranges.of(new Span(file, it.start(), it.end())), it.text()))
                  .toList();
          byUri.put(editor.uri(path), changes);
          byVersion.add(
              Either.forLeft(
                  new TextDocumentEdit(
                      new VersionedTextDocumentIdentifier(editor.uri(path), editor.version(path)),
                      changes)));
        });
    CodeAction action = new CodeAction(Inert.text(title));
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(Diagnostics.of(finding, editor)));
    action.setEdit(versioned ? new WorkspaceEdit(byVersion) : new WorkspaceEdit(byUri));
    return action;
  }
}

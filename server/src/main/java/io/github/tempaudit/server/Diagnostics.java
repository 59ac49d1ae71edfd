package io.github.tempaudit.server;

import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.scan.Workspace;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Notice;
import io.github.tempaudit.core.support.PathNames;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Tells the editor what has changed since it was last told. For one thread. */
final class Diagnostics {
  private static final String SOURCE = "tempaudit";

  /** What the editor shows for a file, and for which version of it. */
  private record Shown(String uri, @Nullable Integer version, List<Diagnostic> diagnostics) {}

  private final LanguageClient client;
  private Map<Path, Shown> shown = Map.of();
  private Set<String> told = Set.of();

  Diagnostics(LanguageClient client) {
    this.client = client;
  }

  /** The {@code failures} say why a folder has no result. */
  void publish(Editor editor, Collection<Workspace.Result> results, List<String> failures) {
    Map<Path, Set<Diagnostic>> byFile = new TreeMap<>();
    editor.documents().keySet().forEach(file -> byFile.put(file, new LinkedHashSet<>()));
    Set<String> messages = new LinkedHashSet<>(failures);
    BiConsumer<Path, Diagnostic> add =
        (file, one) -> byFile.computeIfAbsent(file, key -> new LinkedHashSet<>()).add(one);
    for (Workspace.Result result : results) {
      for (Finding finding : result.findings()) {
        add.accept(Ranges.file(finding.primary().span()), of(finding, editor));
      }
      for (Notice notice : result.notices()) {
        Span at = notice.at();
        if (at == null) {
          messages.add(notice.message());
        } else {
          add.accept(Ranges.file(at), remark(Ranges.of(at), notice.message()));
        }
      }
      result.gaps().stream()
          .collect(Collectors.groupingBy(Gap::file))
          .forEach(
              (name, gaps) ->
                  PathNames.resolve(result.base(), name)
                      .filter(file -> name.endsWith(".java"))
                      .ifPresentOrElse(
                          file -> add.accept(file.normalize(), skipped(gaps)),
                          () -> messages.add(name + ": " + skipped(gaps).getMessage())));
    }
    send(editor, byFile);
    tell(messages, failures);
  }

  private void send(Editor editor, Map<Path, Set<Diagnostic>> byFile) {
    Map<Path, Shown> now = new TreeMap<>();
    byFile.forEach(
        (file, all) ->
            now.put(file, new Shown(editor.uri(file), editor.version(file), List.copyOf(all))));
    shown.forEach(
        (file, old) -> {
          Shown next = now.get(file);
          // Some editors take two spellings of a file's URI for two files.
          if (!old.diagnostics.isEmpty() && (next == null || !next.uri.equals(old.uri))) {
            client.publishDiagnostics(new PublishDiagnosticsParams(old.uri, List.of()));
          }
        });
    now.forEach(
        (file, next) -> {
          if (!next.equals(shown.get(file))) {
            client.publishDiagnostics(
                new PublishDiagnosticsParams(next.uri, next.diagnostics, next.version));
          }
        });
    shown = now;
  }

  /** Each message is sent once for as long as it holds, and only a failure pops up. */
  private void tell(Set<String> messages, List<String> failures) {
    for (String message : messages) {
      // VS Code would make a link of [text](target).
      String text = SOURCE + ": " + Inert.text(message).replace("](", "] (");
      if (told.contains(message)) {
        continue;
      }
      if (failures.contains(message)) {
        client.showMessage(new MessageParams(MessageType.Error, text));
      } else {
        client.logMessage(new MessageParams(MessageType.Warning, text));
      }
    }
    told = messages;
  }

  static Diagnostic of(Finding finding, Editor editor) {
    DiagnosticSeverity severity =
        switch (finding.level()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case NOTE -> DiagnosticSeverity.Information;
        };
    String message = Inert.text(finding.message()) + "\nfix: " + Inert.text(finding.advice());
    Diagnostic diagnostic =
        new Diagnostic(
            Ranges.of(finding.primary().span()), message, severity, SOURCE, finding.rule());
    diagnostic.setRelatedInformation(
        Stream.concat(
                finding.trace().stream().map(step -> related(step, "", editor)),
                finding.related().stream().map(step -> related(step, "also: ", editor)))
            .toList());
    return diagnostic;
  }

  private static DiagnosticRelatedInformation related(Step step, String prefix, Editor editor) {
    return new DiagnosticRelatedInformation(
        new Location(editor.uri(Ranges.file(step.span())), Ranges.of(step.span())),
        prefix + Inert.text(step.label()));
  }

  /** One remark for a file, since half-typed code can break many statements. */
  private static Diagnostic skipped(List<Gap> gaps) {
    Gap first = gaps.get(0);
    Position start = new Position(Math.max(0, first.line() - 1), 0);
    String more = gaps.size() == 1 ? "" : " (and " + (gaps.size() - 1) + " more in this file)";
    return remark(new Range(start, start), "skipped: " + first.reason() + more);
  }

  private static Diagnostic remark(Range range, String message) {
    return new Diagnostic(range, Inert.text(message), DiagnosticSeverity.Information, SOURCE);
  }
}

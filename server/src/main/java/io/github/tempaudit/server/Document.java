package io.github.tempaudit.server;

import io.github.tempaudit.core.source.SourceFile;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * A Java file that is open in the editor.
 *
 * @param uri as the editor spells it
 */
record Document(String uri, int version, String text) {
  /** Empty for what is no local file, such as a class that the editor shows from a jar. */
  static Optional<Path> path(String uri) {
    try {
      URI parsed = new URI(uri.replace(" ", "%20"));
      return "file".equalsIgnoreCase(parsed.getScheme())
          // Java takes the three slashes only with every other character escaped.
          ? Optional.of(Path.of(URI.create(parsed.toASCIIString())).normalize())
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      return Optional.empty();
    }
  }

  Document changed(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    String now = text;
    for (TextDocumentContentChangeEvent change : changes) {
      Range range = change.getRange();
      SourceFile lines = SourceFile.of("", now);
      int start = range == null ? 0 : offset(lines, range.getStart());
      int end = range == null ? now.length() : Math.max(start, offset(lines, range.getEnd()));
      now = now.substring(0, start).concat(change.getText()).concat(now.substring(end));
    }
    return new Document(uri, newVersion, now);
  }

  /** A position past the end of a line or of the text stands for that end. */
  private static int offset(SourceFile file, Position position) {
    if (position.getLine() >= file.lineCount()) {
      return file.text().length();
    }
    int line = Math.max(0, position.getLine()) + 1;
    return file.lineStart(line)
        + Math.max(0, Math.min(position.getCharacter(), file.lineText(line).length()));
  }
}

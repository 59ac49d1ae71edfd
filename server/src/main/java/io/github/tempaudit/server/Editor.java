package io.github.tempaudit.server;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The folders and the Java files that the editor has open, at one moment. */
record Editor(Set<Path> folders, Map<Path, Document> documents) {
  static final Editor EMPTY = new Editor(Set.of(), Map.of());

  /** With a null document, the file is closed. */
  Editor with(Path file, @Nullable Document document) {
    Map<Path, Document> now = new HashMap<>(documents);
    now.compute(file, (key, old) -> document);
    return new Editor(folders, Map.copyOf(now));
  }

  Editor withFolders(List<Path> added, List<Path> removed) {
    Set<Path> now = new HashSet<>(folders);
    now.removeAll(removed);
    now.addAll(added);
    return new Editor(Set.copyOf(now), documents);
  }

  /** What to scan: the folders, or else each open file that is on disk, as if it were named. */
  List<Path> roots() {
    return (folders.isEmpty()
            ? documents.keySet().stream().filter(Files::exists)
            : folders.stream())
        .sorted()
        .toList();
  }

  Map<Path, String> texts() {
    Map<Path, String> texts = new HashMap<>();
    documents.forEach((file, document) -> texts.put(file, document.text()));
    return texts;
  }

  String uri(Path file) {
    Document open = documents.get(file);
    return open == null ? file.toUri().toString() : open.uri();
  }

  /** Null if the file is not open. */
  @Nullable Integer version(Path file) {
    Document open = documents.get(file);
    return open == null ? null : open.version();
  }
}

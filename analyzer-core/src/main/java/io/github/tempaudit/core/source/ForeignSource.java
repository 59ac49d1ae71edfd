package io.github.tempaudit.core.source;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source file of another language of the JVM, which is counted but not analysed. */
public record ForeignSource(Path path, String name, String language) {
  /** Null for any other file. Build scripts end in .gradle or .kts, and are no sources. */
  static @Nullable String languageOf(String fileName) {
    return switch (fileName.substring(fileName.lastIndexOf('.') + 1)) {
      case "kt" -> "Kotlin";
      case "groovy" -> "Groovy";
      case "scala" -> "Scala";
      default -> null;
    };
  }

  /** True too if the file cannot be read. */
  public boolean mayMention(List<String> words) {
    try {
      String text = SourceReader.read(new SourceEntry(path, name, null, false, null)).text();
      return words.stream().anyMatch(text::contains);
    } catch (UnreadableSourceException e) {
      return true;
    }
  }
}

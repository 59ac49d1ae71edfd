package io.github.tempaudit.core.source;

import io.github.tempaudit.core.paths.PathText;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a directory holds, in name order. */
record Listing(Path directory, String name, SortedMap<String, Path> entries) {
  static Listing of(Path directory) throws IOException {
    SortedMap<String, Path> entries = new TreeMap<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
      for (Path entry : stream) {
        entries.put(PathText.last(entry), entry);
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return new Listing(directory, PathText.last(directory), entries);
  }

  boolean has(String entry) {
    return entries.containsKey(entry);
  }

  boolean hasAny(Set<String> names) {
    for (String entry : names) {
      if (has(entry)) {
        return true;
      }
    }
    return false;
  }
}

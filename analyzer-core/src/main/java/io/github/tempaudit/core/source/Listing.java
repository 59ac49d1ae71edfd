package io.github.tempaudit.core.source;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a directory holds, in name order. */
record Listing(Path directory, SortedMap<String, Path> entries) {
  static Listing of(Path directory) throws IOException {
    SortedMap<String, Path> entries = new TreeMap<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(directory)) {
      for (Path entry : stream) {
        entries.put(FileNames.last(entry), entry);
      }
    } catch (DirectoryIteratorException e) {
      throw e.getCause();
    }
    return new Listing(directory, entries);
  }

  boolean has(String name) {
    return entries.containsKey(name);
  }

  boolean hasAny(Set<String> names) {
    for (String name : names) {
      if (has(name)) {
        return true;
      }
    }
    return false;
  }
}

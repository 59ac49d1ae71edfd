package io.github.tempaudit.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows that the analyzer's process reads and writes: URL-encoded fields, and spaces. */
final class Rows {
  private Rows() {}

  static String of(Object... fields) {
    return Stream.of(fields)
        .map(field -> URLEncoder.encode(field.toString(), UTF_8))
        .collect(Collectors.joining(" "));
  }

  static List<String> fields(String row) {
    return Stream.of(row.split(" ", -1)).map(field -> URLDecoder.decode(field, UTF_8)).toList();
  }

  /** Text that changes when the file does. */
  static String stamp(String path) {
    File file = new File(path);
    return file.length() + "@" + file.lastModified();
  }

  /** Empty if there is no such file. */
  static List<String> read(File file) {
    try {
      return file.isFile() ? Files.readAllLines(file.toPath()) : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

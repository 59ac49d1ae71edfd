package io.github.tempaudit.safetemp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;

/** Conveniences of later JDKs. The suite does without them, so that it also runs on Java 8. */
final class Java8 {
  private Java8() {}

  static Path writeString(Path file, String text) throws IOException {
    return Files.write(file, text.getBytes(UTF_8));
  }

  static String readString(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }

  static byte[] readAllBytes(InputStream in) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    transfer(in, all);
    return all.toByteArray();
  }

  static void transfer(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[8192];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      out.write(buffer, 0, count);
    }
  }

  static String repeat(String text, int count) {
    return String.join("", Collections.nCopies(count, text));
  }
}

package io.github.tempaudit.core.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The package and the imports of a Java file, read from its first bytes. */
record FileHeader(String packageName, List<String> imports) {
  private static final int HEADER_BYTES = 16 * 1024;

  /** Empty for a file that cannot be read, which a scan of it reports. */
  static FileHeader of(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      // Without its zeros, UTF-16 reads as ASCII.
      return parse(new String(in.readNBytes(HEADER_BYTES), ISO_8859_1).replace("\0", ""));
    } catch (IOException e) {
      return new FileHeader("", List.of());
    }
  }

  private static FileHeader parse(String text) {
    String packageName = "";
    List<String> imports = new ArrayList<>();
    String previous = "";
    int at = 0;
    while (at < text.length() && text.charAt(at) != '{') {
      int start = at;
      if (text.startsWith("//", at) || text.startsWith("/*", at)) {
        int end = text.indexOf(text.charAt(at + 1) == '/' ? "\n" : "*/", at + 2);
        at = end < 0 ? text.length() : end + (text.charAt(end) == '*' ? 2 : 1);
        continue;
      }
      while (at < text.length() && isNamePart(text.charAt(at))) {
        at++;
      }
      if (at == start) {
        at++;
        continue;
      }
      String word = text.substring(start, at);
      if (!word.equals("static")) {
        if (previous.equals("package")) {
          packageName = word;
        } else if (previous.equals("import")) {
          imports.add(word);
        }
        previous = word;
      }
    }
    return new FileHeader(packageName, imports);
  }

  private static boolean isNamePart(char c) {
    return c < 0x80 && (c == '.' || Character.isJavaIdentifierPart(c));
  }
}

package io.github.tempaudit.core.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.util.List;

/**
 * A unified diff of a file's bytes. As in git, the bytes are not decoded, and only LF ends a line.
 */
final class UnifiedDiff {
  private static final int CONTEXT_LINES = 3;
  private static final int HEADER_LINES = 2;

  private UnifiedDiff() {}

  static byte[] of(String name, byte[] before, byte[] after) {
    List<String> old = lines(before);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            name, name, old, DiffUtils.diff(old, lines(after)), CONTEXT_LINES);
    StringBuilder patch = new StringBuilder();
    patch.append("--- ").append(quoted("a/" + name)).append('\n');
    patch.append("+++ ").append(quoted("b/" + name)).append('\n');
    for (String line : diff.subList(HEADER_LINES, diff.size())) {
      patch.append(line);
      if (!line.endsWith("\n")) {
        patch.append(line.startsWith("@@") ? "\n" : "\n\\ No newline at end of file\n");
      }
    }
    return patch.toString().getBytes(ISO_8859_1);
  }

  /** One character for each byte, and each line with its ending. */
  private static List<String> lines(byte[] bytes) {
    return List.of(new String(bytes, ISO_8859_1).split("(?<=\n)", 0));
  }

  private static String quoted(String name) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : name.getBytes(UTF_8)) {
      boolean plain = b >= ' ' && b != 0x7F && b != '"' && b != '\\';
      escaped.append(plain ? Character.toString(b) : String.format("\\%03o", b & 0xFF));
    }
    if (!escaped.toString().equals(name)) {
      return "\"" + escaped + "\"";
    }
    return name.contains(" ") ? name + "\t" : name;
  }
}

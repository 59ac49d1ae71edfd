package io.github.tempaudit.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.source.SourceFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** GitHub's {@code primaryLocationLineHash} for each line of a file. */
final class LineHashes {
  private static final int WINDOW = 100;
  private static final int BASE = 37;
  private static final char END_OF_FILE = 65_535;

  private LineHashes() {}

  /** GitHub reads every file as UTF-8, and hashes a byte-order mark with the first line. */
  static List<String> of(SourceFile file) {
    String text = (file.hasByteOrderMark() ? "\ufeff" : "") + file.text();
    boolean same = file.charset().equals(UTF_8) || !file.charset().canEncode();
    return of(same ? text : new String(text.getBytes(file.charset()), UTF_8));
  }

  static List<String> of(String text) {
    String units =
        text.replace("\r\n", "\n").replace('\r', '\n').replace(" ", "").replace("\t", "")
            + END_OF_FILE;
    List<String> hashes = new ArrayList<>();
    Map<Long, Integer> occurrences = new HashMap<>();
    int start = 0;
    do {
      long hash = 0;
      for (int i = start; i < start + WINDOW; i++) {
        hash = hash * BASE + (i < units.length() ? units.charAt(i) : 0);
      }
      hashes.add(Long.toHexString(hash) + ":" + occurrences.merge(hash, 1, Integer::sum));
      start = units.indexOf('\n', start) + 1;
    } while (start > 0);
    return hashes;
  }
}

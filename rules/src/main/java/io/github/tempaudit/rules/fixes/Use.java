package io.github.tempaudit.rules.fixes;

import com.github.javaparser.ast.expr.Expression;
import io.github.tempaudit.core.fix.Code;
import io.github.tempaudit.core.names.Target;
import io.github.tempaudit.rules.Resources;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a call does with a path, by the rows of {@code uses.txt}. */
enum Use {
  /** Its result stands for the same path, or one below it. */
  DERIVES,
  NAMES,
  /** It goes to the parent directory. */
  STRAYS,
  /** The entry, or a copy with its mode, gets another name. */
  MOVES,
  /** Another file is moved to it. */
  RECEIVES,
  /** A collection or a holder takes the path. */
  KEEPS,
  /** Another process gets the path. */
  RUNS,
  READS,
  WRITES,
  /** Its result is a stream on the entry. */
  OPENS,
  DELETES,
  /** It is deleted when the JVM exits. */
  EXPIRES,
  PROBES,
  SHOWS,
  IGNORES;

  private record Row(Use use, Pattern call) {}

  private static final List<Row> ROWS =
      Resources.text("fixes/uses.txt")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(Use::row)
          .toList();

  private static Row row(String line) {
    String[] cells = line.split(" +", -1);
    String position = cells.length > 3 ? cells[3] : ".*";
    return new Row(
        valueOf(cells[0].toUpperCase(Locale.ROOT)),
        Pattern.compile("(" + cells[1] + ")#(" + cells[2] + ")@(" + position + ")"));
  }

  /** What the call does with its receiver, at position -1, or with an argument. */
  static Set<Use> of(Code code, Expression call, int position) {
    if (position == 0
        && code.calls(call, Jdk.FILES, "copy")
        && code.isA(call.asMethodCallExpr().getArgument(1), "java.io.OutputStream")) {
      return EnumSet.of(READS);
    }
    Target target = code.target(call);
    String key =
        target.owner().name() + "#" + target.name() + "@" + (position < 0 ? "this" : position);
    Set<Use> uses = EnumSet.noneOf(Use.class);
    ROWS.stream().filter(row -> row.call.matcher(key).matches()).forEach(row -> uses.add(row.use));
    return uses;
  }
}

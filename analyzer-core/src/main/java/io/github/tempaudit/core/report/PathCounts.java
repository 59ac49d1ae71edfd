package io.github.tempaudit.core.report;

import com.google.gson.stream.JsonWriter;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict.Status;
import io.github.tempaudit.core.support.Wording;
import java.io.IOException;
import java.util.List;

/**
 * Temp paths, each counted by the worst of its verdicts.
 *
 * @param flawedAndUndecided those of the flawed that have an undecided verdict too
 */
record PathCounts(long safe, long flawed, long undecided, long flawedAndUndecided) {
  static PathCounts of(List<TempPath> paths) {
    long undecided = count(paths, Status.UNDECIDED);
    return new PathCounts(
        count(paths, Status.SAFE),
        count(paths, Status.FLAWED),
        undecided,
        paths.stream().filter(TempPath::hasUndecided).count() - undecided);
  }

  private static long count(List<TempPath> paths, Status status) {
    return paths.stream().filter(path -> path.status() == status).count();
  }

  long total() {
    return safe + flawed + undecided;
  }

  boolean hasUndecided() {
    return undecided + flawedAndUndecided > 0;
  }

  /** The counts in words, each path in one of them, without a full stop. */
  String phrase() {
    if (total() == 0) {
      return "No temp paths";
    }
    return Wording.count(total(), "temp path")
        + (": " + safe + " safe, " + (flawed - flawedAndUndecided) + " flawed, ")
        + (flawedAndUndecided > 0 ? flawedAndUndecided + " flawed and undecided, " : "")
        + (undecided + " undecided");
  }

  void write(JsonWriter json) throws IOException {
    json.beginObject().name("total").value(total()).name("safe").value(safe);
    json.name("flawed").value(flawed).name("undecided").value(undecided);
    json.name("flawedAndUndecided").value(flawedAndUndecided).endObject();
  }
}

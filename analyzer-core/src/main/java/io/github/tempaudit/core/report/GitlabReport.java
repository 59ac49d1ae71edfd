package io.github.tempaudit.core.report;

import com.google.gson.stream.JsonWriter;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.Level;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.support.Digest;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Json;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** GitLab's Code Quality report. */
final class GitlabReport {
  private GitlabReport() {}

  static String render(Report report) {
    return Json.text(json -> write(report, json));
  }

  private static void write(Report report, JsonWriter json) throws IOException {
    Map<String, Integer> copies = new HashMap<>();
    json.beginArray();
    for (Finding finding : report.findings()) {
      Span span = finding.primary().span();
      String path = report.pathFromRoot(span.file());
      // GitLab compares fingerprints between branches, so they leave out the line number.
      String identity = String.join("\n", finding.rule(), path, span.text().replaceAll("\\s", ""));
      int copy = copies.merge(identity, 1, Integer::sum);
      json.beginObject();
      json.name("description").value(Inert.text(finding.message()));
      json.name("check_name").value(finding.rule());
      json.name("fingerprint").value(Digest.of(identity + "\n" + copy, 32));
      json.name("severity").value(severity(finding.level()));
      json.name("location").beginObject();
      json.name("path").value(path);
      json.name("lines").beginObject().name("begin").value(span.line()).endObject();
      json.endObject().endObject();
    }
    json.endArray();
  }

  private static String severity(Level level) {
    return switch (level) {
      case ERROR -> "critical";
      case WARNING -> "major";
      case NOTE -> "minor";
    };
  }
}

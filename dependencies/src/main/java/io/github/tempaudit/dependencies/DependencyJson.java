package io.github.tempaudit.dependencies;

import com.google.gson.stream.JsonWriter;
import io.github.tempaudit.core.report.ScanAccount;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.support.Json;
import java.io.IOException;
import java.util.List;

/** The JSON report. docs/dependencies.md lists its keys. */
final class DependencyJson {
  private DependencyJson() {}

  static String of(DependencyReport report) {
    return Json.text(
        json -> {
          json.beginObject().name("version").value(1).name("findings").beginArray();
          for (Exposure exposure : report.exposures()) {
            finding(json, exposure);
          }
          json.endArray().name("suppressed").beginArray();
          for (ScanAccount.Suppressed one : report.suppressed()) {
            json.beginObject()
                .name("rule")
                .value(one.finding().rule())
                .name("message")
                .value(one.finding().message());
            place(json, one.finding().primary().span());
            json.name("reason").value(one.reason()).endObject();
          }
          json.endArray();
          gaps(json.name("skipped"), report.gaps());
          gaps(json.name("refused"), report.refused());
          DependencyReport.Counts counts = report.counts();
          json.name("counts").beginObject();
          json.name("archives").value(counts.archives()).name("classes").value(counts.classes());
          json.name("decompiled")
              .value(counts.decompiled())
              .name("sources")
              .value(counts.sources());
          json.name("pedantic").value(counts.pedantic()).name("accepted").value(counts.accepted());
          json.endObject().endObject();
        });
  }

  private static void finding(JsonWriter json, Exposure exposure) throws IOException {
    Flaw flaw = exposure.flaw();
    json.beginObject().name("artifact").value(flaw.jar().artifact);
    json.name("class").value(flaw.method().className()).name("member").value(flaw.method().name());
    json.name("rule").value(flaw.finding().rule()).name("level").value(exposure.level().id());
    json.name("message").value(flaw.finding().message()).name("advice").value(exposure.advice());
    json.name("reachedFrom").beginArray();
    for (Exposure.Call call : exposure.calls()) {
      place(json.beginObject(), call.at());
      json.name("chain").beginArray();
      for (Ref method : call.chain()) {
        json.value(method.className() + "." + method.name());
      }
      json.endArray().endObject();
    }
    json.endArray().name("decompiledTrace").beginArray();
    for (Step step : flaw.finding().trace()) {
      json.beginObject()
          .name("code")
          .value(step.span().file().lineText(step.span().line()).strip());
      json.name("label").value(step.label()).endObject();
    }
    json.endArray().endObject();
  }

  private static void place(JsonWriter json, Span place) throws IOException {
    json.name("file").value(place.file().name()).name("line").value(place.line());
  }

  private static void gaps(JsonWriter json, List<Gap> gaps) throws IOException {
    json.beginArray();
    for (Gap gap : gaps) {
      json.beginObject()
          .name("file")
          .value(gap.file())
          .name("reason")
          .value(gap.reason())
          .endObject();
    }
    json.endArray();
  }
}

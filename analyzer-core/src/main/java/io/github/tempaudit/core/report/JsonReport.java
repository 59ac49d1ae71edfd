package io.github.tempaudit.core.report;

import com.google.gson.stream.JsonWriter;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.fix.Edit;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.history.Verdict;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.support.Json;
import io.github.tempaudit.core.support.Notice;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The JSON of docs/formats.md. */
final class JsonReport {
  /** Goes up only if a key is taken away or changes its meaning. */
  private static final int VERSION = 1;

  private final Report report;
  private final JsonWriter json;

  /** Writes the keys of one object. */
  private interface Keys<T> {
    void write(T item) throws IOException;
  }

  private JsonReport(Report report, JsonWriter json) {
    this.report = report;
    this.json = json;
  }

  static String check(Report report) {
    return Json.text(
        json -> {
          JsonReport out = new JsonReport(report, json);
          out.begin();
          out.objects("findings", report.findings(), out::finding);
          out.objects("suppressed", report.account().suppressed(), out::suppressed);
          out.end();
        });
  }

  static String inventory(Report report, List<TempPath> listed) {
    return Json.text(
        json -> {
          JsonReport out = new JsonReport(report, json);
          out.begin();
          out.objects("paths", listed, out::path);
          out.end();
        });
  }

  private void begin() throws IOException {
    json.beginObject().name("version").value(VERSION).name("tempaudit").value(report.version());
    PathCounts.of(report.paths()).write(json.name("pathCounts"));
  }

  private void end() throws IOException {
    objects("gaps", report.gaps(), this::gap);
    objects("notices", report.notices(), this::notice);
    objects("leftOut", report.account().leftOut(), this::leftOut);
    objects("unread", report.account().unread(), this::unread);
    json.endObject();
  }

  private void suppressed(ScanAccount.Suppressed one) throws IOException {
    Finding finding = one.finding();
    json.name("rule").value(finding.rule()).name("level").value(finding.level().id());
    json.name("message").value(finding.message());
    place(finding.primary().span());
    json.name("reason").value(one.reason()).name("by").beginObject();
    place(one.by());
    json.endObject();
  }

  private void leftOut(ScanAccount.LeftOut module) throws IOException {
    json.name("path").value(module.name()).name("files").value(module.files());
    json.name("because").value(module.because()).name("message").value(module.message());
  }

  private void unread(ScanAccount.Unread sources) throws IOException {
    json.name("language").value(sources.language()).name("files").value(sources.files());
    json.name("withTempApi").beginArray();
    for (String name : sources.withTempApi()) {
      json.value(name);
    }
    json.endArray();
  }

  private void finding(Finding finding) throws IOException {
    json.name("rule").value(finding.rule()).name("level").value(finding.level().id());
    json.name("pedantic").value(finding.pedantic()).name("message").value(finding.message());
    place(finding.primary().span());
    json.name("advice").value(finding.advice());
    objects("trace", finding.trace(), this::step);
    objects("related", finding.related(), this::step);
    Fix fix = report.fixes().get(finding);
    if (fix != null) {
      fix(fix);
    }
  }

  private void step(Step step) throws IOException {
    json.name("message").value(step.label());
    place(step.span());
  }

  private void fix(Fix fix) throws IOException {
    json.name("fix").beginObject().name("title").value(fix.title());
    json.name("safe").value(fix.isSafe()).name("risks").beginArray();
    for (String risk : fix.risks()) {
      json.value(risk);
    }
    json.endArray();
    optional("dependency", fix.dependency());
    objects("edits", fix.allEdits(), edit -> edit(fix, edit));
    json.endObject();
  }

  private void edit(Fix fix, Edit edit) throws IOException {
    place(new Span(fix.file(), edit.start(), edit.end()));
    json.name("text").value(edit.text());
  }

  private void path(TempPath path) throws IOException {
    place(path.origin());
    json.name("member").value(path.member()).name("kind").value(Ids.of(path.kind()));
    for (Question question : Question.values()) {
      Verdict verdict = question.answer(path);
      json.name(Ids.of(question)).beginObject().name("verdict").value(Ids.of(verdict.status()));
      json.name("because").value(verdict.because()).name("message").value(verdict.message());
      place(verdict.place());
      optional("remedy", verdict.remedy());
      json.endObject();
    }
  }

  private void gap(Gap gap) throws IOException {
    json.name("message").value(gap.reason()).name("file").value(gap.file());
    if (!gap.isWholeFile()) {
      json.name("line").value(gap.line());
    }
  }

  private void notice(Notice notice) throws IOException {
    json.name("message").value(notice.message());
    place(notice.at());
  }

  private void place(@Nullable Span span) throws IOException {
    if (span != null) {
      json.name("file").value(span.file().name());
      json.name("line").value(span.line()).name("column").value(span.column());
      json.name("endLine").value(span.endLine()).name("endColumn").value(span.endColumn());
    }
  }

  private void optional(String name, @Nullable String value) throws IOException {
    if (value != null) {
      json.name(name).value(value);
    }
  }

  private <T> void objects(String name, List<T> items, Keys<T> keys) throws IOException {
    json.name(name).beginArray();
    for (T item : items) {
      json.beginObject();
      keys.write(item);
      json.endObject();
    }
    json.endArray();
  }
}

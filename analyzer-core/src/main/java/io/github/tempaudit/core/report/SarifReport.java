package io.github.tempaudit.core.report;

import com.google.gson.stream.JsonWriter;
import io.github.tempaudit.core.check.Finding;
import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.fix.Edit;
import io.github.tempaudit.core.fix.Fix;
import io.github.tempaudit.core.source.Gap;
import io.github.tempaudit.core.source.SourceFile;
import io.github.tempaudit.core.source.Span;
import io.github.tempaudit.core.source.Step;
import io.github.tempaudit.core.support.Json;
import io.github.tempaudit.core.support.Notice;
import io.github.tempaudit.core.support.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** SARIF 2.1.0 with one run, as GitHub, GitLab and SonarQube want it. */
final class SarifReport {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final int MAX_TAGS = 10;
  private static final int MAX_STEPS = 1_000;
  private static final int MAX_RELATED = 100;
  private static final int MAX_LINKS = 10;

  private final Report report;
  private final JsonWriter json;
  private final Map<SourceFile, List<String>> lineHashes = new HashMap<>();

  private SarifReport(Report report, JsonWriter json) {
    this.report = report;
    this.json = json;
  }

  static String render(
      Report report, List<Finding> findings, List<String> warnings, @Nullable String category) {
    return Json.text(json -> new SarifReport(report, json).log(findings, warnings, category));
  }

  private void log(List<Finding> findings, List<String> warnings, @Nullable String category)
      throws IOException {
    json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    tool();
    if (category != null) {
      // What follows the last slash would be read as the run's own id.
      String id = category.endsWith("/") ? category : category + "/";
      json.name("automationDetails").beginObject().name("id").value(id).endObject();
    }
    invocation(warnings);
    json.name("columnKind").value("utf16CodeUnits");
    json.name("results").beginArray();
    List<String> ruleIds = report.rules().stream().map(RuleInfo::id).toList();
    for (Finding finding : findings) {
      result(finding, ruleIds.indexOf(finding.rule()));
    }
    json.endArray().name("properties").beginObject();
    if (report.account().dependencies().isEmpty()) {
      PathCounts.of(report.paths()).write(json.name("pathCounts"));
    }
    json.endObject().endObject().endArray().endObject();
  }

  private void tool() throws IOException {
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("tempaudit");
    json.name("version").value(report.version()).name("semanticVersion").value(report.version());
    json.name("rules").beginArray();
    for (RuleInfo rule : report.rules()) {
      rule(rule);
    }
    json.endArray().endObject().endObject();
  }

  private void rule(RuleInfo rule) throws IOException {
    json.beginObject().name("id").value(rule.id()).name("name").value(pascalCase(rule.id()));
    text("shortDescription", rule.title());
    text("fullDescription", rule.description());
    json.name("help").beginObject();
    json.name("text").value(rule.page()).name("markdown").value(rule.page()).endObject();
    json.name("defaultConfiguration").beginObject();
    json.name("level").value(rule.level().id()).endObject();
    List<String> tags = new ArrayList<>(List.of("security"));
    for (int cwe : rule.cwes()) {
      // GitHub's spelling has at least three digits; the other is GitLab's.
      tags.add("external/cwe/cwe-" + (cwe < 10 ? "00" : cwe < 100 ? "0" : "") + cwe);
      tags.add("cwe-" + cwe);
    }
    json.name("properties").beginObject().name("tags").beginArray();
    for (String tag : tags.subList(0, Math.min(MAX_TAGS, tags.size()))) {
      json.value(tag);
    }
    json.endArray().name("precision").value(rule.precision());
    json.name("security-severity").value(Double.toString(rule.securitySeverity()));
    json.endObject().endObject();
  }

  private void invocation(List<String> warnings) throws IOException {
    json.name("invocations").beginArray().beginObject().name("executionSuccessful").value(true);
    json.name("toolExecutionNotifications").beginArray();
    for (Gap gap : report.gaps()) {
      beginNotification("warning", Summary.describe(gap));
      endNotification(gap.file(), gap.isWholeFile() ? 0 : gap.line());
    }
    for (ScanAccount.LeftOut module : report.account().leftOut()) {
      beginNotification("note", module.line());
      json.endObject();
    }
    for (ScanAccount.Unread sources : report.account().unread()) {
      beginNotification(
          "note", Wording.count(sources.files(), sources.language() + " file") + " not read.");
      json.endObject();
      for (String name : sources.withTempApi()) {
        beginNotification("warning", "not read: it mentions a temp API, but only Java is analysed");
        endNotification(name, 0);
      }
    }
    for (Notice notice : report.notices()) {
      beginNotification("warning", notice.message());
      Span at = notice.at();
      if (at != null) {
        locations(at);
      }
      json.endObject();
    }
    for (String warning : warnings) {
      beginNotification("warning", warning);
      json.endObject();
    }
    json.endArray().endObject().endArray();
  }

  private void beginNotification(String level, String message) throws IOException {
    json.beginObject().name("level").value(level);
    text("message", message);
  }

  /** The line is 0 for the whole file. */
  private void endNotification(String file, int line) throws IOException {
    json.name("locations").beginArray().beginObject().name("physicalLocation").beginObject();
    artifact(report.pathFromRoot(file));
    if (line > 0) {
      json.name("region").beginObject().name("startLine").value(line).endObject();
    }
    json.endObject().endObject().endArray().endObject();
  }

  private void result(Finding finding, int ruleIndex) throws IOException {
    json.beginObject().name("ruleId").value(finding.rule()).name("ruleIndex").value(ruleIndex);
    json.name("level").value(finding.level().id());
    String advice = finding.advice().isEmpty() ? "" : " Fix: " + sentence(finding.advice());
    String message = SarifText.message(sentence(finding.message()) + advice);
    json.name("message").beginObject();
    json.name("text").value(message + links(finding.related())).endObject();
    Span span = finding.primary().span();
    locations(span);
    List<String> hashes = lineHashes.computeIfAbsent(span.file(), LineHashes::of);
    if (span.line() <= hashes.size()) {
      json.name("partialFingerprints").beginObject();
      json.name("primaryLocationLineHash").value(hashes.get(span.line() - 1)).endObject();
    }
    if (!finding.trace().isEmpty()) {
      codeFlow(finding.trace());
    }
    if (!finding.related().isEmpty()) {
      relatedLocations(finding.related());
    }
    Fix fix = report.fixes().get(finding);
    if (fix != null) {
      fixes(fix);
    }
    if (finding.pedantic()) {
      json.name("properties").beginObject().name("pedantic").value(true).endObject();
    }
    json.endObject();
  }

  /** GitHub shows a related location only where the message links to its id. */
  private static String links(List<Step> related) {
    List<String> links = new ArrayList<>();
    for (int id = 1; id <= Math.min(MAX_LINKS, related.size()); id++) {
      Span span = related.get(id - 1).span();
      String place = span.file().entry().path().getFileName() + ":" + span.line();
      links.add("[" + SarifText.message(place) + "](" + id + ")");
    }
    if (related.size() > MAX_LINKS) {
      links.add((related.size() - MAX_LINKS) + " more");
    }
    return links.isEmpty() ? "" : " Also: " + String.join(", ", links) + ".";
  }

  private void relatedLocations(List<Step> related) throws IOException {
    json.name("relatedLocations").beginArray();
    for (int id = 1; id <= Math.min(MAX_RELATED, related.size()); id++) {
      json.beginObject().name("id").value(id);
      physicalLocation(related.get(id - 1).span());
      text("message", related.get(id - 1).label());
      json.endObject();
    }
    json.endArray();
  }

  private void fixes(Fix fix) throws IOException {
    json.name("fixes").beginArray().beginObject();
    String title = Character.toUpperCase(fix.title().charAt(0)) + fix.title().substring(1);
    text("description", sentence(title) + (fix.isSafe() ? "" : " Unsafe: " + sentence(fix.risk())));
    json.name("artifactChanges").beginArray().beginObject();
    artifact(report.pathFromRoot(fix.file()));
    json.name("replacements").beginArray();
    for (Edit edit : fix.allEdits()) {
      json.beginObject();
      region("deletedRegion", new Span(fix.file(), edit.start(), edit.end()));
      json.name("insertedContent").beginObject().name("text").value(edit.text()).endObject();
      json.endObject();
    }
    json.endArray().endObject().endArray();
    json.name("properties").beginObject().name("safe").value(fix.isSafe()).endObject();
    json.endObject().endArray();
  }

  private void codeFlow(List<Step> trace) throws IOException {
    json.name("codeFlows").beginArray().beginObject();
    json.name("threadFlows").beginArray().beginObject().name("locations").beginArray();
    for (int i = 0; i < trace.size(); i++) {
      if (i < MAX_STEPS / 2 || i >= trace.size() - MAX_STEPS / 2) {
        json.beginObject().name("location").beginObject();
        physicalLocation(trace.get(i).span());
        text("message", trace.get(i).label());
        json.endObject().endObject();
      }
    }
    json.endArray().endObject().endArray().endObject().endArray();
  }

  private void locations(Span span) throws IOException {
    json.name("locations").beginArray().beginObject();
    physicalLocation(span);
    json.endObject().endArray();
  }

  private void physicalLocation(Span span) throws IOException {
    json.name("physicalLocation").beginObject();
    artifact(report.pathFromRoot(span.file()));
    region("region", span);
    json.endObject();
  }

  private void region(String name, Span span) throws IOException {
    json.name(name).beginObject();
    json.name("startLine").value(span.line()).name("startColumn").value(span.column());
    json.name("endLine").value(span.endLine()).name("endColumn").value(span.endColumn());
    json.endObject();
  }

  private void artifact(String path) throws IOException {
    json.name("artifactLocation").beginObject();
    json.name("uri").value(SarifText.uri(path)).name("uriBaseId").value("%SRCROOT%").endObject();
  }

  private void text(String name, String text) throws IOException {
    json.name(name).beginObject().name("text").value(SarifText.message(text)).endObject();
  }

  private static String sentence(String text) {
    return text.endsWith(".") ? text : text + ".";
  }

  private static String pascalCase(String id) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < id.length(); i++) {
      char c = id.charAt(i);
      if (c != '-') {
        name.append(i == 0 || id.charAt(i - 1) == '-' ? Character.toUpperCase(c) : c);
      }
    }
    return name.toString();
  }
}

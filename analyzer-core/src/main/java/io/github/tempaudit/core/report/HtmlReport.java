package io.github.tempaudit.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import io.github.tempaudit.core.check.RuleInfo;
import io.github.tempaudit.core.history.TempPath;
import io.github.tempaudit.core.support.Inert;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/**
 * One page that needs nothing else. Text from scanned code reaches it only as JSON strings, which
 * its script shows as text, and its policy lets no other script run and nothing load.
 */
final class HtmlReport {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private HtmlReport() {}

  static String check(Report report) {
    return page("tempaudit report", PageData.ofCheck(report), report);
  }

  static String inventory(Report report, List<TempPath> listed) {
    return page("tempaudit inventory", PageData.ofInventory(report, listed), report);
  }

  private static String page(String kind, PageData data, Report report) {
    String project = report.account().project();
    String title = project.isEmpty() ? kind : project + ": " + kind;
    String style = resource("page.css");
    String script = resource("page.js");
    Map<String, String> slots =
        Map.of(
            "title", Inert.text(title).replace("&", "&amp;").replace("<", "&lt;"),
            "style", style,
            "styleHash", sha256(style),
            "script", script,
            "scriptHash", sha256(script),
            "data", json(data),
            "rules", explanations(report.rules()));
    // In one pass, so that nothing in the data is taken for a slot.
    return SLOT.matcher(resource("page.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  /** Gson escapes {@code <}, so no string can end the element that holds it. */
  private static String json(PageData data) {
    JsonSerializer<String> inert = (text, type, context) -> new JsonPrimitive(Inert.text(text));
    return new GsonBuilder().registerTypeAdapter(String.class, inert).create().toJson(data);
  }

  private static String explanations(List<RuleInfo> rules) {
    Parser parser = Parser.builder().build();
    HtmlRenderer renderer = HtmlRenderer.builder().escapeHtml(true).sanitizeUrls(true).build();
    Map<String, String> pages = new LinkedHashMap<>();
    rules.forEach(rule -> pages.put(rule.id(), renderer.render(parser.parse(rule.page()))));
    return Inert.lines(new GsonBuilder().create().toJson(pages));
  }

  private static String sha256(String text) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JVM has SHA-256", e);
    }
  }

  private static String resource(String name) {
    try (InputStream in = HtmlReport.class.getResourceAsStream(name)) {
      // A browser hashes a script after it has made every line end a line feed.
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

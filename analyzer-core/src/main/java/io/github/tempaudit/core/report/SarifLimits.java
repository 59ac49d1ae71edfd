package io.github.tempaudit.core.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.tempaudit.core.check.Finding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Keeps a SARIF report small enough to be accepted, by dropping the least severe findings. */
record SarifLimits(int results, int gzippedBytes) {
  static final SarifLimits GITHUB = new SarifLimits(25_000, 10_000_000);

  Format.Rendered render(Report report, @Nullable String category) {
    int keep = Math.min(results, report.findings().size());
    while (true) {
      Format.Rendered rendered = renderWorst(report, category, keep);
      // A character takes at most three bytes, so most reports need no trial compression.
      int size = rendered.text().length() < gzippedBytes / 4 ? 0 : gzippedSize(rendered.text());
      if (size <= gzippedBytes || keep == 0) {
        return rendered;
      }
      keep = (int) (0.95 * keep * gzippedBytes / size);
    }
  }

  private static Format.Rendered renderWorst(Report report, @Nullable String category, int keep) {
    List<Finding> findings = report.findings();
    List<String> warnings = List.of();
    if (keep < findings.size()) {
      warnings =
          List.of(
              "the SARIF report holds the worst "
                  + keep
                  + " of "
                  + findings.size()
                  + " findings, to stay within GitHub's limits; another format lists them all");
      Set<Finding> worst = new HashSet<>(report.worstFirst().subList(0, keep));
      findings = findings.stream().filter(worst::contains).toList();
    }
    return new Format.Rendered(SarifReport.render(report, findings, warnings, category), warnings);
  }

  private static int gzippedSize(String text) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.size();
  }
}

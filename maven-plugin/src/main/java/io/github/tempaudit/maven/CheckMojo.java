package io.github.tempaudit.maven;

import io.github.tempaudit.core.ScanRequest;
import io.github.tempaudit.core.ScanResult;
import io.github.tempaudit.core.TempAudit;
import io.github.tempaudit.core.config.FailOn;
import io.github.tempaudit.core.report.Format;
import io.github.tempaudit.core.report.Palette;
import io.github.tempaudit.core.support.Inert;
import io.github.tempaudit.core.support.Wording;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Scans all the modules of the build at once for unsafe temp-file use, writes one report, and fails
 * on findings. Nothing needs to be compiled first.
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, aggregator = true, threadSafe = true)
public final class CheckMojo extends ScanMojo {
  /** true (default) or false. Whether violations fail the build. */
  @Parameter(property = "tempaudit.failOnViolation")
  private @Nullable String failOnViolation;

  /** error, warning (default), note or none. The lowest level of finding that is a violation. */
  @Parameter(property = "tempaudit.failOn")
  private @Nullable String failOn;

  /** How many violations may be found before the build fails. Default: 0. */
  @Parameter(property = "tempaudit.maxAllowedViolations")
  private @Nullable String maxAllowedViolations;

  /** true or false (default). Fails if a file that may matter could not be analysed in full. */
  @Parameter(property = "tempaudit.failOnSkipped")
  private @Nullable String failOnSkipped;

  /** true or false (default). Fails if a temp path has an undecided verdict. */
  @Parameter(property = "tempaudit.failOnUndecided")
  private @Nullable String failOnUndecided;

  /** A git revision. Shows only what is new or worse than at the merge base with it. */
  @Parameter(property = "tempaudit.since")
  private @Nullable String since;

  /** The report's file. Default: target/tempaudit.sarif in the top project. */
  @Parameter(property = "tempaudit.outputFile")
  private @Nullable String outputFile;

  /** sarif (default), json, html, gitlab, github, text or concise. The report's format. */
  @Parameter(property = "tempaudit.format")
  private @Nullable String format;

  /** A name that tells this SARIF run from others of the same commit. */
  @Parameter(property = "tempaudit.category")
  private @Nullable String category;

  @Override
  List<@Nullable Object> settings() {
    List<@Nullable Object> settings = super.settings();
    settings.addAll(
        Arrays.asList(
            failOnViolation,
            failOn,
            maxAllowedViolations,
            failOnSkipped,
            failOnUndecided,
            since,
            format));
    return settings;
  }

  @Override
  void run(ScanRequest.Builder request, Reactor reactor) throws MojoFailureException {
    boolean enforced = Parameters.flag("failOnViolation", failOnViolation, true);
    int allowed = Parameters.count("maxAllowedViolations", maxAllowedViolations);
    Format form =
        Objects.requireNonNullElse(Parameters.read("format", format, Format::named), Format.SARIF);
    Path file = reportFile(form, reactor);
    request
        .dialects(new Dialects(reactor, null))
        .failOn(Parameters.read("failOn", failOn, FailOn::named))
        .failOnSkipped(Parameters.flag("failOnSkipped", failOnSkipped))
        .failOnUndecided(Parameters.flag("failOnUndecided", failOnUndecided))
        .since(Parameters.read("since", since, revision -> revision));

    ScanResult result = TempAudit.scan(request.build());
    int violations = result.violations().size();
    boolean failing = enforced && violations > allowed;
    ScanLog log = scanLog();
    log.findings(result, failing);
    log.warnings(result, result.failsOnGaps());
    result.undecidedLines().forEach(getLog()::error);
    log.summary(result);
    log.explanation(result, failing);

    Format.Rendered report =
        form.render(
            result.report(), Palette.PLAIN, Parameters.read("category", category, name -> name));
    report.warnings().forEach(getLog()::warn);
    report.writeTo(file);
    LateClean.restoreAfter(reactor.session(), file, report);
    getLog().info(Inert.text("Report: " + file));

    if (failing) {
      throw new MojoFailureException(
          Inert.text(
              Wording.count(violations, "finding")
                  + " at or above the level '"
                  + result.failOn().id()
                  + (allowed > 0 ? "', and maxAllowedViolations is " + allowed : "'")
                  + "; see above, or "
                  + file));
    } else if (result.failsOnGaps()) {
      throw new MojoFailureException("some code was skipped (see above), and failOnSkipped is set");
    } else if (!result.undecidedViolations().isEmpty()) {
      throw new MojoFailureException(
          Wording.count(result.undecidedViolations().size(), "temp path")
              + " with an undecided verdict (see above), and failOnUndecided is set");
    }
  }

  private Path reportFile(Format form, Reactor reactor) {
    Path named = Parameters.path("outputFile", outputFile);
    if (named != null) {
      return reactor.directory().resolve(named);
    }
    return reactor.buildDirectory().resolve("tempaudit." + form.extension());
  }
}
